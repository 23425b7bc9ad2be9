import type { MagnitudeName } from './magnitude.ts';
import { INTEGER, LENGTH } from './number-type.ts';
import type { NumberType } from './number-type.ts';
import { fromDecimal, toDecimal } from './rational.ts';
import { findUnit, fromSI, inUnit, likelyTyped, NO_UNIT, siUnitOf, toSI } from './unit.ts';
import type { Unit } from './unit.ts';

export interface DisplayOptions {
  readonly units: Readonly<Partial<Record<MagnitudeName, string>>>;
  readonly decimals: number;
  readonly trailingZeros: boolean;
  /** Values from 10 to this power upward are shown with an exponent. */
  readonly exponentAbove: number;
  /** So are values below 10 to minus this power, and any that would otherwise show as 0. */
  readonly exponentBelow: number;
}

export const DEFAULT_DISPLAY: DisplayOptions = {
  units: {},
  decimals: 3,
  trailingZeros: false,
  exponentAbove: 9,
  exponentBelow: 6,
};

export function displayUnit(type: NumberType, display: DisplayOptions): Unit {
  if (!type.magnitude) return siUnitOf(type.dimension);
  const chosen = findUnit(display.units[type.magnitude.name] ?? '');
  return chosen?.dimension === type.dimension ? chosen : type.magnitude.defaultUnit;
}

/** Unless the user has chosen otherwise, a part drawn in mm is measured in mm2 and mm3. */
export function followingLengths(display: DisplayOptions): DisplayOptions {
  const { symbol } = displayUnit(LENGTH, display);
  return { ...display, units: { Area: `${symbol}2`, Volume: `${symbol}3`, ...display.units } };
}

const formats = new Map<string, Intl.NumberFormat>();

/** `Intl` rounds the decimal that a person sees, where `toFixed` would show 1.0005 as 1.000. */
function numberFormat(notation: 'standard' | 'scientific', { decimals, trailingZeros }: DisplayOptions) {
  const key = `${notation} ${decimals} ${trailingZeros}`;
  let format = formats.get(key);
  if (!format) {
    const digits = { minimumFractionDigits: trailingZeros ? decimals : 0, maximumFractionDigits: decimals };
    formats.set(key, (format = new Intl.NumberFormat('en-US', { notation, useGrouping: false, ...digits })));
  }
  return format;
}

/** A value for reading, rounded as the options say: `12.5deg`. */
export function showQuantity(value: number, type: NumberType, display: DisplayOptions): string {
  return showIn(displayUnit(type, display), value, type, display);
}

/** The unit of a step, a tolerance or a margin. Between two temperatures the scale's offset cancels. */
export function differenceUnit(type: NumberType, display: DisplayOptions): Unit {
  return { ...displayUnit(type, display), offset: undefined };
}

export function showDifference(difference: number, type: NumberType, display: DisplayOptions): string {
  return showIn(differenceUnit(type, display), difference, type, display);
}

function showIn(unit: Unit, value: number, type: NumberType, display: DisplayOptions): string {
  if (type === INTEGER || !Number.isFinite(value)) return String(value);
  const converted = inUnit(value, unit);
  // On a scale with an offset, the noise of 273.15 must not show as a tiny temperature.
  const number = (unit.offset ? Number(converted.toFixed(10)) : Number(converted.toPrecision(15))) + 0;
  const size = Math.abs(number);
  const tiny = size > 0 && (size < 10 ** -display.exponentBelow || size < 0.5 * 10 ** -display.decimals);
  const notation = tiny || size >= 10 ** display.exponentAbove ? 'scientific' : 'standard';
  return numberFormat(notation, display).format(number).replace('E', 'e') + unit.symbol;
}

/** A value for editing and saving: short text that reads back to exactly the same double. */
export function exactText(value: number, unit: Unit = NO_UNIT): string {
  if (unit.symbol === '' || !Number.isFinite(value)) return String(value);
  const exact = fromSI(value, unit);
  for (const digits of [undefined, 16, 17, 18, 19]) {
    const text = digits ? toDecimal(exact, digits) : likelyTyped(exact, unit);
    if (toSI(fromDecimal(text), unit) === value) return text + unit.symbol;
  }
  // Only a temperature next to absolute zero gets here.
  return String(value) + unit.dimension.symbol;
}
