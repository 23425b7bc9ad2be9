import type { Rational } from '../rational.ts';
import { stepOf } from './precision.ts';
import type { Precision, Step } from './precision.ts';
import { amountOf, splitIntoTerms } from './terms.ts';
import type { ValueFormat } from './value-format.ts';

/** `raiseMm` is measured from the value's base line. Every other figure is a ratio to the character height. */
export type Piece =
  | { kind: 'sign' | 'term'; text: string; raiseMm: number }
  | { kind: 'suffix'; text: string; raiseMm: number; height: number }
  | { kind: 'decimals'; text: string; raiseMm: number; offsetX: number }
  | {
      kind: 'fraction';
      text: string;
      raiseMm: number;
      numerator: string;
      denominator: string;
      stacked: boolean;
      height: number;
      offsetX: number;
      offsetY: number;
      /** Between numerator and denominator. */
      gap: number;
    };

export interface ValueLayout {
  readonly text: string;
  /** From left to right. */
  readonly pieces: readonly Piece[];
}

type TermNumber = 1 | 2 | 3;

const greatestDivisor = (a: bigint, b: bigint): bigint => (b === 0n ? a : greatestDivisor(b, a % b));

function termPiece(count: bigint, term: TermNumber, format: ValueFormat): Piece {
  const separator = format.NDExise === 2 ? format.NDSep1000 : '';
  const text = String(count).replace(/\B(?=(\d{3})+$)/g, () => separator);
  return { kind: 'term', text, raiseMm: format[`NDValPos_${term}`] };
}

function suffixPieces(term: TermNumber, format: ValueFormat): Piece[] {
  const text = format[`NDSepar_${term}`];
  const raiseMm = format[`NDValPos_${term}`] + format[`NDSepPos_${term}`];
  return text ? [{ kind: 'suffix', text, raiseMm, height: format[`NDSepScl_${term}`] }] : [];
}

function fractionPiece({ top, bottom }: Rational, format: ValueFormat): Piece {
  const divisor = greatestDivisor(top, bottom);
  const [numerator, denominator] = [String(top / divisor), String(bottom / divisor)];
  return {
    kind: 'fraction',
    text: `${numerator}/${denominator}`,
    raiseMm: format.NDValPos_1,
    numerator,
    denominator,
    stacked: format.NDTypFrac === 2,
    height: format.NDResScl,
    offsetX: format.NDRestX,
    offsetY: format.NDRestY,
    gap: format.NDOperY,
  };
}

/** The denominator is a power of ten. */
function decimalPieces({ top, bottom }: Rational, format: ValueFormat): Piece[] {
  const all = String(bottom + top).slice(1);
  const digits = format.NDFinZer === 2 ? all : all.replace(/0+$/, '');
  const text = format.NDSepNum + digits;
  return digits ? [{ kind: 'decimals', text, raiseMm: format.NDValPos_1, offsetX: format.NDRestX }] : [];
}

function lastTermPieces(last: Rational, isFirst: boolean, format: ValueFormat, step: Step): Piece[] {
  const count = last.top / last.bottom;
  const rest = { top: last.top % last.bottom, bottom: last.bottom };
  const term = termPiece(count, 1, format);
  const suffix = suffixPieces(1, format);
  if (last.top === 0n && !isFirst && format.NDNulOther === 1) return [];
  if (!step.fractional) {
    const decimals = decimalPieces(rest, format);
    const bare = count === 0n && decimals.length > 0 && format.NDNulFac_2 === 1;
    return [...(bare ? [] : [term]), ...decimals, ...suffix];
  }
  if (rest.top === 0n) return [term, ...suffix];
  const fraction = fractionPiece(rest, format);
  if (count === 0n && (isFirst ? format.NDNulFac_1 : format.NDNulOther) === 1) return [fraction, ...suffix];
  return format.NDSepDen === 1 ? [term, ...suffix, fraction] : [term, fraction, ...suffix];
}

/** Lays out the size of `value` after `sign`, which a value that rounds to zero goes without. */
export function layOutSigned(sign: string, value: number, format: ValueFormat, step: Step): ValueLayout {
  const { leading, last } = splitIntoTerms(amountOf(value, format), format, step);
  const pieces: Piece[] = [];
  leading.forEach((count, index) => {
    const term = (format.NDFact - index) as TermNumber;
    if (count === 0n && (pieces.length === 0 ? format.NDNulFac_1 : format.NDNulOther) === 1) return;
    pieces.push(termPiece(count, term, format), ...suffixPieces(term, format));
  });
  pieces.push(...lastTermPieces(last, pieces.length === 0, format, step));
  const spaced = pieces.map(({ kind, text }, index) => (kind === 'fraction' && index > 0 ? ` ${text}` : text));
  if (!sign || (last.top === 0n && leading.every((count) => count === 0n))) return { text: spaced.join(''), pieces };
  return {
    text: sign + spaced.join(''),
    pieces: [{ kind: 'sign', text: sign, raiseMm: pieces[0]!.raiseMm }, ...pieces],
  };
}

/** An SI value as a dimension shows it. */
export function layOutValue(value: number, format: ValueFormat, precision: Precision = format.precision): ValueLayout {
  return layOutSigned(value < 0 ? '-' : '', value, format, stepOf(precision));
}
