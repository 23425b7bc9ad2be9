import { insertComponent, requireNotWithin } from '../../../design/product/commands.ts';
import { Component, COORDINATES } from '../../../design/product/component.ts';
import { KnurlError } from '../../../errors/knurl-error.ts';
import { Document } from '../../../model/document.ts';
import type { DocumentKind } from '../../../model/document.ts';
import { requireValidName } from '../../../model/names.ts';
import type { Node } from '../../../model/node.ts';
import { fileMeant } from '../imports.ts';
import type { Order } from '../order.ts';
import type { Creation } from '../parse/syntax.ts';
import { plainText } from '../parse/syntax.ts';
import type { ScriptType } from './script-type.ts';
import type { AttributeEntry } from './type-entry.ts';

const creationsIn = ({ statements }: Creation) => statements.filter((statement) => statement.kind === 'creation');
const isOfType = ({ type }: Creation, name: string) => plainText(type)?.toLowerCase() === name;

/** The tree shows the name of the Part or Product in the root, as in CATIA. */
function newDocument(order: Order, kind: DocumentKind): Document {
  const { transaction, reader, production } = order.generation;
  const file = order.takeFile();
  if (production.loop) {
    if (file === undefined && order.outer.document.documentKind === kind) return order.outer.document;
    throw new KnurlError('unsupported', 'A loop makes things in its own document, and cannot make another.');
  }
  const inner = creationsIn(order.creation).find((creation) => isOfType(creation, kind));
  const name = inner ? reader.text(inner.name, order.frame) : order.name;
  requireValidName(name);
  const copyOf = file === undefined ? undefined : fileMeant(transaction.host, file);
  return transaction.host.links.create(transaction, { kind, name, copyOf });
}

/** Whether the block is the one that a root has for its own part or product. */
function isRootsOwn({ outer, name }: Order, kind: DocumentKind): boolean {
  const { node, component } = outer;
  if (!(node instanceof Document) || node.documentKind !== kind) return false;
  if (kind === 'part') return true;
  return !component && outer.outer?.node !== node && (outer.isRoot || node.name === name);
}

function componentOf(order: Order, find: () => Document, form: string): Component {
  const { transaction, production } = order.generation;
  const { document } = order.outer;
  const request = order.request(document, form, (node) => node instanceof Component);
  const kept = production.keep(request);
  if (kept) return kept as Component;
  const linked = find();
  requireNotWithin(document, linked);
  const destination = { file: linked.file!, linked };
  const component = insertComponent(transaction, document, destination, order.name, production.positionIn(document));
  return production.note(request, component);
}

const POSITION: readonly AttributeEntry[] = COORDINATES.map((name, i) => ({
  name: `Position\\${name}`,
  type: i < 3 ? 'Length' : 'Angle',
  help: 'Where it lies in the product around it.',
}));

/** With `from` it is another use of that file, and otherwise a new document. */
function newComponent(order: Order, wanted: DocumentKind): Node {
  const { transaction, reader, production, valuation } = order.generation;
  const { host } = transaction;
  const { document } = order.outer;
  if (document.documentKind !== 'product')
    throw new KnurlError('type', `${document.name} is a part, and only a product holds components.`);
  const written = order.takeFile();
  const [sole, ...more] = creationsIn(order.creation);
  // As in CATIA, a Product that holds one Part is a use of that part.
  const part = sole && more.length === 0 && isOfType(sole, 'part') ? sole : undefined;
  const file = written === undefined ? undefined : fileMeant(host, written);
  if (file === undefined && production.loop)
    throw new KnurlError('unsupported', 'A loop cannot make documents. Name a file: NAME isa Product from "FILE".');
  const name = part && wanted === 'product' ? reader.text(part.name, order.frame) : order.name;
  requireValidName(name);
  const find = () =>
    host.links.open(
      transaction,
      document,
      file ?? host.links.create(transaction, { kind: part ? 'part' : wanted, name, asComponent: true }).file!,
    );
  const component = componentOf(order, find, `Product ${file ?? ''}`);
  component.position.forEach((parameter, i) => {
    const given = order.takeOne(POSITION[i]!.name);
    valuation.defaults.set(parameter, 0);
    if (given)
      order.generation.places.at(given, () =>
        valuation.give(parameter, reader.render(given.expression, order.outer, parameter), order.outer, given),
      );
  });
  if (production.loop) return component;
  order.frame.component = component;
  order.frame.node = component.linked;
  return component;
}

const root = (name: string, kind: DocumentKind, aliases: string[] = []): ScriptType => ({
  name,
  aliases,
  package: kind === 'part' ? 'Mechanical Modeler' : 'Product Structure',
  help: `A new ${kind} document. With from "FILE" it starts as a copy of that file.`,
  attributes: [],
  holds: true,
  make(order) {
    order.frame.isRoot = true;
    return newDocument(order, kind);
  },
});

const inner = (name: string, kind: DocumentKind): ScriptType => ({
  name,
  package: kind === 'part' ? 'Mechanical Modeler' : 'Product Structure',
  help: `The ${kind} of a document. In a product it is a component: a new ${kind}, or with from "FILE" that one.`,
  attributes: POSITION,
  holds: true,
  make: (order) => (isRootsOwn(order, kind) && !order.creation.file ? order.outer.document : newComponent(order, kind)),
});

export const DOCUMENT_TYPES: readonly ScriptType[] = [
  root('CATPart', 'part', ['model']),
  inner('Part', 'part'),
  root('CATProduct', 'product'),
  inner('Product', 'product'),
];

/** A use of an imported document. */
export const componentType = (file: string): ScriptType => ({
  ...inner('Product', 'product'),
  holds: false,
  make(order) {
    const { transaction } = order.generation;
    const find = () => transaction.host.links.open(transaction, order.outer.document, file);
    return componentOf(order, find, `Product ${file}`);
  },
});
