import { asComputations } from '../../engine/computation.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { Document } from '../../model/document.ts';
import { cellText } from '../../sheets/cell-value.ts';
import { headingText } from '../../sheets/header.ts';
import { plainReadings } from '../../sheets/number-text.ts';
import type { Cell, Edit, Orientation, Table, WrittenCell } from '../../sheets/table.ts';
import { libraryToRead, libraryToWrite } from '../../sheets/workbook-library.ts';
import { editTable, writeTable } from '../../sheets/write-table.ts';
import type { DesignTable } from './design-table.ts';
import { readSource, requireFile, sourceState } from './source.ts';
import { keepingChosenUnits } from './synchronise.ts';
import { tableError } from './table-data.ts';
import type { TableColumn, TableData } from './table-data.ts';

/** Writes a file so that undo takes it back with the table, unless it has been written again since. */
export function writeUndoably(transaction: Transaction, document: Document, path: string, bytes: Uint8Array): string {
  const { host, journal } = transaction;
  const { files } = host;
  let [from, to]: (Uint8Array | undefined)[] = [files.get(path), bytes];
  const name = host.writeFile(transaction, path, bytes);
  journal.apply(document, () => {
    if (files.get(name) === from) files.set(name, to);
    [from, to] = [to, from];
  });
  return name;
}

const writable = (cell: Cell): WrittenCell => (cell !== null && typeof cell === 'object' ? cellText(cell) : cell);

/** The edits that turn what the file holds into `data`. Rows and columns are known by their places in the file. */
function editsBetween(inFile: Table, data: TableData): Edit[] {
  const edits: Edit[] = [];
  let width = inFile.columns.length;
  const columns = data.columns.map((own) => {
    const found = inFile.columns.findIndex(({ position }) => position === own.position);
    const column = found < 0 ? width++ : found;
    const value = headingText(own);
    if (found < 0 || headingText(inFile.columns[found]!) !== value) edits.push({ row: -1, column, value });
    return column;
  });
  const unmatched = new Map(inFile.rowPositions.map((position, row) => [position, row]));
  let height = inFile.rows.length;
  data.rows.forEach((cells, index) => {
    const row = unmatched.get(data.rowPositions[index]!) ?? height++;
    unmatched.delete(data.rowPositions[index]!);
    cells.forEach((cell, at) => {
      const before = inFile.rows[row]?.[columns[at]!] ?? null;
      const isFault = cell !== null && typeof cell === 'object';
      if (cell !== before && !isFault) edits.push({ row, column: columns[at]!, value: cell });
    });
  });
  for (const row of unmatched.values()) inFile.columns.forEach((_, column) => edits.push({ row, column, value: null }));
  return edits;
}

/** Puts the table's edits into its source file, and leaves the rest of that file as it is. */
export function writeSource(transaction: Transaction, table: DesignTable): void {
  const { host } = transaction;
  const { source } = table;
  const file = requireFile(host, source.file);
  if (!source.edited) return;
  if (sourceState(host, source) === 'changed') {
    const message = `${file.name} has changed since the table read it. Export the table, or synchronise it by force.`;
    throw tableError('AttributeProblem', message);
  }
  const inFile = readSource(host, file, source.options).data;
  const { bytes, warnings } = editTable(file, inFile, editsBetween(inFile, table.data), libraryToRead(file.bytes));
  const written = readSource(host, { name: source.file, bytes }, source.options);
  const shapeOf = ({ columns, rows }: Table) => JSON.stringify([columns.map(({ name }) => name), rows.length]);
  if (shapeOf(written.data) !== shapeOf(table.data)) {
    const message = `With these edits ${file.name} would be read with other rows or columns. Export the table instead.`;
    throw tableError('ParseSheetError', message);
  }
  table.setSource(transaction, written.source);
  // The values are the same, so nothing runs again but what an ambiguous number may have stopped.
  transaction.journal.set(table.sheet, 'data', keepingChosenUnits(table.data, written.data));
  for (const reader of asComputations([table, ...table.sheet.readers])) {
    if (reader.problem?.code === 'table') transaction.scheduler.schedule(reader);
  }
  writeUndoably(transaction, table.document, file.name, bytes);
  for (const warning of warnings) transaction.say('warning', `${file.name}: ${warning}`);
}

/** The same once the command's update is over, so that many edits write the file once. Without a file they stay here. */
export function writeSourceSoon(transaction: Transaction, table: DesignTable): void {
  transaction.afterUpdate(table, () => {
    if (!table.attached || sourceState(transaction.host, table.source) === 'absent') return;
    try {
      writeSource(transaction, table);
    } catch (error) {
      if (!(error instanceof KnurlError)) throw error;
      transaction.say('warning', `The edit stays in ${table.name} alone. ${error.message}`);
    }
  });
}

/** A number from a text file becomes a number, whatever its notation. Codes such as `007` and `1.10` stay text. */
function exportedCell(cell: Cell, { decimalMark }: TableColumn, numeric: boolean | undefined): WrittenCell {
  if (typeof cell !== 'string' || numeric === false) return writable(cell);
  const [reading, other] = plainReadings(cell, decimalMark);
  if (reading === undefined || other !== undefined) return cell;
  const number = Number(reading);
  if (Number.isFinite(number) && (numeric ?? String(number) === reading)) return number;
  // Without the rest of its file, 1.250mm could be read the other way.
  return /[.,]\d{3}(?!\d)/.test(cell) && !/^[\d.-]+$/.test(reading) ? reading.replace(/\.\d{3}(?!\d)/, '$&0') : cell;
}

/** The table alone, in the format that the name asks for. May throw `Pending`. */
export function exportTable(table: DesignTable, file: string, orientation?: Orientation): Uint8Array {
  const { data } = table;
  const columns = data.columns.map(({ name, unit, chosenUnit }) => ({ name, unit: chosenUnit ?? unit }));
  const numeric = columns.map(({ name, unit }) => {
    const kind = table.associationOf(name)?.parameter.valueType.kind;
    return kind ? kind === 'number' : unit ? true : undefined;
  });
  const rows = data.rows.map((row) => row.map((cell, at) => exportedCell(cell, data.columns[at]!, numeric[at])));
  return writeTable(file, { columns, rows, orientation }, libraryToWrite(file));
}
