import type { NumberSummary } from '../../worker/summaries/value-summary.ts';

export interface SliderScale {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** The least of 1, 2 and 5 times a power of ten that is at least `size`. */
function roundUp(size: number): number {
  const exponent = Math.floor(Math.log10(size));
  return [1, 2, 5, 10].map((digit) => Number(`${digit}e${exponent}`)).find((round) => round >= size * (1 - 1e-12))!;
}

/** Follows the parameter's own bounds. An open side reaches to a round number at least twice as far as the value. */
export function sliderScale({ amount, min, max, step: ownStep, integer }: NumberSummary): SliderScale {
  const reach = roundUp(2 * Math.max(Math.abs(amount), Math.abs(min ?? 0), Math.abs(max ?? 0)) || 100);
  // A slider counts its steps from its low end.
  const below = ownStep ? Number((Math.ceil(reach / ownStep) * ownStep).toPrecision(15)) : reach;
  const low = min ?? (amount < 0 || (max ?? 1) <= 0 ? -below : 0);
  const high = max ?? reach;
  const step = ownStep ?? (high > low ? roundUp((high - low) / 200) : 1);
  return { min: low, max: high, step: integer ? Math.max(1, step) : step };
}

/** One step on, as far as the bounds allow, without the noise that would make 0.1 + 0.2 longer than 0.3. */
export function stepped(
  { amount, step = 1, min = -Infinity, max = Infinity }: NumberSummary,
  direction: 1 | -1,
): number {
  const sum = amount + direction * step;
  const clean = Math.abs(sum) < step * 1e-12 ? 0 : Number(sum.toPrecision(14));
  return Math.min(max, Math.max(min, clean));
}
