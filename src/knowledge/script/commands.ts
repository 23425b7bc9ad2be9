import { z } from 'zod';
import { defineCommand } from '../../engine/command.ts';
import { DirectRun } from './direct-run.ts';
import { evaluateIn, evaluationOf } from './evaluation.ts';
import type { Evaluation } from './evaluation.ts';
import { EXPRESSION_FORM, STATEMENTS_FORM } from './forms.ts';
import { Script } from './script.ts';

export const scriptCommands = [
  defineCommand('evaluate', { expression: z.string() }, ({ expression }, transaction): Evaluation => {
    const { host, document } = transaction;
    const script = Script.compile(host, document, EXPRESSION_FORM, expression);
    const run = new DirectRun(transaction, document);
    const evaluation = evaluationOf(run, evaluateIn(run, script));
    const warnings = [...script.warnings, ...run.warnings];
    return { ...evaluation, ...(warnings.length > 0 && { warnings }) };
  }),

  defineCommand(
    'execute',
    { body: z.string() },
    ({ body }, transaction) => {
      const script = Script.compile(transaction.host, transaction.document, STATEMENTS_FORM, body);
      const run = new DirectRun(transaction, transaction.document, true);
      run.runUnwired(script);
      run.closeLists();
      return { warnings: [...script.warnings, ...run.warnings] };
    },
    { label: () => 'Run script' },
  ),
] as const;
