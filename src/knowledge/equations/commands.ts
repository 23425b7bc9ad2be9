import { z } from 'zod';
import { defineCommand, labelled, pathField } from '../../engine/command.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { Parameter } from '../../model/parameter.ts';
import { numberInput, readValue } from '../../model/typed-value.ts';
import { addRelation, relationSetAt } from '../script/relation.ts';
import { asUnknowns, DEFAULT_SOLVER, EquationSet, solverFields } from './equation-set.ts';
import { inspectEquations } from './inspect.ts';

/** Where the search is to start, by the paths of unknowns. It chooses among several roots. */
const startField = z.record(z.string(), numberInput).default({});

function startFrom(transaction: Transaction, unknowns: readonly Parameter[], start: z.infer<typeof startField>): void {
  for (const [path, input] of Object.entries(start)) {
    const parameter = transaction.parameter(path);
    if (!unknowns.includes(parameter))
      throw new KnurlError('bad-command', `${parameter.path} is not one of the unknowns.`);
    const { value } = readValue(input, parameter.valueType, transaction.host.options);
    parameter.requireAllowed(value);
    transaction.overwrite(parameter, value);
  }
}

const unknownsAt = (transaction: Transaction, paths: readonly string[]) =>
  asUnknowns(paths.map((path) => transaction.node(path)));

export const equationCommands = [
  defineCommand(
    'equations.create',
    {
      name: z.string(),
      body: z.string(),
      unknowns: z.array(pathField),
      ...solverFields,
      start: startField,
      under: pathField.optional(),
    },
    (
      {
        name,
        body,
        unknowns,
        precision = DEFAULT_SOLVER.precision,
        maxSeconds = DEFAULT_SOLVER.maxSeconds,
        start,
        under,
      },
      transaction,
    ) => {
      const set = new EquationSet(transaction.document, name, body).bind(transaction.host);
      set.unknowns = unknownsAt(transaction, unknowns);
      set.solver = { precision, maxSeconds };
      const created = addRelation(transaction, set, relationSetAt(transaction, under));
      startFrom(transaction, set.unknowns, start);
      return created;
    },
    { label: ({ name }) => `Add equations ${name}` },
  ),

  defineCommand(
    'equations.edit',
    {
      target: pathField,
      body: z.string().optional(),
      unknowns: z.array(pathField).optional(),
      ...solverFields,
      start: startField,
    },
    ({ target, body, unknowns, start, ...solver }, transaction) => {
      const set = transaction.nodeOf(target, EquationSet, 'a set of equations');
      const { precision = set.solver.precision, maxSeconds = set.solver.maxSeconds } = solver;
      if (unknowns) transaction.journal.set(set, 'unknowns', unknownsAt(transaction, unknowns));
      transaction.journal.set(set, 'solver', { precision, maxSeconds });
      set.redefine(transaction, body);
      startFrom(transaction, set.unknowns, start);
    },
    labelled('Edit'),
  ),

  defineCommand(
    'equations.read',
    { target: pathField.optional(), body: z.string().optional() },
    ({ target, body }, transaction) => {
      const set = target === undefined ? undefined : transaction.nodeOf(target, EquationSet, 'a set of equations');
      const source = body ?? set?.script.source;
      if (source === undefined) throw new KnurlError('bad-command', 'equations.read needs a "target" or a "body".');
      const solver = set?.solver ?? DEFAULT_SOLVER;
      return {
        ...inspectEquations(transaction, source, solver.precision),
        unknowns: set?.unknowns.map(({ path }) => path) ?? [],
        ...solver,
      };
    },
  ),
] as const;
