import { z } from 'zod';
import { defineCommand, lastName, pathField } from '../../engine/command.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { enterValue, startWith } from '../../knowledge/parameter/values.ts';
import { numberedName } from '../../model/names.ts';
import type { Node } from '../../model/node.ts';
import { readValue, valueInput } from '../../model/typed-value.ts';
import { placeFields, placeInBody } from '../body/commands.ts';
import { point3Input } from '../coordinates.ts';
import { Modeller } from '../modeller.ts';
import { pickerOn } from '../picks.ts';
import { featureAbove, solidToStandOn } from '../solid-shape.ts';
import { geometryAt } from '../wireframe/geometry-at.ts';
import { convertHole } from './convert.ts';
import { describeFeature, describeType } from './descriptions.ts';
import { isHole } from './feature-type.ts';
import type { AttributeValue } from './feature-type.ts';
import { TypedFeature } from './feature.ts';
import { givenValues } from './given-values.ts';
import { isSamePlacement } from './placement.ts';
import { placementFields, readPlacement } from './read-placement.ts';
import { FEATURE_TYPES, featureTypeNamed } from './types/all-types.ts';
import { pointOf } from './types/datums.ts';

const definitionFields = {
  attributes: z.record(z.string(), valueInput).default({}),
  at: point3Input.optional(),
  ...placementFields,
};

type Definition = z.output<z.ZodObject<typeof definitionFields>>;

function placementOf({ host }: Transaction, feature: TypedFeature, given: Definition, body: Node, position: number) {
  const { type, placement } = feature;
  const pick = pickerOn(() => solidToStandOn(featureAbove(body, position), new Modeller(host)), host.options);
  const followed =
    isHole(type) && given.point && placement.face === undefined
      ? geometryAt(body.document, given.point, 'point')
      : null;
  const start = given.at ?? (followed && !given.face ? pointOf(followed, new Modeller(host)) : undefined);
  const face = given.face ?? (isHole(type) && start ? { near: [...start] as [number, number, number] } : undefined);
  // An editor may send a lost reference back, but nothing can be given one.
  const lost = (['sketch', 'plane', 'surface', 'body', 'point', 'axis', 'direction', 'secondDirection'] as const).find(
    (field) => given[field] === null && placement[field] === undefined,
  );
  if (lost) throw new KnurlError('bad-command', `"${lost}" must be a path.`);
  // A hole that is given a place of its own no longer follows a point.
  const before = (given.at || given.face) && given.point === undefined ? { ...placement, point: undefined } : placement;
  return readPlacement(type, { ...given, face }, body, pick, before);
}

/** A size that the feature's mode leaves out would otherwise seem to have been applied. */
function warnOfIdleSizes(transaction: Transaction, feature: TypedFeature, given: ReadonlyMap<string, unknown>): void {
  for (const attribute of feature.type.attributes) {
    const { path, cosmetic, initial } = attribute;
    if (cosmetic || !given.has(path) || feature.parameter(path).value === initial) continue;
    const mode = feature.modeAgainst(attribute);
    if (mode === undefined) continue;
    const value = feature.parameter(mode).value as AttributeValue;
    transaction.say('warning', `${feature.path}: ${path} is not used while ${mode} is ${value}.`);
  }
}

const featureAt = (transaction: Transaction, path: string) =>
  transaction.nodeOf(path, TypedFeature, 'a feature that can be edited');

export const featureCommands = [
  convertHole,
  defineCommand('feature.types', {}, (_, { host }) => FEATURE_TYPES.map((type) => describeType(type, host.options))),

  defineCommand(
    'feature.create',
    { type: z.string(), name: z.string().optional(), ...placeFields, ...definitionFields },
    (fields, transaction) => {
      const { body, position } = placeInBody(transaction, fields);
      const type = featureTypeNamed(fields.type);
      const feature = new TypedFeature(body.document, fields.name ?? numberedName(body, type.stem ?? type.name), type);
      feature.placement = placementOf(transaction, feature, fields, body, position);
      const values = givenValues(feature, fields, transaction.host.options);
      for (const [path, input] of [...Object.entries(type.implied?.((own) => values.has(own)) ?? {}), ...values]) {
        const parameter = feature.parameter(path);
        startWith(parameter, input, transaction.host.options);
        parameter.requireAllowed(parameter.value);
      }
      transaction.tree.insert(feature, body, position);
      warnOfIdleSizes(transaction, feature, values);
      return { path: feature.path };
    },
    { label: ({ name, type }) => `Add ${name ?? type}` },
  ),

  defineCommand('feature.read', { target: pathField }, ({ target }, transaction) =>
    describeFeature(featureAt(transaction, target), transaction.host.options),
  ),

  defineCommand(
    'feature.edit',
    { target: pathField, ...definitionFields },
    (fields, transaction) => {
      const feature = featureAt(transaction, fields.target);
      const body = feature.parent!;
      const placement = placementOf(transaction, feature, fields, body, body.children.indexOf(feature));
      if (!isSamePlacement(placement, feature.placement)) {
        transaction.requireUnlocked(feature);
        transaction.journal.set(feature, 'placement', placement);
        transaction.rewire(feature);
      }
      for (const [path, input] of givenValues(feature, fields, transaction.host.options)) {
        const parameter = feature.parameter(path);
        // An editor may send every field back, with the driven ones as they are.
        if (readValue(input, parameter.valueType, transaction.host.options).value !== parameter.value)
          enterValue(transaction, parameter, input);
      }
      return { path: feature.path };
    },
    { label: ({ target }) => `Edit ${lastName(target)}` },
  ),
] as const;
