import { KnurlError } from '../../errors/knurl-error.ts';
import { closest, didYouMean, quoted } from '../../errors/suggestion.ts';
import { findCellUnit } from '../../sheets/cell-unit.ts';
import type { Column, Table } from '../../sheets/table.ts';
import { findUnit } from '../../units/unit.ts';
import type { Unit } from '../../units/unit.ts';

export interface TableColumn extends Column {
  /** Chosen in Knurl, in place of the header's. */
  readonly chosenUnit?: string;
}

/** A document's copy of a table. It never changes, so what is worked out from it can be kept. */
export interface TableData extends Table {
  readonly columns: readonly TableColumn[];
}

/** The reasons of CATIA's design table interface. */
export type TableReason =
  | 'ColumnNamesNotUnique'
  | 'BadCellType'
  | 'BadColumnType'
  | 'NotAMagnitude'
  | 'ParameterNotAssociated'
  | 'AttributeProblem'
  | 'BadConfiguration'
  | 'ParseSheetError'
  | 'ParameterAlreadyAssociated'
  | 'ColumnAlreadyAssociated'
  | 'ColumnDoesntExist';

export const tableError = (reason: TableReason, message: string) => new KnurlError('table', message, { reason });

export const unitOf = ({ chosenUnit, unit }: TableColumn): Unit | undefined => findUnit(chosenUnit ?? unit ?? '');

/** From 0: the column of this exact name, or else the only one that differs in case alone. */
export function findColumn({ columns }: Table, name: string): number | undefined {
  const exact = columns.findIndex((column) => column.name === name);
  if (exact >= 0) return exact;
  const alike = [...columns.keys()].filter((index) => columns[index]!.name.toLowerCase() === name.toLowerCase());
  return alike.length === 1 ? alike[0] : undefined;
}

export function missingColumn({ columns }: Table, name: string): KnurlError {
  const names = columns.map((column) => column.name);
  return tableError('ColumnDoesntExist', `The table has no column ${quoted(name)}.${didYouMean(closest(name, names))}`);
}

export function requireColumn(data: Table, name: string): number {
  const column = findColumn(data, name);
  if (column === undefined) throw missingColumn(data, name);
  return column;
}

/** With no symbol, the header's unit counts again. */
export function withChosenUnit(data: TableData, index: number, symbol: string | undefined): TableData {
  const unit = symbol === undefined ? undefined : findCellUnit(symbol);
  if (symbol !== undefined && !unit) throw tableError('NotAMagnitude', `${quoted(symbol)} is not a unit.`);
  const column = data.columns[index]!;
  const chosenUnit = unit?.symbol === column.unit ? undefined : unit?.symbol;
  return chosenUnit === column.chosenUnit
    ? data
    : { ...data, columns: data.columns.with(index, { ...column, chosenUnit }) };
}

/** `units` gives symbols by the names of columns. */
export const withUnits = (data: TableData, units: Readonly<Record<string, string>>) =>
  Object.entries(units).reduce((own, [name, unit]) => withChosenUnit(own, requireColumn(own, name), unit), data);

/** Works something out once for each object. */
export function remembered<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  const known = new WeakMap<Key, T>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key)!;
  };
}
