import { KnurlError } from '../errors/knurl-error.ts';
import { closest, didYouMean, quoted } from '../errors/suggestion.ts';
import { commonUnitSymbols } from './magnitude.ts';
import { typeOfUnit, withArticle } from './number-type.ts';
import type { NumberType } from './number-type.ts';
import { fromDecimal, negated, over, plus, times, toDouble } from './rational.ts';
import type { Rational } from './rational.ts';
import { findUnit, toSI } from './unit.ts';
import type { Unit } from './unit.ts';

export interface TypedQuantity {
  /** In SI. */
  readonly value: number;
  readonly unit: Unit;
}

const FRACTION = String.raw`(?:(?<whole>\d+)(?:\s+|-))?(?<top>\d+)\s*/\s*(?<bottom>\d+)`;
const DECIMAL = String.raw`(?<decimal>(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)`;
const SYMBOL = String.raw`(?<symbol>''|['"′″’”]|[°º][CF]?|[℃℉]|[\p{L}_][\p{L}\d_/*·^²³⁴]*)?`;
const TERM = new RegExp(String.raw`(?:${FRACTION}|${DECIMAL})\s*${SYMBOL}\s*`, 'uy');
const LONGEST_TEXT = 400;

const EVERYDAY_SYMBOLS: Readonly<Record<string, string>> = {
  '°': 'deg',
  '°C': 'Cdeg',
  '°F': 'Fdeg',
  '′': 'ft',
  '″': 'in',
  degree: 'deg',
  degrees: 'deg',
  inches: 'in',
  feet: 'ft',
  lbs: 'lb',
  sec: 's',
  hp: 'HP',
  Nm: 'Nxm',
  Nmm: 'Nxmm',
  kNm: 'kNxm',
  Wh: 'Wxh',
  kWh: 'kWxh',
  Ω: 'Ohm',
  kΩ: 'kOhm',
  MΩ: 'MOhm',
  mΩ: 'mOhm',
};
const MARKS: Readonly<Record<string, string>> = { "'": '′', '’': '′', '"': '″', '”': '″', "''": '″' };
const ARC_PARTS: Readonly<Record<string, bigint>> = { '′': 60n, '″': 3600n };

/** A unit as people write it outside scripts, where `N/mm²` and `°` are also understood. */
export function findTypedUnit(written: string): Unit | undefined {
  if (Object.hasOwn(MARKS, written)) return findTypedUnit(MARKS[written]!);
  // Spanish and Portuguese keyboards have º in place of °.
  const plain = Object.hasOwn(EVERYDAY_SYMBOLS, written) ? written : written.replace('º', '°').normalize('NFKC');
  if (Object.hasOwn(EVERYDAY_SYMBOLS, plain)) return findUnit(EVERYDAY_SYMBOLS[plain]!);
  return findUnit(plain.replaceAll('/', '_').replace(/[*·]/g, 'x').replaceAll('^', ''));
}

interface Term {
  amount: Rational;
  symbol?: string;
}

function termsOf(text: string): Term[] | undefined {
  const terms: Term[] = [];
  for (TERM.lastIndex = 0; TERM.lastIndex < text.length;) {
    const groups = TERM.exec(text)?.groups;
    if (!groups) return undefined;
    const { whole = '0', top = '', bottom = '', decimal, symbol } = groups;
    if (decimal === undefined && Number(bottom) === 0) return undefined;
    const amount = decimal
      ? fromDecimal(decimal)
      : plus(fromDecimal(whole), over(fromDecimal(top), fromDecimal(bottom)));
    terms.push({ amount, symbol });
    // The hyphen of 5'-6".
    if (/^['’′]$/.test(symbol ?? '')) TERM.lastIndex += /^-\s*(?=\d)/.exec(text.slice(TERM.lastIndex))?.[0].length ?? 0;
  }
  return terms.length === 1 || (terms.length > 1 && terms.every((term) => term.symbol)) ? terms : undefined;
}

function unitOfTerm(symbol: string, inAngle: boolean): Unit {
  const mark = Object.hasOwn(MARKS, symbol) ? MARKS[symbol]! : symbol;
  if (inAngle && Object.hasOwn(ARC_PARTS, mark)) {
    const degree = findUnit('deg')!;
    return { ...degree, factor: over(degree.factor, { top: ARC_PARTS[mark]!, bottom: 1n }) };
  }
  const unit = findTypedUnit(symbol);
  if (unit) return unit;
  throw new KnurlError('type', `${quoted(symbol)} is not a unit.${didYouMean(closest(symbol, commonUnitSymbols()))}`);
}

/**
 * Reads `25`, `1in`, `-1 1/2in`, `5' 6"` or `30°15'`. A bare number takes `bareUnit`.
 * Gives nothing for text that is no number at all.
 */
export function tryReadQuantity(written: string, bareUnit: Unit): TypedQuantity | undefined {
  if (written.length > LONGEST_TEXT) return undefined;
  const [, sign, text = ''] = /^\s*([+\-−]?)\s*(.*)$/s.exec(written) ?? [];
  const terms = termsOf(text);
  if (!terms) return undefined;
  const inAngle = /^[°º]$/.test(terms[0]!.symbol ?? '') || bareUnit.dimension === findUnit('deg')!.dimension;
  const units = terms.map(({ symbol }) => (symbol ? unitOfTerm(symbol, inAngle) : bareUnit));
  const last = units.at(-1)!;
  if (units.length > 1 && units.some((unit) => unit.dimension !== last.dimension || unit.offset)) return undefined;
  // Each term is a part of the one before, so 10mm 20mm is two values and no sum.
  if (units.some((unit, i) => i > 0 && toDouble(unit.factor) >= toDouble(units[i - 1]!.factor))) return undefined;
  const total = terms.map(({ amount }, i) => times(amount, over(units[i]!.factor, last.factor))).reduce(plus);
  const value = toSI(sign === '' || sign === '+' ? total : negated(total), last) + 0;
  if (!Number.isFinite(value)) throw new KnurlError('out-of-range', `${quoted(written.trim())} is too large.`);
  return { value, unit: findUnit(last.symbol) ?? last };
}

/** Reads a value that must be of `type`. */
export function readQuantity(written: string, type: NumberType, bareUnit: Unit): TypedQuantity {
  const quantity = tryReadQuantity(written, bareUnit);
  if (quantity?.unit.dimension === type.dimension) return quantity;
  const subject = quoted(written.trim());
  if (quantity) {
    const found = withArticle(typeOfUnit(quantity.unit).name);
    throw new KnurlError('type', `${subject} is ${found}, and ${withArticle(type.name)} is needed.`);
  }
  const hint = /\d,\d/.test(written)
    ? 'Write decimals with a full stop and leave out thousands separators.'
    : `Write a number, such as 25${bareUnit.symbol}.`;
  throw new KnurlError('type', `${subject} is not ${withArticle(type.name)}. ${hint}`);
}
