import { z } from 'zod';
import { defineCommand, labelled, lastName, pathField } from '../../engine/command.ts';
import { requireOwnNode } from '../../engine/tree-editor.ts';
import { withSettings } from '../../model/settings.ts';
import { valueInput } from '../../model/typed-value.ts';
import { ANGLE, LENGTH } from '../../units/number-type.ts';
import { newParameter } from '../datum/datum.ts';
import { defaultGeometricalSet } from '../datum/geometrical-set.ts';
import { parameterHolderAt } from './holder.ts';
import {
  boundsFields,
  enforceBounds,
  enterValue,
  makeConstant,
  nearestAllowed,
  parameterTypeNamed,
  readBounds,
  startWith,
} from './values.ts';

export const parameterCommands = [
  defineCommand(
    'parameter.create',
    {
      name: z.string(),
      type: z.string(),
      value: valueInput.optional(),
      ...boundsFields,
      under: pathField.optional(),
      volatile: z.boolean().optional(),
      comment: z.string().optional(),
    },
    ({ name, type, value, under, volatile, comment, ...bounds }, transaction) => {
      const { options } = transaction.host;
      const valueType = parameterTypeNamed(type);
      const isDatum = valueType.kind === 'geometry' && under === undefined;
      const parent = isDatum ? defaultGeometricalSet(transaction) : parameterHolderAt(transaction, under);
      const parameter = newParameter(parent.document, name, valueType);
      if (value !== undefined) startWith(parameter, value, options);
      const usual = valueType === LENGTH ? options.tolerances.Length : valueType === ANGLE && options.tolerances.Angle;
      const settings = withSettings(
        { volatile: volatile || undefined, comment: comment || undefined, tolerance: usual || undefined },
        readBounds(parameter, bounds, options),
      );
      if (Object.keys(settings).length > 0) parameter.settings = settings;
      if (value === undefined) parameter.storeValue(settings.values?.[0] ?? nearestAllowed(parameter));
      parameter.requireAllowed(parameter.value);
      return { path: transaction.tree.insert(parameter, parent).path };
    },
    { label: ({ name }) => `Add parameter ${name}` },
  ),

  defineCommand(
    'parameter.set',
    { target: pathField, value: valueInput },
    ({ target, value }, transaction) => {
      const parameter = transaction.parameter(target);
      // A set earlier in the batch may have switched its driver off.
      if (parameter.driver) transaction.settle();
      enterValue(transaction, parameter, value);
    },
    { label: ({ target }) => `Set ${lastName(target)}`, joinsUpdate: true },
  ),

  defineCommand(
    'parameter.edit',
    {
      target: pathField,
      value: valueInput.optional(),
      ...boundsFields,
      constant: z.boolean().optional(),
      volatile: z.boolean().optional(),
    },
    ({ target, value, constant, volatile, ...bounds }, transaction) => {
      const parameter = transaction.parameter(target);
      if (constant === false) transaction.tree.configure(parameter, { constant: undefined });
      const changes = readBounds(parameter, bounds, transaction.host.options);
      if (Object.keys(changes).length > 0) {
        transaction.requireUnlocked(parameter);
        transaction.tree.configure(parameter, changes);
      }
      if (value !== undefined) enterValue(transaction, parameter, value);
      if (Object.keys(changes).length > 0) enforceBounds(transaction, parameter);
      if (constant) makeConstant(transaction, parameter);
      if (volatile) requireOwnNode(parameter, 'left out of the file');
      if (volatile !== undefined) transaction.tree.configure(parameter, { volatile: volatile || undefined });
    },
    labelled('Edit'),
  ),
] as const;
