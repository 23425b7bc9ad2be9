import type { Problem } from '../../engine/computation.ts';
import { typeOfValue, withValues } from '../../language/run/values.ts';
import { isValueType } from '../../language/types.ts';
import { Quantity } from '../../units/quantity.ts';
import { boxed, isEntity, showValue } from '../../units/value.ts';
import type { Value } from '../../units/value.ts';
import type { ScriptRun } from './script-run.ts';
import type { Script } from './script.ts';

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
