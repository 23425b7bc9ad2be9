/** The relative rounding noise that comparisons and rounding forgive, so that 0.1mm + 0.2mm == 0.3mm. */
const NOISE = 1e-12;

/** Below this, noise is far less than 1, so whole numbers such as 13-digit article numbers are told apart. */
const EXACT_BELOW = 1e14;

export function nearlyEqual(a: number, b: number): boolean {
  if (a === b) return true;
  const size = Math.max(Math.abs(a), Math.abs(b));
  return Math.abs(a - b) < NOISE * size && !(size < EXACT_BELOW && Number.isInteger(a) && Number.isInteger(b));
}

/** `a - b`, or 0 where only noise would be left. */
export function clearDifference(a: number, b: number): number {
  return Number.isFinite(a) && nearlyEqual(a, b) ? 0 : a - b;
}

export function clearlyLess(a: number, b: number): boolean {
  return a < b && !nearlyEqual(a, b);
}

/** The whole number that `value` is within noise of, or else `value`. */
export function denoised(value: number): number {
  const whole = Math.round(value);
  return nearlyEqual(value, whole) ? whole : value;
}

/** Adding 0 turns -0 into 0. */
export function truncate(value: number): number {
  return Math.trunc(denoised(value)) + 0;
}

export function roundHalfToEven(value: number): number {
  const below = Math.floor(value);
  if (below === value || !nearlyEqual(value, below + 0.5)) return Math.round(value) + 0;
  return below % 2 === 0 ? below : below + 1;
}
