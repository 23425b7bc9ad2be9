import { over, toDouble } from '../rational.ts';
import { denoised, nearlyEqual } from '../tolerance.ts';
import { layOutSigned } from './layout.ts';
import type { ValueLayout } from './layout.ts';
import { stepOf } from './precision.ts';
import type { Precision, Step } from './precision.ts';
import { amountOf } from './terms.ts';
import type { ValueFormat } from './value-format.ts';

export interface ToleranceLayout {
  /** `±0.1` or `+0.2/-0.1`. */
  readonly text: string;
  /** One line for a symmetric tolerance, else the upper and the lower deviation. */
  readonly lines: readonly ValueLayout[];
}

const MOST_REFINEMENTS = 4;

/** The coarsest step that shows the deviations exactly; failing that, with two significant digits. */
function stepFor(deviations: readonly number[], format: ValueFormat, { size, fractional }: Step): Step {
  const amounts = deviations.filter((deviation) => deviation !== 0).map((deviation) => amountOf(deviation, format));
  const steps = Array.from({ length: MOST_REFINEMENTS + 1 }, (_, refinements): Step => {
    const bottom = size.bottom * (fractional ? 2n : 10n) ** BigInt(refinements);
    return { size: { top: fractional || refinements === 0 ? size.top : 1n, bottom }, fractional };
  });
  const counts = (step: Step) => amounts.map((amount) => denoised(toDouble(over(amount, step.size))));
  return (
    steps.find((step) => counts(step).every(Number.isInteger)) ??
    steps.find((step) => counts(step).every((count) => count >= 10)) ??
    steps.at(-1)!
  );
}

/** Signed SI deviations. They get more digits than the value where its precision would round ±0.004 to nothing. */
export function layOutTolerance(
  { lower, upper }: { lower: number; upper: number },
  format: ValueFormat,
  precision: Precision = format.precision,
): ToleranceLayout {
  const step = stepFor([lower, upper], format, stepOf(precision));
  const lines = nearlyEqual(upper, -lower)
    ? [layOutSigned('±', upper, format, step)]
    : [upper, lower].map((deviation) => layOutSigned(deviation < 0 ? '-' : '+', deviation, format, step));
  return { text: lines.map((line) => line.text).join(step.fractional ? ' / ' : '/'), lines };
}
