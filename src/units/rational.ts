/** An exact fraction with a positive denominator. Conversions use it so that a value is rounded only once. */
export interface Rational {
  readonly top: bigint;
  readonly bottom: bigint;
}

export const ONE: Rational = { top: 1n, bottom: 1n };

const DECIMAL = /^([+-]?\d*)\.?(\d*)(?:e([+-]?\d+))?$/i;
/** Past this every double is 0 or infinite, whatever the unit. */
const LARGEST_EXPONENT = 1000;

/** Reads text such as `-12.5e3`, which the caller has already recognised as a number. */
export function fromDecimal(text: string): Rational {
  const [, whole = '', fraction = '', exponent = '0'] = DECIMAL.exec(text) ?? [];
  const digits = BigInt(`${whole}${fraction}`.replace('+', ''));
  const shift = Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, Number(exponent))) - fraction.length;
  const scale = 10n ** BigInt(Math.abs(shift));
  return shift >= 0 ? { top: digits * scale, bottom: 1n } : { top: digits, bottom: scale };
}

/** The exact value of a finite double. */
export function fromDouble(value: number): Rational {
  if (!Number.isFinite(value)) throw new RangeError(`${value} is no fraction`);
  let doublings = 0n;
  for (; !Number.isInteger(value); value *= 2) doublings++;
  return { top: BigInt(value), bottom: 1n << doublings };
}

export const times = (a: Rational, b: Rational): Rational => ({ top: a.top * b.top, bottom: a.bottom * b.bottom });

export function over(a: Rational, b: Rational): Rational {
  const sign = b.top < 0n ? -1n : 1n;
  return { top: sign * a.top * b.bottom, bottom: sign * a.bottom * b.top };
}

export const plus = (a: Rational, b: Rational): Rational => ({
  top: a.top * b.bottom + b.top * a.bottom,
  bottom: a.bottom * b.bottom,
});

export const negated = (a: Rational): Rational => ({ top: -a.top, bottom: a.bottom });

export const raised = (a: Rational, power: number): Rational => ({
  top: a.top ** BigInt(power),
  bottom: a.bottom ** BigInt(power),
});

/** Decimal text with at most `digits` significant digits, and an exponent only for very large or small values. */
export function toDecimal({ top, bottom }: Rational, digits: number): string {
  if (top === 0n) return '0';
  const size = top < 0n ? -top : top;
  const shift = digits + 1 - (size.toString().length - bottom.toString().length);
  const scale = 10n ** BigInt(Math.abs(shift));
  const cut = (shift >= 0 ? (size * scale) / bottom : size / (bottom * scale)).toString();
  const rounded = ((BigInt(cut.slice(0, digits + 1)) + 5n) / 10n).toString();
  const exponent = cut.length - shift - 1 + (rounded.length - digits);
  return (top < 0n ? '-' : '') + placePoint(rounded.replace(/0+$/, ''), exponent);
}

function placePoint(digits: string, exponent: number): string {
  if (exponent < -7 || exponent > 20)
    return `${digits[0]}${digits.length > 1 ? '.' : ''}${digits.slice(1)}e${exponent}`;
  if (exponent < 0) return `0.${'0'.repeat(-exponent - 1)}${digits}`;
  if (digits.length <= exponent + 1) return digits.padEnd(exponent + 1, '0');
  return `${digits.slice(0, exponent + 1)}.${digits.slice(exponent + 1)}`;
}

const EXACT = 2n ** 53n;

export function toDouble(value: Rational): number {
  // A division of two exact doubles is already correctly rounded.
  if (value.top < EXACT && value.top > -EXACT && value.bottom < EXACT) return Number(value.top) / Number(value.bottom);
  return Number(toDecimal(value, 30));
}
