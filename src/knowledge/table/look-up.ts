import { KnurlError } from '../../errors/knurl-error.ts';
import type { Comparison } from '../../language/check/checked.ts';
import { COMPARISONS } from '../../language/run/arithmetic.ts';
import { cellQuantity, cellText, convertCell } from '../../sheets/cell-value.ts';
import type { Cell } from '../../sheets/table.ts';
import { nearlyEqual } from '../../units/tolerance.ts';
import { remembered, unitOf } from './table-data.ts';
import type { TableData } from './table-data.ts';

/** Rows and columns count from 0 here, and a number is SI. */

export type Literal = number | string | boolean;

export interface Criterion {
  readonly column: number;
  readonly comparison: Comparison;
  readonly value: Literal;
}

/** NaN for a cell that is no number, or does not exist. */
export function numberAt(data: TableData, row: number, column: number): number {
  if (data.rows[row]?.[column] === undefined) return NaN;
  return cellQuantity(data, row, column, unitOf(data.columns[column]!))?.value ?? NaN;
}

const readColumns = remembered<TableData, Map<number, Float64Array>>(() => new Map());

/** Read once for each column. */
export function numbersIn(data: TableData, column: number): Float64Array {
  const known = readColumns(data);
  if (!known.has(column))
    known.set(
      column,
      Float64Array.from(data.rows, (_, row) => numberAt(data, row, column)),
    );
  return known.get(column)!;
}

export function booleanOf(cell: Cell): boolean | undefined {
  try {
    return convertCell(cell, 'Boolean', '.') as boolean | undefined;
  } catch (error) {
    if (error instanceof KnurlError) return undefined;
    throw error;
  }
}

export function cellEquals(data: TableData, row: number, column: number, value: Literal): boolean {
  const cell = data.rows[row]?.[column];
  if (cell === undefined) return false;
  if (typeof value === 'number') return nearlyEqual(numberAt(data, row, column), value);
  return (typeof value === 'string' ? cellText(cell) : booleanOf(cell)) === value;
}

/** The first row that meets all the criteria and lies closest to their bounds, the earlier criteria first; or -1. */
export function closestRow(data: TableData, criteria: readonly Criterion[]): number {
  let rows = [...data.rows.keys()];
  for (const { column, comparison, value } of criteria) {
    if (typeof value === 'number') {
      const numbers = numbersIn(data, column);
      rows = rows.filter((row) => !Number.isNaN(numbers[row]) && COMPARISONS[comparison](numbers[row]!, value));
    } else {
      rows = rows.filter((row) => cellEquals(data, row, column, value) === (comparison !== '<>'));
    }
  }
  for (const { column, value } of criteria) {
    if (typeof value !== 'number' || rows.length < 2) continue;
    const numbers = numbersIn(data, column);
    const distance = (row: number) => Math.abs(numbers[row]! - value);
    const best = rows.reduce((closest, row) => (distance(row) < distance(closest) ? row : closest));
    rows = rows.filter(
      (row) => nearlyEqual(numbers[row]!, numbers[best]!) || nearlyEqual(distance(row), distance(best)),
    );
  }
  return rows[0] ?? -1;
}
