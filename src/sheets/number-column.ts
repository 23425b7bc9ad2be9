import type { TypedQuantity } from '../units/read.ts';
import { cellQuantity } from './cell-value.ts';
import type { Cell, Table } from './table.ts';

const isCode = (cell: Cell) => typeof cell === 'string' && /^0\d/.test(cell);

/**
 * The numbers of a column that no parameter gives a type, or nothing if it is a column of text: one without a unit
 * that holds a word, or a code such as `007`. Refuses an ambiguous number.
 */
export function quantitiesIn(table: Table, column: number): (TypedQuantity | undefined)[] | undefined {
  const hasUnit = table.columns[column]!.unit !== undefined;
  const quantities = [];
  for (const [row, { [column]: cell = null }] of table.rows.entries()) {
    const quantity = cellQuantity(table, row, column);
    if (!hasUnit && cell !== null && (!quantity || isCode(cell))) return undefined;
    quantities.push(quantity);
  }
  return quantities;
}
