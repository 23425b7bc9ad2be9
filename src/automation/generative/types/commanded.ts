/** Types whose attributes are the fields of the command that creates them. Their values are taken as they are now. */
import { KnurlError } from '../../../errors/knurl-error.ts';
import { plainValue } from '../../../knowledge/script/evaluation.ts';
import type { Node } from '../../../model/node.ts';
import type { Given, Order } from '../order.ts';
import { solePiece } from '../parse/syntax.ts';
import { homeOfRelation } from './containers.ts';
import type { ScriptType } from './script-type.ts';
import type { TypeEntry } from './type-entry.ts';

export interface Field {
  readonly help: string;
  readonly type: 'String' | 'Length' | 'Real' | 'List' | 'object' | 'objects';
  /** In the command, if that is not the attribute's name. */
  readonly field?: string;
  readonly synonyms?: readonly string[];
  readonly optional?: true;
  /** A string whose `$…$` are for another script. */
  readonly verbatim?: true;
}

export interface Commanded extends Omit<TypeEntry, 'attributes'> {
  /** Of the node. Unless `create` is given, `KIND.create` makes it. */
  readonly kind: string;
  readonly fields: Readonly<Record<string, Field>>;
  readonly create?: string;
  /** Fields that only creating needs. */
  readonly atFirst?: object;
  /** Without it, one whose attributes change is made again. */
  readonly edit?: string;
  /** The command's field for the place, and the node that goes in it. By default that is `under` a set of relations. */
  readonly home?: (order: Order) => { parent: Node; field?: string };
  readonly adjust?: (fields: Record<string, unknown>) => Record<string, unknown>;
}

/** The fields that empty text takes away. */
const BLANKABLE = ['forAll', 'message', 'correction', 'inputs', 'constraints'];

function valueOf(order: Order, given: Given, { type, verbatim }: Field, count: number): unknown {
  const { reader, source } = order.generation;
  const sole = solePiece(given.expression);
  if (verbatim && typeof sole === 'object' && sole.kind === 'string')
    return source.slice(sole.word.start + 1, sole.word.end - 1).replace(/\\(["\\])/g, '$1');
  if (!type.startsWith('object')) return plainValue(reader.value(given.expression, given.frame));
  return order.use(given, (meaning) =>
    'element' in meaning
      ? { of: order.solidWith(meaning.element).path, [meaning.element.kind]: meaning.element.name }
      : order.nodeOf(given, meaning, order.outer.document.parameters, count).path,
  );
}

function make(order: Order, type: Commanded): Node {
  const { transaction, production } = order.generation;
  const { parent, field: place } = type.home?.(order) ?? { parent: homeOfRelation(order), field: 'under' };
  const entries = Object.entries(type.fields).flatMap(([name, field]) => {
    const names = [name, ...(field.synonyms ?? [])];
    const isList = field.type === 'objects' || field.type === 'List';
    const given = isList ? order.take(...names) : [order.takeOne(...names) ?? []].flat();
    if (given.length === 0 && !field.optional) throw new KnurlError('type', `${type.name} needs ${name} = …`);
    const values = given.map((own, i) => valueOf(order, own, field, i));
    return given.length === 0 ? [] : [[field.field ?? name.toLowerCase(), isList ? values.flat() : values[0]] as const];
  });
  const fields = type.adjust?.(Object.fromEntries(entries)) ?? Object.fromEntries(entries);
  const form = type.edit ? type.kind : `${type.kind} ${JSON.stringify(fields)}`;
  const request = order.request(parent, form, (node) => node.kind === type.kind && type.edit !== undefined);
  const perform = (op: string, own: object) =>
    transaction.within(parent.document, () => transaction.host.perform(transaction, { op, ...own, ...fields }));
  const kept = production.keep(request);
  if (kept) {
    const emptied = Object.entries(type.fields).filter(([, field]) => field.optional && field.type === 'String');
    const blanks = emptied.flatMap(([name, { field = name.toLowerCase() }]) =>
      BLANKABLE.includes(field) ? [[field, '']] : [],
    );
    if (type.edit) perform(type.edit, { target: kept.path, ...(Object.fromEntries(blanks) as object) });
    return kept;
  }
  const made = perform(type.create ?? `${type.kind}.create`, {
    ...type.atFirst,
    name: order.name,
    ...(place && { [place]: parent.path }),
  });
  return production.note(request, parent.document.find((made as { path: string }).path)!);
}

export const commanded = (type: Commanded): ScriptType => ({
  name: type.name,
  aliases: type.aliases,
  package: type.package,
  help: type.help,
  attributes: Object.entries(type.fields).map(([name, { help, type: own, optional }]) => ({
    name,
    help,
    type: own,
    isObject: own.startsWith('object'),
    ...(!optional && { example: own.startsWith('object') ? 'object: ' : own === 'String' ? '""' : '' }),
  })),
  make: (order) => make(order, type),
});
