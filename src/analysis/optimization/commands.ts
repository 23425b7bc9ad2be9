import { z } from 'zod';
import { defineCommand, lastName, pathField } from '../../engine/command.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { addRelation, relationSetAt } from '../../knowledge/script/relation.ts';
import { numberInput, readNumber, readValue, valueInput } from '../../model/typed-value.ts';
import { TrialBench } from '../trial-bench.ts';
import { goalSeek } from './goal-seek.ts';
import {
  numberTypeOf,
  Optimization,
  problemFields,
  readFree,
  readProblem,
  requireRunnable,
  writeProblem,
} from './optimization.ts';
import { runOptimization } from './run.ts';
import { sweep } from './sweep.ts';

/** Conditions in EKL, as one script or several. Each of several gets a line of its own. */
const constraintsField = z
  .union([z.string(), z.array(z.string())], 'must be EKL text, or an array of such')
  .transform((given) => [given].flat().join(';\n'));

const boundFields = { min: numberInput.optional(), max: numberInput.optional() };
const optimizationAt = (transaction: Transaction, path: string) =>
  transaction.nodeOf(path, Optimization, 'an optimisation');

/** Without their defaults, so that what is left out stays as it is. */
const changeFields = Object.fromEntries(
  Object.entries(problemFields).map(([key, field]) => [
    key,
    (field instanceof z.ZodDefault ? field.unwrap() : field).optional(),
  ]),
) as unknown as {
  [K in keyof typeof problemFields]: z.ZodOptional<
    z.ZodType<z.output<(typeof problemFields)[K]>, z.input<(typeof problemFields)[K]>>
  >;
};

export const optimizationCommands = [
  defineCommand(
    'optimization.create',
    { name: z.string(), ...problemFields, constraints: constraintsField.default(''), under: pathField.optional() },
    ({ name, constraints, under, ...fields }, transaction) => {
      const { host, document } = transaction;
      const optimization = new Optimization(document, name, constraints).bind(host);
      requireRunnable((optimization.setup = readProblem(document, fields, host.options)));
      return addRelation(transaction, optimization, relationSetAt(transaction, under));
    },
    { label: ({ name }) => `Add optimisation ${name}` },
  ),

  defineCommand(
    'optimization.edit',
    { target: pathField, ...changeFields, constraints: constraintsField.optional() },
    ({ target, constraints, ...changes }, transaction) => {
      const optimization = optimizationAt(transaction, target);
      const given = Object.entries(changes).filter(([, value]) => value !== undefined);
      const present = writeProblem(optimization.setup);
      // A target value belongs to its objective, and may not even be of the new one's type.
      const kept =
        changes.objective === undefined || changes.objective === present.objective
          ? present
          : { ...present, value: undefined };
      const setup = readProblem(
        optimization.document,
        { ...kept, ...Object.fromEntries(given) },
        transaction.host.options,
      );
      requireRunnable(setup);
      transaction.journal.set(optimization, 'setup', setup);
      optimization.redefine(transaction, constraints);
    },
    { label: ({ target }) => `Edit ${lastName(target)}` },
  ),

  defineCommand('optimization.read', { target: pathField }, ({ target }, transaction) => {
    const { setup, script } = optimizationAt(transaction, target);
    return { ...writeProblem(setup), constraints: script.source };
  }),

  defineCommand(
    'optimization.run',
    { target: pathField },
    ({ target }, transaction) => runOptimization(transaction, optimizationAt(transaction, target)),
    { label: ({ target }) => `Run ${lastName(target)}` },
  ),

  defineCommand(
    'optimization.apply',
    { target: pathField, values: z.record(z.string(), valueInput) },
    ({ target, values }, transaction) => {
      const { setup, name } = optimizationAt(transaction, target);
      const given = Object.entries(values).map(([path, input]) => {
        const parameter = transaction.parameter(path);
        if (!setup.free.some((free) => free.parameter === parameter))
          throw new KnurlError('bad-command', `${parameter.path} is not a free parameter of ${name}.`);
        return { parameter, value: readValue(input, parameter.valueType, transaction.host.options).value };
      });
      const bench = new TrialBench(
        transaction,
        given.map(({ parameter }) => parameter),
      );
      bench.apply(
        transaction,
        given.map(({ value }) => value),
      );
    },
    { label: ({ target }) => `Apply a trial of ${lastName(target)}` },
  ),

  defineCommand(
    'inspect.goalSeek',
    { target: pathField, value: numberInput, vary: pathField, ...boundFields },
    ({ target, value, vary, ...bounds }, transaction) => {
      const { options } = transaction.host;
      const result = transaction.parameter(target);
      const goal = readNumber(value, numberTypeOf(result), options).value;
      return goalSeek(
        transaction,
        result,
        goal,
        readFree(transaction.document, { parameter: vary, ...bounds }, options),
      );
    },
  ),

  defineCommand(
    'inspect.sweep',
    {
      axes: z
        .array(z.strictObject({ parameter: pathField, ...boundFields, count: z.int().min(2).max(10_000).default(21) }))
        .min(1)
        .max(2),
      outputs: z.array(pathField),
    },
    ({ axes, outputs }, transaction) => {
      const results = outputs.map((path) => transaction.parameter(path));
      results.forEach(numberTypeOf);
      const swept = axes.map(({ count, ...free }) => ({
        ...readFree(transaction.document, free, transaction.host.options),
        count,
      }));
      return sweep(transaction, swept, results);
    },
  ),
] as const;
