import { KnurlError } from '../../errors/knurl-error.ts';
import { quoted } from '../../errors/suggestion.ts';
import { fromDecimal } from '../rational.ts';
import type { Rational } from '../rational.ts';

/** The step that the right-most term is rounded to: `0.01` for decimals, `'1/16'` for fractions. */
export type Precision = number | string;

export interface Step {
  readonly size: Rational;
  readonly fractional: boolean;
}

export const PRECISION_RULE = 'A precision is a step from 1e-12 to 1e12, such as 0.01, or a fraction such as 1/16.';

export function tryStepOf(precision: Precision): Step | undefined {
  const text = String(precision).trim();
  const denominator = /^1\s*\/\s*([1-9]\d{0,5})$/.exec(text)?.[1];
  if (denominator) return { size: { top: 1n, bottom: BigInt(denominator) }, fractional: true };
  const size = /^[\d.e+-]+$/i.test(text) ? Number(text) : NaN;
  return size >= 1e-12 && size <= 1e12 ? { size: fromDecimal(String(size)), fractional: false } : undefined;
}

export function stepOf(precision: Precision): Step {
  const step = tryStepOf(precision);
  if (!step) throw new KnurlError('bad-command', `${quoted(String(precision))} is no precision. ${PRECISION_RULE}`);
  return step;
}
