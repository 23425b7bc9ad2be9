import { clearlyLess, nearlyEqual } from '../../units/tolerance.ts';
import type { Arithmetic, Comparison } from '../check/checked.ts';

export const ARITHMETIC: Readonly<Record<Arithmetic, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '**': (a, b) => a ** b,
};

export const COMPARISONS: Readonly<Record<Comparison, (a: number, b: number) => boolean>> = {
  '==': nearlyEqual,
  '<>': (a, b) => !nearlyEqual(a, b),
  '<': clearlyLess,
  '<=': (a, b) => !clearlyLess(b, a),
  '>': (a, b) => clearlyLess(b, a),
  '>=': (a, b) => !clearlyLess(a, b),
};

export const TOO_LARGE = 'The result is too large to be a number.';

/** Why `a operator b` is not a finite number. */
export function whyNotFinite(operator: Arithmetic, a: number, b: number): string {
  if ((operator === '/' && b === 0) || (operator === '**' && a === 0)) return 'Division by zero.';
  return operator === '**' && a < 0 && !Number.isInteger(b) ? `${a} is negative, so it has no power ${b}.` : TOO_LARGE;
}
