import { z } from 'zod';
import { defineCommand } from '../../engine/command.ts';
import type { Problem } from '../../engine/computation.ts';
import { typeOfValue, withValues } from '../../language/run/values.ts';
import type { ScriptForm } from '../../language/script-form.ts';
import { isValueType } from '../../language/types.ts';
import { Quantity } from '../../units/quantity.ts';
import { boxed, isEntity, showValue } from '../../units/value.ts';
import type { Value } from '../../units/value.ts';
import { DirectRun } from './direct-run.ts';
import type { ScriptRun } from './script-run.ts';
import { Script } from './script.ts';

export const EXPRESSION_FORM: ScriptForm = { noun: 'an expression', body: 'expression', writes: false };
export const STATEMENTS_FORM: ScriptForm = { noun: 'an action', body: 'statements', writes: true };

/** A number is SI, and a node is its path. */
export type PlainValue = number | boolean | string | null | PlainValue[];

export interface Evaluation {
  readonly type: string;
  readonly value: PlainValue;
  readonly text: string;
  /** Present only if there are any. */
  readonly warnings?: readonly Problem[];
}

export function plainValue(value: Value): PlainValue {
  if (Array.isArray(value)) return value.map(plainValue);
  return value instanceof Quantity ? value.value : isEntity(value) ? value.path : value;
}

/** The boxed value of an expression. */
export function evaluateIn(run: ScriptRun, script: Script): Value {
  const { resultType } = script.requireProgram();
  const value = run.runUnwired(script);
  return isValueType(resultType) ? boxed(value, resultType) : value;
}

export function evaluationOf(run: ScriptRun, given: Value): Evaluation {
  const value = withValues(run, given);
  const type = typeOfValue(run.dictionary, value).name;
  return { type, value: plainValue(value), text: showValue(value, run.host.options) };
}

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
