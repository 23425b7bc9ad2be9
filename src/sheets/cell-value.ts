import { KnurlError } from '../errors/knurl-error.ts';
import { quoted } from '../errors/suggestion.ts';
import { DIMENSIONLESS } from '../units/dimension.ts';
import { INTEGER, typeOfUnit, withArticle } from '../units/number-type.ts';
import type { NumberType } from '../units/number-type.ts';
import { tryReadQuantity } from '../units/read.ts';
import type { TypedQuantity } from '../units/read.ts';
import { denoised } from '../units/tolerance.ts';
import { findUnit, NO_UNIT, siUnitOf } from '../units/unit.ts';
import type { Unit } from '../units/unit.ts';
import { isDesignation } from './cell-unit.ts';
import { plainReadings } from './number-text.ts';
import { cellAddress } from './table.ts';
import type { Cell, DecimalMark, Table } from './table.ts';

export type CellType = NumberType | 'Boolean' | 'String';
export type CellValue = number | boolean | string;

const PERCENT: Unit = { symbol: '', dimension: DIMENSIONLESS, factor: { top: 1n, bottom: 100n } };

/** Spreadsheets write truth values in their user's language. */
const TRUE = /^(true|yes|1|wahr|vrai|verdadero|vero|waar|verdadeiro)$/i;
const FALSE = /^(false|no|0|falsch|faux|falso|onwaar)$/i;

const badCell = (message: string) => new KnurlError('table', message, { reason: 'BadCellType' });

/** A cell as a grid shows it. A number has the 15 digits that its spreadsheet shows. */
export function cellText(cell: Cell): string {
  if (typeof cell === 'number') return String(Number.isSafeInteger(cell) ? cell : Number(cell.toPrecision(15)));
  return cell === null ? '' : typeof cell === 'object' ? `(${cell.fault})` : String(cell);
}

/** Gives nothing for a cell that is no number. Refuses an ambiguous number and an unknown unit. */
export function tryCellQuantity(cell: Cell, bareUnit: Unit, decimalMark: DecimalMark): TypedQuantity | undefined {
  if (typeof cell === 'number') return tryReadQuantity(String(cell), bareUnit);
  if (typeof cell !== 'string') return undefined;
  const [reading, other] = plainReadings(cell, decimalMark);
  if (reading === undefined) return undefined;
  const percent = reading.endsWith('%');
  const quantity = tryReadQuantity(percent ? reading.slice(0, -1) : reading, percent ? PERCENT : bareUnit);
  if (quantity && other !== undefined)
    throw badCell(`${quoted(cell)} is ambiguous: it may be ${reading} or ${other}. Choose the decimal mark.`);
  return quantity && percent && quantity.unit === PERCENT ? { ...quantity, unit: NO_UNIT } : quantity;
}

/** A cell as a value of `type`, or nothing if it is empty. A bare number is in `unit`, or else in SI. */
export function convertCell(cell: Cell, type: CellType, decimalMark: DecimalMark, unit?: Unit): CellValue | undefined {
  if (cell === null) return undefined;
  if (typeof cell === 'object') throw badCell(`It holds ${cell.fault}. Mend it in the spreadsheet and save again.`);
  const text = cellText(cell);
  if (type === 'String') return text;
  if (type === 'Boolean') {
    if (TRUE.test(text.trim()) || FALSE.test(text.trim())) return TRUE.test(text.trim());
    throw badCell(`${quoted(text)} is neither true nor false.`);
  }
  const needed = withArticle(type.name);
  const quantity = tryCellQuantity(cell, unit ?? siUnitOf(type.dimension), decimalMark);
  if (!quantity) throw badCell(`${quoted(text)} is not ${needed}.`);
  if (quantity.unit.dimension !== type.dimension)
    throw badCell(`${quoted(text)} is ${withArticle(typeOfUnit(quantity.unit).name)}, and ${needed} is needed.`);
  if (type !== INTEGER) return quantity.value;
  if (!Number.isSafeInteger(denoised(quantity.value))) throw badCell(`${quoted(text)} is not ${needed}.`);
  return denoised(quantity.value);
}

/** Says which cell a refusal is about. */
export function inCell<Result>(describe: () => string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof KnurlError ? badCell(`Cell ${describe()}: ${error.message}`) : error;
  }
}

const described = (table: Table, row: number, column: number) => () =>
  `${cellAddress(table, row, column)} (${table.columns[column]!.name}, configuration ${row + 1})`;

/** Refuses a column whose unit cannot measure `type`. */
export function checkColumnUnit(columnName: string, unit: Unit | undefined, type: CellType): void {
  if (!unit || typeof type === 'string' || unit.dimension === type.dimension) return;
  const message = `Column ${quoted(columnName)} is in ${unit.symbol}, and ${withArticle(type.name)} is needed.`;
  throw new KnurlError('table', message, { reason: 'BadColumnType' });
}

/** The value at a row and column, both from 0; nothing if the cell is empty. `unit` replaces the column's own. */
export function cellValue(
  table: Table,
  row: number,
  column: number,
  type: CellType,
  unit = findUnit(table.columns[column]!.unit ?? ''),
): CellValue | undefined {
  const { name, decimalMark } = table.columns[column]!;
  checkColumnUnit(name, unit, type);
  return inCell(described(table, row, column), () => convertCell(table.rows[row]![column]!, type, decimalMark, unit));
}

/** For look-ups, which know no type: the cell's SI value, or nothing if it is no number. Ambiguity is refused. */
export function cellQuantity(
  table: Table,
  row: number,
  column: number,
  unit = findUnit(table.columns[column]!.unit ?? ''),
): TypedQuantity | undefined {
  return inCell(described(table, row, column), () => {
    try {
      const quantity = tryCellQuantity(table.rows[row]![column]!, unit ?? NO_UNIT, table.columns[column]!.decimalMark);
      return quantity && !isDesignation(quantity.unit) ? quantity : undefined;
    } catch (error) {
      // Text such as 42CrMo4 starts like a number with an unknown unit.
      if (error instanceof KnurlError && error.code === 'type') return undefined;
      throw error;
    }
  });
}
