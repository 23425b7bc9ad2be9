import { KnurlError } from '../../errors/knurl-error.ts';
import { fromDecimal, fromDouble, negated, ONE, over, plus, times, toDecimal } from '../rational.ts';
import type { Rational } from '../rational.ts';
import { fromSI } from '../unit.ts';
import type { Step } from './precision.ts';
import { quotientOfFactors, unitOfFormat } from './value-format.ts';
import type { ValueFormat } from './value-format.ts';

/** Fewer digits than a double holds, so that a half stays a half after conversion and arithmetic. */
const TRUSTED_DIGITS = 14;
const HALF: Rational = { top: 1n, bottom: 2n };

const floor = ({ top, bottom }: Rational) => top / bottom;
const multiple = (count: bigint, size: Rational): Rational => ({ top: count * size.top, bottom: size.bottom });
const less = (a: Rational, b: Rational) => a.top * b.bottom < b.top * a.bottom;

/** A factor written 0.000277778 means 1/3600. */
function reciprocal(factor: number): Rational {
  const whole = quotientOfFactors(1, factor);
  return Number.isInteger(whole) ? fromDouble(whole) : over(ONE, fromDecimal(String(factor)));
}

/** The size of an SI value, counted in the format's right-most term. */
export function amountOf(value: number, format: ValueFormat): Rational {
  if (!Number.isFinite(value)) throw new KnurlError('out-of-range', `${value} cannot be shown as a dimension.`);
  const scale = times(fromDecimal(String(format.NDGlobFact)), reciprocal(format.NDFact_1));
  const exact = times(fromSI(Math.abs(value), unitOfFormat(format)), scale);
  return fromDecimal(toDecimal(exact, TRUSTED_DIGITS));
}

export interface Terms {
  /** The terms before the last, from the left. */
  readonly leading: readonly bigint[];
  /** The last term with its rest: a multiple of the step, over the step's own denominator. */
  readonly last: Rational;
}

/** Rounds halves away from zero. A last term that rounds up to a whole larger term carries into it. */
export function splitIntoTerms(amount: Rational, format: ValueFormat, step: Step): Terms {
  const factors = [format.NDFact_2, format.NDFact_3].slice(0, format.NDFact - 1).reverse();
  const leading: bigint[] = [];
  const carries: Rational[] = [];
  let counted: Rational = { top: 0n, bottom: 1n };
  for (const factor of factors) {
    const size = fromDecimal(String(quotientOfFactors(factor, format.NDFact_1)));
    const count = floor(over(plus(amount, negated(counted)), size));
    leading.push(count);
    counted = plus(counted, multiple(count, size));
    carries.push(plus(counted, size));
  }
  const last = multiple(floor(plus(over(plus(amount, negated(counted)), step.size), HALF)), step.size);
  const carry = carries.find((next) => !less(plus(counted, last), next));
  return carry ? splitIntoTerms(carry, format, step) : { leading, last };
}
