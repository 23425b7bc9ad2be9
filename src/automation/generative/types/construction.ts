/** Points, curves and surfaces: a wireframe feature where one fits, and otherwise a datum that a formula drives. */
import type { Attribute } from '../../../design/feature/feature-type.ts';
import { definitionNamed } from '../../../design/wireframe/definitions.ts';
import type { WireframeType } from '../../../design/wireframe/definitions.ts';
import { hasFigure, requireRole } from '../../../design/wireframe/geometry-at.ts';
import { readSources } from '../../../design/wireframe/inputs.ts';
import { WireframeFeature } from '../../../design/wireframe/wireframe-feature.ts';
import { KnurlError } from '../../../errors/knurl-error.ts';
import { newParameter } from '../../../knowledge/datum/datum.ts';
import { defaultGeometricalSet, GeometricalSet } from '../../../knowledge/datum/geometrical-set.ts';
import { expressionOf } from '../../../knowledge/console/console.ts';
import { plainValue } from '../../../knowledge/script/evaluation.ts';
import type { Node } from '../../../model/node.ts';
import { Parameter } from '../../../model/parameter.ts';
import { withArticle } from '../../../units/number-type.ts';
import { boxed } from '../../../units/value.ts';
import { nearest } from '../frame.ts';
import { typeOfResult } from '../order.ts';
import type { Given, Order } from '../order.ts';
import type { Rendered } from '../reader.ts';
import { describeAttribute } from './features.ts';
import type { ScriptType } from './script-type.ts';
import type { TypeEntry } from './type-entry.ts';

type Role = 'point' | 'line' | 'curve' | 'plane' | 'surface' | 'direction' | 'geometry';

export interface Construction {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly help: string;
  /** `?` marks one that may be left out, and `+` one that takes several. */
  readonly inputs: Readonly<Record<string, Role | `${Role}?` | `${Role}+` | `${Role}+?`>>;
  readonly sizes?: readonly Attribute[];
  /** Attributes of CATIA's that can have only one value here. */
  readonly fixed?: Readonly<Record<string, number>>;
  /** Other names of its inputs and sizes. */
  readonly synonyms?: Readonly<Record<string, string>>;
  /** Used if it has a counterpart for each attribute that is given. */
  readonly feature?: (has: (name: string) => boolean) => [WireframeType, string, Readonly<Record<string, string>>];
  /** EKL, with `{Name}` for an attribute. */
  readonly formula?: string | ((has: (name: string) => boolean) => string);
}

const AXES: Readonly<Record<string, string>> = { X: '1mm, 0mm, 0mm', Y: '0mm, 1mm, 0mm', Z: '0mm, 0mm, 1mm' };
const roleOf = (written: string) => written.replace(/[?+]/g, '') as Role;
const namesOf = ({ synonyms = {} }: Construction, name: string) => [
  name,
  ...Object.keys(synonyms).filter((other) => synonyms[other] === name),
];

function requireFit(node: Node, role: Role): Node {
  if (role === 'direction') return requireRole(node, 'line');
  if (role !== 'geometry') return requireRole(node, role);
  if (hasFigure(node) || node.indexedAs === 'feature' || node.kind === 'body') return node;
  throw new KnurlError('type', `${node.path} is ${withArticle(node.valueType?.name ?? node.typeName)}, not geometry.`);
}

function asArgument(order: Order, given: Given, role: Role, set: Node, count: number): Rendered {
  return order.use(given, (meaning) => {
    if ('formula' in meaning) return meaning.formula;
    if (role === 'direction' && 'word' in meaning && Object.hasOwn(AXES, meaning.word))
      return [`direction(${AXES[meaning.word]!})`];
    const node = requireFit(order.nodeOf(given, meaning, 'element' in meaning ? order.body : set, count), role);
    const isFace = node.typeName === 'ExtractedFace';
    const isStraight = ['line', 'direction'].includes(role) && !['Line', 'Plane'].includes(node.typeName);
    const own = isFace && role === 'plane' ? ['plane(', node, ')'] : isStraight ? ['line(', node, ')'] : [node];
    return role === 'direction' ? ['direction(', ...own, ')'] : own;
  });
}

function asDatum(order: Order, construction: Construction, set: Node, template: string): Node {
  const { generation, frame, name } = order;
  const { production, valuation } = generation;
  const { document } = set;
  const pieces = template.split(/[{}]/);
  const used = new Set(pieces.filter((_, i) => i % 2 === 1));
  const inputs = new Map<string, Rendered>();
  for (const [input, role] of Object.entries(construction.inputs).filter(([own]) => used.has(own))) {
    const names = namesOf(construction, input);
    const given = role.includes('+') ? order.take(...names) : [order.takeOne(...names) ?? []].flat();
    if (given.length === 0) throw new KnurlError('type', `${construction.name} needs ${input} = object: …`);
    const all = given.map((own, i) => asArgument(order, own, roleOf(role), set, i));
    inputs.set(
      input,
      all.flatMap((own, i) => (i === 0 ? own : [', ', ...own])),
    );
  }
  const sizes = (construction.sizes ?? []).filter(({ path }) => used.has(path));
  const formula = (size: (attribute: Attribute) => string | Node): Rendered =>
    pieces.flatMap((piece, i) =>
      i % 2 === 0 ? piece : (inputs.get(piece) ?? size(sizes.find(({ path }) => path === piece)!)),
    );
  const type = typeOfResult(
    generation,
    formula(({ initial, type: own }) => expressionOf(boxed(initial, own))!),
    frame,
  );
  const request = order.request(set, type.name, (node) => node.valueType === type);
  const datum = production.obtain(request, () => newParameter(document, name, type));
  const parameters = new Map(
    sizes.map((size) => {
      const own = {
        key: frame.keyOf(size.path),
        name: size.path,
        parent: datum,
        form: size.type.name,
        fits: () => true,
      };
      const parameter = production.obtain(own, () => new Parameter(document, size.path, size.type, size.initial));
      valuation.defaults.set(parameter, size.initial);
      return [size, parameter];
    }),
  );
  valuation.give(
    datum,
    formula((size) => parameters.get(size)!),
    frame,
    order.creation,
  );
  return datum;
}

function asFeature(
  order: Order,
  construction: Construction,
  set: Node,
  plan: ReturnType<NonNullable<Construction['feature']>>,
): Node {
  const { transaction, production, valuation, reader, places } = order.generation;
  const [type, way, fields] = plan;
  const definition = definitionNamed(type, way);
  const written = definition.inputs.map(({ field, role, optional, many }) => {
    const input = Object.keys(fields).find((own) => fields[own] === field)!;
    const given = order.take(...namesOf(construction, input));
    if (given.length === 0 && !optional)
      throw new KnurlError('type', `${construction.name} needs ${input} = object: …`);
    if (given[1] && !many) places.fail(given[1], 'type', `${input} takes one value.`);
    const sources = given.map((own, i) =>
      order.use(own, (meaning) => {
        if ('word' in meaning && role === 'line' && Object.hasOwn(AXES, meaning.word)) return meaning.word;
        if (!('element' in meaning)) return requireRole(order.nodeOf(own, meaning, set, i), role).path;
        return { of: order.solidWith(meaning.element).path, [meaning.element.kind]: meaning.element.name };
      }),
    );
    return [field, sources] as const;
  });
  const given = readSources(set.document, definition, Object.fromEntries(written), {}, transaction.host);
  const fits = (node: Node) => node instanceof WireframeFeature && node.definition === definition;
  const feature = production.obtain(order.request(set, `${type} ${way}`, fits), () =>
    Object.assign(new WireframeFeature(set.document, order.name, definition), { given }),
  );
  if (!feature.standsOn(given)) {
    transaction.journal.set(feature, 'given', given);
    transaction.rewire(feature);
  }
  order.frame.node = feature;
  for (const { path } of construction.sizes ?? []) {
    const own = fields[path] === undefined ? undefined : order.takeOne(...namesOf(construction, path));
    if (!own) continue;
    const parameter = feature.parameter(fields[path]!);
    places.at(own, () =>
      valuation.give(parameter, reader.render(own.expression, own.frame, parameter), own.frame, own),
    );
  }
  return feature;
}

function make(order: Order, construction: Construction): Node {
  const { transaction, reader, places } = order.generation;
  const { holder } = order.outer;
  for (const [name, only] of Object.entries(construction.fixed ?? {})) {
    const given = order.takeOne(name);
    if (given && plainValue(reader.value(given.expression, given.frame)) !== only)
      places.fail(given, 'unsupported', `Here the ${name} of ${withArticle(construction.name)} can only be ${only}.`);
  }
  const set = nearest(holder, GeometricalSet) ?? defaultGeometricalSet(transaction, holder.document);
  const has = (name: string) => order.has(...namesOf(construction, name));
  const { formula, inputs, sizes = [] } = construction;
  const plan = construction.feature?.(has);
  const given = [...Object.keys(inputs), ...sizes.map(({ path }) => path)].filter(has);
  if (plan && (formula === undefined || given.every((name) => name in plan[2])))
    return asFeature(order, construction, set, plan);
  return asDatum(order, construction, set, typeof formula === 'function' ? formula(has) : formula!);
}

export const constructionType = (within: TypeEntry['package'], construction: Construction): ScriptType => ({
  name: construction.name,
  aliases: construction.aliases,
  package: within,
  help: construction.help,
  attributeAliases: construction.synonyms,
  attributes: [
    ...Object.entries(construction.inputs).map(([name, role]) => ({
      name,
      type: roleOf(role),
      help: `${role.includes('+') ? 'One or more, with commas between them' : 'One object'}${role.includes('?') ? ', which may be left out' : ''}.`,
      isObject: true,
      ...(!role.includes('?') && { example: 'object: ' }),
    })),
    ...(construction.sizes ?? []).map(describeAttribute),
  ],
  make: (order) => make(order, construction),
});
