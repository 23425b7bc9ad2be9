import { isHole, POSITION_PATHS } from '../../../design/feature/feature-type.ts';
import type { Attribute, FeatureType } from '../../../design/feature/feature-type.ts';
import { TypedFeature } from '../../../design/feature/feature.ts';
import { isSamePlacement } from '../../../design/feature/placement.ts';
import { readPlacement } from '../../../design/feature/read-placement.ts';
import { FEATURE_TYPES } from '../../../design/feature/types/all-types.ts';
import { pointOf } from '../../../design/feature/types/datums.ts';
import { Modeller } from '../../../design/modeller.ts';
import { pickerOn } from '../../../design/picks.ts';
import { featureAbove, solidToStandOn } from '../../../design/solid-shape.ts';
import { KnurlError } from '../../../errors/knurl-error.ts';
import type { Point3 } from '../../../geometry/recipe.ts';
import { Quantity } from '../../../units/quantity.ts';
import { DEFAULT_DISPLAY } from '../../../units/show.ts';
import { boxed, showValue } from '../../../units/value.ts';
import { ELEMENT_HELP } from '../elements.ts';
import type { Order } from '../order.ts';
import { HOLE_SHORTHANDS, takeHoleShorthands } from './hole-shorthands.ts';
import { attributeOfInput, hasPosition, inputsOf, takePlacement } from './placement.ts';
import type { ScriptType } from './script-type.ts';
import type { AttributeEntry } from './type-entry.ts';
import { ownSketch } from './sketches.ts';

const SHARED = ['Fillet', 'Repetition'];

export function describeAttribute({ path, type, initial, help, choices, cosmetic, when }: Attribute): AttributeEntry {
  const example = typeof initial === 'string' ? `"${initial}"` : showValue(boxed(initial, type), DEFAULT_DISPLAY);
  const isUsual = !cosmetic && !when && !path.startsWith('Position') && type.kind === 'number';
  const among = choices ? ` One of ${choices.map((choice) => `"${choice}"`).join(', ')}.` : '';
  return { name: path, type: type.name, help: help + among, isUnlisted: cosmetic, ...(isUsual && { example }) };
}

function givenPosition(order: Order): Point3 {
  const [x = 0, y = 0, z = 0] = POSITION_PATHS.map((path) => {
    const [given] = order.peek(path);
    const value = given && order.generation.reader.value(given.expression, given.frame);
    return value instanceof Quantity ? value.value : 0;
  });
  return [x, y, z];
}

/** `old` is the feature that stays, which keeps the face and the place that it was given when it was made. */
function placementOf(order: Order, type: FeatureType, original: TypedFeature | undefined, old?: TypedFeature) {
  const { transaction, production } = order.generation;
  const { host } = transaction;
  const { body } = order;
  const position = () => (old?.parent === body ? body.children.indexOf(old) : production.positionIn(body));
  const solid = () => solidToStandOn(featureAbove(body, position()), new Modeller(host));
  const pick = pickerOn(solid, host.options);
  const lenient = { ...type, inputs: type.inputs.map((input) => ({ ...input, required: undefined })) };
  const { placement: given, anchor } = takePlacement(order, type, (own) => readPlacement(lenient, own, body, pick));
  const fields = { ...given };
  let centre: Point3 | undefined;
  if (type.inputs.some(({ field }) => field === 'sketch') && fields.sketch === undefined) {
    if (!original && type.name !== 'Pad')
      throw new KnurlError('type', `${type.name} needs a sketch: ${type.name}("Sketch").`);
    fields.sketch = ownSketch(order, original?.placement.sketch ?? undefined).path;
    if (typeof original?.placement.axis === 'string') fields.axis ??= original.placement.axis;
  }
  if (isHole(type)) {
    const point = readPlacement(lenient, { point: fields.point }, body, pick).point;
    const isPlaced = point !== undefined || hasPosition(order);
    if (!isPlaced && !anchor)
      throw new KnurlError('type', `A hole needs a Point, a Position, or a face, ${ELEMENT_HELP}.`);
    const isAsBefore =
      old?.placement.point === point && (anchor?.kind !== 'face' || anchor.name === old?.placement.face);
    if (!isPlaced && !(old && isAsBefore)) centre = solid().measure(anchor!).position;
    if (old && isAsBefore) fields.face ??= old.placement.face;
    if (point) transaction.scheduler.settle();
    fields.face ??= { near: [...(centre ?? (point ? pointOf(point, new Modeller(host)) : givenPosition(order)))] };
  }
  return { placement: readPlacement(type, fields, body, pick), centre };
}

function make(order: Order, type: FeatureType, original?: TypedFeature): TypedFeature {
  const { transaction, production, valuation, reader, places } = order.generation;
  const { body, frame } = order;
  const fits = (node: unknown): node is TypedFeature => node instanceof TypedFeature && node.type === type;
  const there = production.earlierAt(frame.key) ?? (production.loop ? undefined : body.child(order.name));
  const old = fits(there) ? there : undefined;
  const saysNoPlace = () =>
    order.creation.given.length + order.creation.originals.length === 0 &&
    !order.has(...inputsOf(type).map(attributeOfInput));
  const { placement, centre } =
    old && !production.loop && saysNoPlace()
      ? { placement: old.placement, centre: undefined }
      : placementOf(order, type, original, old);
  const feature = production.obtain(order.request(body, type.name, fits), () => {
    const fresh = Object.assign(new TypedFeature(body.document, order.name, type), { placement });
    for (const { path } of original ? type.attributes : [])
      fresh.parameter(path).storeValue(original!.parameter(path).value);
    return fresh;
  });
  frame.node = feature;
  if (!isSamePlacement(placement, feature.placement)) {
    transaction.journal.set(feature, 'placement', placement);
    transaction.rewire(feature);
  }
  centre?.forEach((length, i) => transaction.assign(feature.parameter(POSITION_PATHS[i]!), length));
  for (const { path } of original ? type.attributes : [])
    valuation.defaults.set(feature.parameter(path), original!.parameter(path).value);
  valuation.defaults.set(feature.parameter('Activity'), true);

  const counted = type.attributes.filter((attribute) => attribute.type.name === 'Integer').map(({ path }) => path);
  const counts = counted.length > 0 ? order.takeFromHead('counts') : [];
  const aliases = Object.entries(type.attributeAliases ?? {});
  const isGiven = (path: string) =>
    counted.slice(0, counts.length).includes(path) ||
    order.has(path, ...aliases.flatMap(([alias, own]) => (own === path ? alias : [])));
  const isFresh = !original && (production.loop !== undefined || !old);
  for (const [path, value] of Object.entries((isFresh && type.implied?.(isGiven)) || {})) {
    const { initial } = type.attributes.find((own) => own.path === path)!;
    if (!isGiven(path) && value !== initial) valuation.set(feature.parameter(path), value);
  }
  if (isHole(type)) takeHoleShorthands(order, feature);
  counts.forEach((given, i) => {
    const path =
      counted[i] ?? places.fail(given, 'type', `${type.name} takes no more than ${counted.length} in square brackets.`);
    const parameter = feature.parameter(path);
    places.at(given, () => valuation.give(parameter, reader.render(given.expression, order.outer), order.outer, given));
  });
  return feature;
}

function headOf(type: FeatureType): string | undefined {
  if (type.name === 'Pattern') return '[2, 2] of Feature';
  if (type.inputs[0]?.field === 'sketch') return '("Sketch")';
  return type.inputs.some(({ field }) => ['face', 'faces', 'edges'].includes(field)) ? '()' : undefined;
}

/** With an `original`, it starts with the values and the sketch of that. */
export const featureType = (type: FeatureType, original?: TypedFeature): ScriptType => ({
  name: type.name,
  aliases: type.aliases,
  package: SHARED.includes(type.parent ?? type.group) ? 'Part Shared' : 'Part Design',
  help: type.help,
  head: headOf(type),
  attributeAliases: type.attributeAliases,
  attributes: [
    ...inputsOf(type).map((input) => ({
      name: attributeOfInput(input),
      type: input.picks.join(' or '),
      help: input.help,
      isObject: true,
      ...(input.required === true && headOf(type) === undefined && { example: 'object: ' }),
    })),
    ...type.attributes.map(describeAttribute),
    ...(isHole(type) ? HOLE_SHORTHANDS : []),
    { name: 'Activity', type: 'Boolean', help: 'Whether it is switched on.' },
  ],
  make: (order) => make(order, type, original),
});

export const SOLID_TYPES: readonly ScriptType[] = FEATURE_TYPES.map((type) => featureType(type));
