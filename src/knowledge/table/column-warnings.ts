import { KnurlError } from '../../errors/knurl-error.ts';
import { quoted } from '../../errors/suggestion.ts';
import { cellQuantity, tryCellQuantity } from '../../sheets/cell-value.ts';
import type { Cell, DecimalMark } from '../../sheets/table.ts';
import { DIMENSIONLESS } from '../../units/dimension.ts';
import { NO_UNIT } from '../../units/unit.ts';
import type { ValueType } from '../../units/value.ts';
import { remembered, unitOf } from './table-data.ts';
import type { TableData } from './table-data.ts';

const MAY_BE_AMBIGUOUS = /\d[.,]\d{3}(?!\d)/;

/** Looks at each column once, so that showing a table's problems does not depend on its length. */
function perColumn<T>(compute: (data: TableData, column: number) => T) {
  const answers = remembered<TableData, Map<number, T>>(() => new Map());
  return (data: TableData, column: number): T => {
    const known = answers(data);
    if (!known.has(column)) known.set(column, compute(data, column));
    return known.get(column)!;
  };
}

function isBareNumber(cell: Cell, decimalMark: DecimalMark): boolean {
  try {
    const quantity = tryCellQuantity(cell, NO_UNIT, decimalMark === ',' ? ',' : '.');
    return quantity !== undefined && quantity.unit.symbol === '' && quantity.value !== 0;
  } catch (error) {
    if (error instanceof KnurlError) return false;
    throw error;
  }
}

const hasBareNumber = perColumn(({ rows, columns }, column) =>
  rows.some((row) => isBareNumber(row[column]!, columns[column]!.decimalMark)),
);

/** Whether a column holds numbers that are read in SI only because nothing gives their unit. */
export function lacksUnit(data: TableData, column: number, type: ValueType): boolean {
  const measured = type.kind === 'number' && type.dimension !== DIMENSIONLESS;
  return measured && !unitOf(data.columns[column]!) && hasBareNumber(data, column);
}

/** What is said of a column's first number that has two readings, such as `1,234`. */
export const ambiguityIn = perColumn((data, column): string | undefined => {
  const { decimalMark } = data.columns[column]!;
  if (decimalMark === '.' || decimalMark === ',') return undefined;
  try {
    data.rows.forEach(({ [column]: cell }, row) => {
      const suspect = typeof cell === 'string' && (decimalMark === 'unclear' || cell.includes(','));
      if (suspect && MAY_BE_AMBIGUOUS.test(cell)) cellQuantity(data, row, column);
    });
    return undefined;
  } catch (error) {
    if (error instanceof KnurlError) return error.message;
    throw error;
  }
});

/** What to check in a column that drives a parameter of `type`. */
export function columnWarnings(data: TableData, column: number, type: ValueType): string[] {
  if (type.kind !== 'number') return [];
  const name = quoted(data.columns[column]!.name);
  const ambiguity = ambiguityIn(data, column);
  const unitless = `Column ${name} has no unit, so its numbers are read in ${type.dimension.symbol}. Set the column's unit.`;
  return [...(lacksUnit(data, column, type) ? [unitless] : []), ...(ambiguity ? [ambiguity] : [])];
}
