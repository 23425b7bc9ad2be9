import { DIMENSIONLESS } from '../../units/dimension.ts';
import { ANGLE, INTEGER, REAL, typeOfDimension, withArticle } from '../../units/number-type.ts';
import type { NumberType } from '../../units/number-type.ts';
import { DEFAULT_DISPLAY, displayUnit } from '../../units/show.ts';
import { replaceWith } from '../diagnostic.ts';
import type { Advice } from '../diagnostic.ts';
import { NUMBER } from '../types.ts';
import type { Checked } from './checked.ts';
import type { CheckContext } from './context.ts';

export type CheckedNumber = Checked & { readonly type: NumberType };

export const isNumber = (value: Checked): value is CheckedNumber => value.type.kind === 'number';

/** A literal 0 needs no unit. */
function fitsAnyDimension(value: CheckedNumber): boolean {
  return value.loose === true || (value.kind === 'constant' && value.value === 0 && isPlain(value.type));
}

const isPlain = (type: NumberType) => type.dimension === DIMENSIONLESS;

function unitAdvice(context: CheckContext, value: CheckedNumber, wanted: NumberType, inRadians: boolean): Advice {
  if (isPlain(value.type) === isPlain(wanted)) return {};
  const text = context.textOf(value);
  const type = isPlain(wanted) ? value.type : wanted;
  const literal = value.kind === 'constant' && value.literal === true;
  const symbol = type === ANGLE && (inRadians || !literal) ? 'rad' : displayUnit(type, DEFAULT_DISPLAY).symbol;
  const simple = literal || value.kind === 'parameter' || value.kind === 'variable' || value.kind === 'call';
  const scaled = `(${simple ? text : `(${text})`} ${isPlain(wanted) ? '/' : '*'} 1${symbol})`;
  const mended = literal && !isPlain(wanted) ? text + symbol : scaled;
  return { hint: mended.length < 60 ? `Did you mean ${mended}?` : undefined, fix: replaceWith(value, mended) };
}

/** Warns when a number is not of the wanted dimension. The script still runs, on SI numbers. */
export function expectDimension(context: CheckContext, value: CheckedNumber, wanted: NumberType): boolean {
  if (wanted === NUMBER || value.type.dimension === wanted.dimension || fitsAnyDimension(value)) return true;
  const text = context.textOf(value);
  const subject = text.length < 40 && !text.includes('\n') ? text : 'This';
  const needed = isPlain(wanted) ? 'a plain number' : withArticle(wanted.name);
  const message = isPlain(value.type)
    ? `${subject} has no unit where ${needed} is expected, so it counts as ${wanted.dimension.symbol}.`
    : `${subject} is ${withArticle(value.type.name)} where ${needed} is expected, so its number of ${value.type.dimension.symbol} is used.`;
  // Nobody means 3.14 degrees.
  const inRadians = value.kind === 'constant' && !Number.isInteger(value.value) && Math.abs(Number(value.value)) < 7;
  context.diagnostics.warn(value, message, unitAdvice(context, value, wanted, inRadians));
  return false;
}

/** The type of numbers that are added, compared or chosen among, with a warning on each that does not fit. */
export function commonNumberType(
  context: CheckContext,
  values: readonly CheckedNumber[],
): { type: NumberType; loose: boolean } {
  const trusted = values.filter((value) => !fitsAnyDimension(value));
  const lead = trusted.find((value) => !isPlain(value.type)) ?? trusted[0] ?? values.find(({ type }) => !isPlain(type));
  const type = lead?.type ?? REAL;
  for (const value of trusted) expectDimension(context, value, type);
  const loose = values.some((value) => value.loose) && !trusted.some((value) => !isPlain(value.type));
  if (!isPlain(type)) return { type, loose };
  return { type: values.every((value) => value.type === INTEGER) ? INTEGER : REAL, loose };
}

/** Scaling keeps a magnitude, so twice an Energy does not become a Moment. */
export function productType(operator: '*' | '/', left: NumberType, right: NumberType): NumberType {
  if (operator === '*' && left === INTEGER && right === INTEGER) return INTEGER;
  if (isPlain(right)) return isPlain(left) ? REAL : left;
  if (operator === '/') return typeOfDimension(left.dimension.per(right.dimension));
  return isPlain(left) ? right : typeOfDimension(left.dimension.times(right.dimension));
}
