import { KnurlError } from '../../errors/knurl-error.ts';
import { enforceLimit } from '../../errors/limits.ts';
import { INTEGER, REAL, typeOfDimension } from '../../units/number-type.ts';
import type { NumberType } from '../../units/number-type.ts';
import { boxed } from '../../units/value.ts';
import type { Value } from '../../units/value.ts';
import type { Arithmetic, Comparison } from '../check/checked.ts';
import { productType } from '../check/dimensions.ts';
import { ARITHMETIC, COMPARISONS, whyNotFinite } from './arithmetic.ts';
import type { Runtime } from './runtime.ts';
import { describeValue, equalValues, numberIn, textOf } from './values.ts';

/** Operators on values whose types only the running script knows, such as the items of a list. */

export function requireNumber(runtime: Runtime, value: Value, user: string): { value: number; type: NumberType } {
  const number = numberIn(value);
  if (number) return number;
  throw new KnurlError('runtime', `${user} needs numbers, and was given ${describeValue(runtime.dictionary, value)}.`);
}

/** The type of numbers that are added or chosen among: that of the first one with a unit. */
export function sharedType(types: readonly NumberType[]): NumberType {
  return types.find(({ dimension }) => dimension !== REAL.dimension) ?? (types.includes(REAL) ? REAL : INTEGER);
}

export function calculate(runtime: Runtime, operator: Arithmetic, left: Value, right: Value): Value {
  if (operator === '+' && (typeof left === 'string' || typeof right === 'string')) {
    const [a, b] = [textOf(runtime, left), textOf(runtime, right)];
    enforceLimit('stringLength', a.length + b.length);
    return a + b;
  }
  const [a, b] = [requireNumber(runtime, left, operator), requireNumber(runtime, right, operator)];
  const value = ARITHMETIC[operator](a.value, b.value);
  if (!Number.isFinite(value)) throw new KnurlError('runtime', whyNotFinite(operator, a.value, b.value));
  if (operator === '**') return boxed(value, typeOfDimension(a.type.dimension.power(b.value)));
  if (operator === '*' || operator === '/') return boxed(value, productType(operator, a.type, b.type));
  return boxed(value, sharedType([a.type, b.type]));
}

export function compare(runtime: Runtime, operator: Comparison, left: Value, right: Value): boolean {
  if (operator === '==' || operator === '<>') return equalValues(runtime, left, right) === (operator === '==');
  if (typeof left === 'string' && typeof right === 'string') {
    return COMPARISONS[operator](Number(left > right), Number(left < right));
  }
  return COMPARISONS[operator](
    requireNumber(runtime, left, operator).value,
    requireNumber(runtime, right, operator).value,
  );
}
