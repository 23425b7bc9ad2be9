import { findCellUnit } from './cell-unit.ts';
import type { Cell, DecimalMark } from './table.ts';

const LONGEST_NUMBER = 400;
/** Sign, digits with their marks, and what follows. An apostrophe or a space groups only before three digits. */
const PARTS = /^([+\-−–]?)\s*(\d{1,3}(?:[\s'’]\d{3})+(?![\d/"″])(?:[.,]\d*)?|[.,]?\d[\d.,]*)(.*)$/s;
/** ASCII as East Asian keyboards type it. */
const FULL_WIDTH = /[！-～]/g;
const TWO_READINGS = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** Western groups of three, or Indian groups of two before the last three. */
const GROUPED = { '.': /^[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d*)?$/, ',': /^[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/ };

function partsOf(text: string): { sign: string; digits: string; tail: string } | undefined {
  const match =
    text.length <= LONGEST_NUMBER
      ? PARTS.exec(text.replace(FULL_WIDTH, (wide) => wide.normalize('NFKC')).trim())
      : null;
  if (!match) return undefined;
  const [, sign = '', written = '', tail = ''] = match;
  const digits = written.replace(/[\s'’]/g, '');
  return { sign: sign === '' || sign === '+' ? '' : '-', digits, tail };
}

/** The only decimal mark with which these digits make a number; `either` if both do. */
function markOf(digits: string, tail: string): '.' | ',' | 'either' | 'none' | undefined {
  const marks = digits.replace(/\d/g, '');
  if (marks === '') return 'none';
  if (marks === '.' || marks === ',') return TWO_READINGS.test(digits) && !/^e[+-]?\d/i.test(tail) ? 'either' : marks;
  return GROUPED['.'].test(digits) ? '.' : GROUPED[','].test(digits) ? ',' : undefined;
}

function isNumberTail(tail: string): boolean {
  const unit = tail.replace(/^e[+-]?\d+/i, '').trim();
  return unit === '' || unit === '%' || findCellUnit(unit) !== undefined;
}

/** Whether the text is a number in any notation, with or without a unit. */
export function isNumberText(text: string): boolean {
  const parts = partsOf(text);
  return parts !== undefined && markOf(parts.digits, parts.tail) !== undefined && isNumberTail(parts.tail);
}

export function isNumberCell(cell: Cell | undefined): boolean {
  return typeof cell === 'number' || (typeof cell === 'string' && isNumberText(cell));
}

export function hasTwoReadings(digits: string): boolean {
  return TWO_READINGS.test(digits.replace('-', ''));
}

/** What a number's text shows about its writer's notation. `grouped` text leaves no doubt that it is a number. */
export function notationOf(text: string): { mark: '.' | ',' | 'either'; grouped: boolean } | undefined {
  const parts = partsOf(text);
  const mark = parts && markOf(parts.digits, parts.tail);
  if (!parts || !mark || mark === 'none' || !isNumberTail(parts.tail)) return undefined;
  return { mark, grouped: /[.,].*[.,]/.test(parts.digits) };
}

/** The ways to read the text, each with a full stop and no grouping: two if it is ambiguous, none if it is no number. */
export function plainReadings(text: string, decimalMark: DecimalMark): string[] {
  const parts = partsOf(text);
  const mark = parts && markOf(parts.digits, parts.tail);
  if (!parts || !mark) return [];
  const { sign, digits, tail } = parts;
  const readWith = (decimal: string) =>
    sign + digits.replaceAll(decimal === ',' ? '.' : ',', '').replace(',', '.') + tail;
  if (mark !== 'either') return [readWith(mark)];
  if (decimalMark === '.' || decimalMark === ',') return [readWith(decimalMark)];
  if (decimalMark === 'unknown' && digits.includes('.')) return [readWith('.')];
  return [readWith('.'), readWith(',')];
}
