import { KnurlError } from '../errors/knurl-error.ts';
import { enforceLimit } from '../errors/limits.ts';
import { exactText } from '../units/show.ts';
import type { Unit } from '../units/unit.ts';
import { headingText } from './header.ts';
import type { Heading } from './header.ts';
import { naming, readGrid } from './read-grid.ts';
import type { SheetFile } from './read-grid.ts';
import { placeIn } from './table.ts';
import type { Edit, Orientation, Table, WrittenCell } from './table.ts';
import { required, workbookFormatOf } from './workbook-library.ts';
import type { WorkbookLibrary } from './workbook-library.ts';
import { editText, writeText } from './write-text.ts';
import { editWorkbook, writeWorkbook } from './write-workbook.ts';

type Rows = readonly (readonly WrittenCell[])[];

export interface EditedFile {
  readonly bytes: Uint8Array;
  /** What the file lost on the way, for the user to see before it replaces the original. */
  readonly warnings: readonly string[];
}

/** The cell for an SI value in a column of `unit`: a number, or text where only that reads back exactly. */
export function quantityCell(value: number, unit?: Unit): WrittenCell {
  if (!unit) return value;
  const text = exactText(value, unit);
  const number = Number(text.slice(0, text.length - unit.symbol.length));
  return Number.isFinite(number) && `${number}${unit.symbol}` === text.replace(/e(?=\d)/, 'e+') ? number : text;
}

/** Writes cells in the format that the name's extension asks for. `library` is needed if `workbookFormatOf` is one. */
export function writeCells(fileName: string, cells: Rows, library?: WorkbookLibrary): Uint8Array {
  return naming(fileName, () => {
    const count = cells.reduce((sum, row) => sum + row.length, 0);
    enforceLimit('tableCells', count);
    const format = workbookFormatOf(fileName);
    if (format) return writeWorkbook(cells, format, required(library));
    if (/\.(csv|txt|tsv)$/i.test(fileName)) return writeText(cells, /\.csv$/i.test(fileName) ? ',' : '\t');
    throw new KnurlError('unsupported', 'A table is written as .xlsx, .xls, .ods, .csv, .tsv or .txt.');
  });
}

export function writeTable(
  fileName: string,
  { columns, rows, orientation }: { columns: readonly Heading[]; rows: Rows; orientation?: Orientation },
  library?: WorkbookLibrary,
): Uint8Array {
  const lines = [columns.map(headingText), ...rows];
  const cells = orientation === 'horizontal' ? columns.map((_, at) => lines.map((line) => line[at] ?? null)) : lines;
  return writeCells(fileName, cells, library);
}

/**
 * Changes cells of the file that `table` was read from; read the result to get the new table. Rows and columns are
 * the table's, from 0. Row -1 is the header, and a row or column past the last is added after all that the file holds.
 */
export function editTable(
  file: SheetFile,
  table: Table,
  edits: readonly Edit[],
  library?: WorkbookLibrary,
): EditedFile {
  return naming(file.name, () => {
    const { reading, rows, columns } = table;
    const grows = edits.some(({ row, column }) => row >= rows.length || column >= columns.length);
    const cells = grows ? readGrid(file, { ...reading, decimalMark: undefined }, library).cells : [];
    const width = cells.reduce((widest, line) => Math.max(widest, line.length), 0);
    const free = placeIn(reading.orientation, cells.findLastIndex((line) => line.length > 0) + 1, width);
    const placed = edits.map(({ row, column, value }) => {
      if (!Number.isInteger(row) || !Number.isInteger(column) || row < -1 || column < 0)
        throw new KnurlError('out-of-range', `The table has no row ${row + 1}, column ${column + 1}.`);
      enforceLimit('tableCells', Math.max(row + 1, rows.length, 1) * Math.max(column + 1, columns.length));
      const line = row < 0 ? reading.headerRow - 1 : (table.rowPositions[row] ?? free.row + row - rows.length);
      const position = columns[column]?.position ?? free.column + column - columns.length;
      return { ...placeIn(reading.orientation, line, position), value };
    });
    if (reading.format !== 'text') return editWorkbook(file.bytes, reading.sheet, placed, required(library));
    const decimalComma =
      reading.decimalMark === ',' || (reading.decimalMark === 'unclear' && reading.separator === ';');
    return { bytes: editText(file.bytes, { ...reading, decimalComma }, placed), warnings: [] };
  });
}
