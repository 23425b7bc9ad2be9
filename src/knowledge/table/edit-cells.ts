import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { enforceLimit } from '../../errors/limits.ts';
import { quoted } from '../../errors/suggestion.ts';
import type { Parameter } from '../../model/parameter.ts';
import { parseHeading } from '../../sheets/header.ts';
import type { Cell, Edit, WrittenCell } from '../../sheets/table.ts';
import { quantityCell } from '../../sheets/write-table.ts';
import type { NumberType } from '../../units/number-type.ts';
import { DEFAULT_DISPLAY, displayUnit, exactText } from '../../units/show.ts';
import type { Unit } from '../../units/unit.ts';
import { requireFittingUnit } from './associations.ts';
import { valueIn } from './design-table.ts';
import type { DesignTable } from './design-table.ts';
import { tableError, unitOf } from './table-data.ts';
import type { TableColumn, TableData } from './table-data.ts';

/** The cell for an SI number in a column: bare where the column's unit fits, and otherwise with a unit of its own. */
export function numberCell(value: number, type: NumberType, columnUnit: Unit | undefined): WrittenCell {
  if (!type.magnitude || columnUnit?.dimension === type.dimension) return quantityCell(value, columnUnit);
  return exactText(value, displayUnit(type, DEFAULT_DISPLAY));
}

export function currentCell({ value, valueType }: Parameter, columnUnit: Unit | undefined): WrittenCell {
  if (valueType.kind === 'number') return numberCell(value as number, valueType, valueType.magnitude && columnUnit);
  return value === '' ? null : (value as string | boolean);
}

/** Typed text that is plainly a number is kept as one, so that a workbook can calculate with it. */
export function typedCell(value: WrittenCell): WrittenCell {
  if (typeof value !== 'string') return value;
  const text = value.trim();
  if (text === '') return null;
  return /^-?\d/.test(text) && String(Number(text)) === text ? Number(text) : text;
}

function commit(transaction: Transaction, table: DesignTable, data: TableData, associations = table.associations) {
  transaction.requireUnlocked(table);
  enforceLimit('tableCells', data.rows.length * data.columns.length);
  table.setData(transaction, data, associations);
  if (!table.source.edited) table.setSource(transaction, { ...table.source, edited: true });
}

/** Rows and columns count from 0. A row just past the last is added. */
export function editCells(transaction: Transaction, table: DesignTable, edits: readonly Edit[]): void {
  const { columns, reading } = table.data;
  const rows = [...table.data.rows];
  const rowPositions = [...table.data.rowPositions];
  const changed = edits.filter(({ row, column, value }) => {
    if (row < 0 || row > rows.length || column < 0 || column >= columns.length) {
      const size = `it has ${rows.length} configurations and ${columns.length} columns`;
      throw new KnurlError('out-of-range', `The table has no configuration ${row + 1}, column ${column + 1}: ${size}.`);
    }
    if (row === rows.length) {
      rowPositions.push((rowPositions.at(-1) ?? reading.headerRow - 1) + 1);
      rows.push(columns.map((): Cell => null));
    } else if (rows[row]![column] === value) return false;
    rows[row] = rows[row]!.with(column, value);
    return true;
  });
  if (changed.length === 0) return;
  const data = { ...table.data, rows, rowPositions };
  for (const { row, column } of changed) {
    // A file cannot keep an empty row, so the rows after it would change their numbers.
    if (rows[row]!.every((cell) => cell === null)) {
      throw tableError('BadConfiguration', `Configuration ${row + 1} would be empty. A row needs at least one value.`);
    }
    const association = table.associationOf(columns[column]!.name);
    if (association) valueIn(data, row, association);
  }
  commit(transaction, table, data);
}

/** Renames a column, from 0, or adds one just past the last. Its association stays. */
export function editHeading(transaction: Transaction, table: DesignTable, index: number, written: string): void {
  const { columns, rows, reading } = table.data;
  const { name, unit } = parseHeading(written);
  const before = columns[index];
  if (index < 0 || index > columns.length) {
    throw new KnurlError('out-of-range', `The table has no column ${index + 1}: it has ${columns.length}.`);
  }
  if (before?.name === name && before.unit === unit) return;
  if (name === '') throw tableError('ParseSheetError', 'A column needs a name.');
  if (columns.some((other) => other !== before && other.name === name)) {
    throw tableError('ColumnNamesNotUnique', `There is already a column named ${quoted(name)}.`);
  }
  const { position, decimalMark } = before ?? { position: columns.at(-1)!.position + 1, ...reading };
  const chosenUnit = before?.unit === unit ? before?.chosenUnit : undefined;
  const column: TableColumn = { name, unit, chosenUnit, position, decimalMark };
  const data = before
    ? { ...table.data, columns: columns.with(index, column) }
    : { ...table.data, columns: [...columns, column], rows: rows.map((row) => [...row, null]) };
  const associations = table.associations.map((own) => (own.column === before?.name ? { ...own, column: name } : own));
  for (const association of associations) requireFittingUnit(data, association);
  commit(transaction, table, data, associations);
}

/** A row of the associated parameters' present values, and of `given` cells. With neither, a copy of the last row. */
export function addRow(transaction: Transaction, table: DesignTable, given: ReadonlyMap<number, WrittenCell>): number {
  const { columns, rows } = table.data;
  let cells = columns.map((column, index) => {
    const parameter = table.associationOf(column.name)?.parameter;
    return given.has(index) ? given.get(index)! : parameter ? currentCell(parameter, unitOf(column)) : null;
  });
  if (cells.every((cell) => cell === null)) {
    cells = rows.at(-1)?.map((cell) => (typeof cell === 'object' ? null : cell)) ?? cells;
  }
  const edits = cells.map((value, column) => ({ row: rows.length, column, value }));
  editCells(transaction, table, edits);
  return rows.length + 1;
}

/** The chosen row stays chosen under its new number. */
export function removeRow(transaction: Transaction, table: DesignTable, configuration: number): void {
  const { data, chosen } = table;
  if (configuration > data.rows.length) {
    const message = `There is no configuration ${configuration}: the table has ${data.rows.length}.`;
    throw tableError('BadConfiguration', message);
  }
  const [rows, rowPositions] = [
    data.rows.toSpliced(configuration - 1, 1),
    data.rowPositions.toSpliced(configuration - 1, 1),
  ];
  commit(transaction, table, { ...data, rows, rowPositions });
  if (chosen >= configuration && !table.configuration.driver) {
    transaction.overwrite(table.configuration, chosen === configuration ? 0 : chosen - 1);
  }
}
