import { z } from 'zod';
import { defineCommand, pathField } from '../../engine/command.ts';
import { Check } from '../../knowledge/check/check.ts';
import { valueInput } from '../../model/typed-value.ts';
import { dependenciesOf } from './dependencies.ts';
import { howTo } from './how-to.ts';
import { whatIf } from './what-if.ts';
import { why } from './why.ts';

/** None of these changes anything. */
export const inspectorCommands = [
  defineCommand('inspect.whatIf', { changes: z.record(z.string(), valueInput) }, ({ changes }, transaction) =>
    whatIf(transaction, changes),
  ),

  defineCommand('inspect.howTo', { target: pathField }, ({ target }, transaction) => {
    const node = transaction.node(target);
    const effects = howTo(transaction, node instanceof Check ? node : transaction.parameter(target));
    return { inputs: effects.map(({ path }) => path), effects };
  }),

  defineCommand(
    'inspect.why',
    { target: pathField, limit: z.int().min(1).max(10_000).default(100) },
    ({ target, limit }, transaction) => why(transaction.host, transaction.node(target), limit),
  ),

  defineCommand(
    'inspect.dependencies',
    {
      target: pathField,
      /** In steps, where a parameter and its formula are one each. */
      upstream: z.int().min(0).default(6),
      downstream: z.int().min(0).default(6),
      limit: z.int().min(1).default(80),
    },
    ({ target, ...reach }, transaction) => dependenciesOf(transaction.host, transaction.node(target), reach),
  ),
] as const;
