import { insertComponent } from '../../design/product/commands.ts';
import { templatesOf } from '../../design/template/template.ts';
import type { Binding, Destination } from '../../engine/templates.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { addFormula } from '../../knowledge/formula/formula.ts';
import type { Document } from '../../model/document.ts';
import { nodeAt, requireValidName } from '../../model/names.ts';
import { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { openAsItIs } from '../commands/documents.ts';
import { writeFile } from '../commands/files.ts';
import { checked, commonSchema } from '../file/format.ts';
import type { SavedNode } from '../file/format.ts';
import { layOut } from '../file/lay-out.ts';
import { parseDocument } from '../file/parse.ts';
import { freeFileName, lastPartOf } from '../files.ts';
import type { Session } from '../session.ts';
import type { Definition, Input } from './definition.ts';
import { unboxed } from './substitutes.ts';

const encoder = new TextEncoder();

/** Links among the copied documents lead to the copies. The root's external parameters are its inputs, and lose theirs. */
function relinked(node: SavedNode, files: ReadonlyMap<string, string>, isRoot: boolean): SavedNode {
  const children = node.children?.map((child) => checked(commonSchema, child));
  const isLink = node.kind === 'component' || node.kind === 'external-link';
  return {
    ...node,
    ...(isLink && { file: files.get(String(node.file)) ?? node.file }),
    children: children
      ?.filter(({ kind }) => !(isRoot && kind === 'external-link'))
      .map((child) => relinked(child, files, isRoot)),
  };
}

function freeDocumentName(session: Session, stem: string): string {
  const isTaken = (name: string) =>
    session.files.get(`${name}.knurl`) !== undefined || session.documents.all.some((own) => own.name === name);
  let number = 1;
  while (isTaken(`${stem}.${number}`)) number++;
  return `${stem}.${number}`;
}

/** Writes a file for the document and each of its components, and gives the name of the first. */
function writeCopies(transaction: Transaction, session: Session, template: Definition, name: string) {
  const { documents = [] } = template;
  const files = new Map<string, string>();
  const isTaken = (file: string) => session.files.get(file) !== undefined || [...files.values()].includes(file);
  const stem = name.replaceAll('/', '-');
  for (const { file } of documents)
    files.set(file, freeFileName(file === '' ? `${stem}.knurl` : `${stem} ${lastPartOf(file)}`, isTaken));
  if (!files.has('')) throw new KnurlError('bad-file', `${template.name} holds no document.`);
  for (const { file, text } of documents) {
    const root = relinked(checked(commonSchema, parseDocument(encoder.encode(text))), files, file === '');
    writeFile(transaction, session, files.get(file)!, encoder.encode(layOut(file === '' ? { ...root, name } : root)));
  }
  return files.get('')!;
}

/**
 * In a product the copy becomes a component, and formulas keep its inputs at those of the product. Anywhere else it
 * opens as a document of its own, which starts with their values.
 */
export function copyDocument(
  transaction: Transaction,
  session: Session,
  template: Definition,
  where: Partial<Destination>,
  bound: ReadonlyMap<Input, Binding>,
): Node {
  const name = where.name ?? freeDocumentName(session, template.name);
  requireValidName(name);
  const file = writeCopies(transaction, session, template, name);
  const product = where.under?.document.documentKind === 'product' ? where.under.document : undefined;
  let made: Node;
  let copy: Document;
  if (product) {
    copy = session.links.open(transaction, product, file);
    made = insertComponent(transaction, product, { file, linked: copy }, name);
  } else
    made = copy = openAsItIs(transaction, session, session.files.require(file), { label: file, file, modified: false });
  for (const [{ source }, binding] of bound) {
    const parameter = nodeAt(copy, source);
    if (!(parameter instanceof Parameter))
      throw new KnurlError('bad-file', `${source} is no parameter of ${template.name}.`);
    if (product && binding instanceof Node)
      addFormula(
        transaction,
        nodeAt(product, `${made.path}\\${source}`) as Parameter,
        `\`${binding.path}\``,
        product.relations,
      );
    else if (binding instanceof Parameter) transaction.assign(parameter, binding.value);
    else if (!(binding instanceof Node) && 'value' in binding) transaction.assign(parameter, unboxed(binding.value));
  }
  const own = templatesOf(copy).filter((node) => node.name === template.name);
  for (const source of [...own, copy, ...(product ? [product] : [])])
    transaction.events.raise({ event: 'Instantiation', source, subject: source === product ? made : copy });
  return made;
}
