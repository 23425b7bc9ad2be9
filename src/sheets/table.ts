import type { TextEncoding } from './decode-text.ts';

/** Null is an empty cell. Every cell of a text file is a string. `fault` says why a workbook's cell has no value. */
export type Cell = string | number | boolean | null | { readonly fault: string };

export type WrittenCell = string | number | boolean | null;

export const SEPARATORS = ['\t', ';', ',', '|'] as const;
export type Separator = (typeof SEPARATORS)[number];

export type Orientation = 'vertical' | 'horizontal';

/**
 * Settles numbers such as `1,234` and `1.234`; all others have one reading only.
 * `unknown` takes the full stop for a decimal mark and refuses the comma; `unclear` refuses both.
 */
export type DecimalMark = '.' | ',' | 'unknown' | 'unclear';

export type WorkbookFormat = 'xlsx' | 'xls' | 'ods';

/** What a person may correct in an import preview. Whatever is left out is worked out from the file. */
export interface ReadOptions {
  readonly encoding?: TextEncoding;
  readonly separator?: Separator;
  readonly decimalMark?: '.' | ',';
  /** A name, or a number from 1. By default the first visible sheet that is no mere cover. */
  readonly sheet?: string | number;
  readonly orientation?: Orientation;
  /** From 1; in a horizontal table it counts the file's columns. */
  readonly headerRow?: number;
}

export type Source =
  | { readonly format: 'text'; readonly encoding: TextEncoding; readonly separator: Separator }
  | { readonly format: WorkbookFormat; readonly sheet: string; readonly sheetNames: readonly string[] };

export type Reading = Source & {
  readonly orientation: Orientation;
  readonly headerRow: number;
  readonly decimalMark: DecimalMark;
};

export interface Column {
  readonly name: string;
  /** A symbol that `findUnit` knows. */
  readonly unit?: string;
  /** Where the file has it, from 0. */
  readonly position: number;
  readonly decimalMark: DecimalMark;
}

/** Plain data, which survives JSON. A row is a configuration, whatever the orientation, with a cell for each column. */
export interface Table {
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Cell[])[];
  /** Where the file has each row, from 0. */
  readonly rowPositions: readonly number[];
  readonly reading: Reading;
  /** Guesses to check, and what the file holds and the table leaves out. */
  readonly warnings: readonly string[];
}

/** A place in a file, from 0. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

/** A file's cells as a spreadsheet shows them. Rows may differ in length. */
export interface Grid {
  readonly cells: Cell[][];
  readonly merges: readonly { readonly first: Place; readonly last: Place }[];
  readonly source: Source;
  /** Guesses about the file that its owner should check. */
  readonly warnings: readonly string[];
}

export interface Edit extends Place {
  readonly value: WrittenCell;
}

function columnLetters(column: number): string {
  return (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
}

export function addressOf({ row, column }: Place): string {
  return `${columnLetters(column)}${row + 1}`;
}

/** The place in the file of a row's and a column's positions. */
export function placeIn(orientation: Orientation, row: number, column: number): Place {
  return orientation === 'vertical' ? { row, column } : { row: column, column: row };
}

/** `B7`, as a spreadsheet shows the cell at this row and column of the table, both from 0. */
export function cellAddress(table: Table, row: number, column: number): string {
  return addressOf(placeIn(table.reading.orientation, table.rowPositions[row]!, table.columns[column]!.position));
}
