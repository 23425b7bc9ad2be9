import { z } from 'zod';
import { defineCommand, lastName, pathField } from '../../engine/command.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { listed, quoted } from '../../errors/suggestion.ts';
import { defaultGeometricalSet, GeometricalSet } from '../../knowledge/datum/geometrical-set.ts';
import { enterValue, startWith } from '../../knowledge/parameter/values.ts';
import { numberedName } from '../../model/names.ts';
import type { Parameter } from '../../model/parameter.ts';
import { readValue, valueInput } from '../../model/typed-value.ts';
import { pathOf } from '../references.ts';
import { definitionNamed, WIREFRAME_TYPES } from './definitions.ts';
import { inputsField, pinned, readSources, writeSources } from './inputs.ts';
import { WireframeFeature } from './wireframe-feature.ts';

const definitionFields = { inputs: inputsField.default({}), attributes: z.record(z.string(), valueInput).default({}) };

function attributeOf(feature: WireframeFeature, written: string): Parameter {
  const { type, name, attributes } = feature.definition;
  const paths = attributes.map(({ path }) => path);
  const path = paths.find((own) => own.toLowerCase() === written.toLowerCase());
  if (path !== undefined) return feature.parameter(path);
  const has = paths.length > 0 ? listed(paths) : 'none';
  throw new KnurlError('unknown-name', `The ${type} ${name} has no attribute ${quoted(written)}. It has ${has}.`);
}

const featureAt = (transaction: Transaction, path: string) =>
  transaction.nodeOf(path, WireframeFeature, 'a point, a line, a plane or a spline feature');

export const wireframeCommands = [
  defineCommand(
    'wireframe.create',
    {
      type: z.enum(WIREFRAME_TYPES),
      definition: z.string().optional(),
      name: z.string().optional(),
      under: pathField.optional(),
      ...definitionFields,
    },
    ({ type, name, under, inputs, attributes, ...fields }, transaction) => {
      const { host, document } = transaction;
      const definition = definitionNamed(type, fields.definition);
      const set =
        under === undefined
          ? defaultGeometricalSet(transaction)
          : transaction.nodeOf(under, GeometricalSet, 'a geometrical set');
      const feature = new WireframeFeature(document, name ?? numberedName(set, type), definition);
      feature.given = pinned(readSources(document, definition, inputs, {}, host), feature);
      for (const [path, input] of Object.entries(attributes))
        startWith(attributeOf(feature, path), input, host.options);
      return { path: transaction.tree.insert(feature, set).path };
    },
    { label: ({ name, type }) => `Add ${name ?? type.toLowerCase()}` },
  ),

  defineCommand('wireframe.read', { target: pathField }, ({ target }, transaction) => {
    const { path, definition, given } = featureAt(transaction, target);
    return {
      path,
      type: definition.type,
      definition: definition.name,
      inputs: writeSources(definition, given, pathOf),
    };
  }),

  defineCommand(
    'wireframe.edit',
    { target: pathField, ...definitionFields },
    ({ target, inputs, attributes }, transaction) => {
      const { host, journal } = transaction;
      const feature = featureAt(transaction, target);
      const given = pinned(readSources(feature.document, feature.definition, inputs, feature.given, host), feature);
      if (!feature.standsOn(given)) {
        transaction.requireUnlocked(feature);
        journal.set(feature, 'given', given);
        transaction.rewire(feature);
      }
      for (const [path, input] of Object.entries(attributes)) {
        const parameter = attributeOf(feature, path);
        // An editor may send every field back, with the driven ones as they are.
        if (readValue(input, parameter.valueType, host.options).value !== parameter.value)
          enterValue(transaction, parameter, input);
      }
      return { path: feature.path };
    },
    { label: ({ target }) => `Edit ${lastName(target)}` },
  ),
] as const;
