import { numberAt } from '../../knowledge/table/look-up.ts';
import { findColumn, remembered, unitOf } from '../../knowledge/table/table-data.ts';
import type { TableData } from '../../knowledge/table/table-data.ts';
import { COMPARISONS } from '../../language/run/arithmetic.ts';
import { cellText, tryCellQuantity } from '../../sheets/cell-value.ts';
import { NO_UNIT } from '../../units/unit.ts';
import { unlessRefused } from '../refusal.ts';

export interface RowQuery {
  /** Words that a row must hold, and comparisons such as `Width > 20`. */
  readonly filter: string;
  readonly sort?: { readonly column: number; readonly descending: boolean };
}

const TERM = /(`[^`]+`|[^\s<>=!]+)\s*(<=|>=|!=|==?|<|>)\s*(\S*)|\S+/g;
const collator = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

/** An ambiguous cell, or a half-typed bound, is simply no number here. */
function orNaN(read: () => number | undefined): number {
  return unlessRefused(read) ?? NaN;
}

const readColumns = remembered<TableData, Map<number, Float64Array>>(() => new Map());

function numbersOf(data: TableData, column: number): Float64Array {
  const known = readColumns(data);
  const read = (_: unknown, row: number) => orNaN(() => numberAt(data, row, column));
  if (!known.has(column)) known.set(column, Float64Array.from(data.rows, read));
  return known.get(column)!;
}

const searchTexts = remembered(({ rows }: TableData) => rows.map((row) => row.map(cellText).join('\n').toLowerCase()));

function testOf(data: TableData, [term, name = '', sign = '', bound = '']: RegExpExecArray): (row: number) => boolean {
  const column = findColumn(data, name.replaceAll('`', ''));
  if (column === undefined) {
    const [texts, word] = [searchTexts(data), term.toLowerCase()];
    return (row) => texts[row]!.includes(word);
  }
  if (bound === '') return () => true;
  const holds = COMPARISONS[(sign === '=' ? '==' : sign.replace('!=', '<>')) as keyof typeof COMPARISONS];
  const number = orNaN(() => tryCellQuantity(bound, unitOf(data.columns[column]!) ?? NO_UNIT, '.')?.value);
  if (Number.isNaN(number)) return (row) => holds(collator.compare(cellText(data.rows[row]![column]!), bound), 0);
  const numbers = numbersOf(data, column);
  return (row) => !Number.isNaN(numbers[row]) && holds(numbers[row]!, number);
}

/** Numbers by value whatever their units, then text, then empty cells. */
function sorted(data: TableData, rows: number[], { column, descending }: NonNullable<RowQuery['sort']>): number[] {
  const numbers = numbersOf(data, column);
  const textOf = (row: number) => cellText(data.rows[row]![column]!);
  const groupOf = (row: number) => (!Number.isNaN(numbers[row]) ? 0 : data.rows[row]![column] === null ? 2 : 1);
  const within = (a: number, b: number) =>
    groupOf(a) === 0 ? numbers[a]! - numbers[b]! : collator.compare(textOf(a), textOf(b));
  return rows.sort((a, b) => groupOf(a) - groupOf(b) || (descending ? -within(a, b) : within(a, b)));
}

interface RowOrder {
  /** The rows to show, from 0. */
  readonly rows: readonly number[];
  /** Where each row of the table stands among them, or -1. */
  readonly places: Int32Array;
}

const lastOrders = new WeakMap<TableData, RowOrder & { key: string }>();

/** The last order is kept, so that scrolling and choosing a row do not depend on the table's length. */
export function rowOrder(data: TableData, { filter, sort }: RowQuery): RowOrder {
  const key = JSON.stringify([filter, sort]);
  const last = lastOrders.get(data);
  if (last?.key === key) return last;
  const tests = [...filter.matchAll(TERM)].map((term) => testOf(data, term));
  const kept = [...data.rows.keys()].filter((row) => tests.every((test) => test(row)));
  const rows = sort && sort.column < data.columns.length ? sorted(data, kept, sort) : kept;
  const places = new Int32Array(data.rows.length).fill(-1);
  rows.forEach((row, place) => (places[row] = place));
  lastOrders.set(data, { key, rows, places });
  return { rows, places };
}
