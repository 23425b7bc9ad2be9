import { KnurlError } from '../errors/knurl-error.ts';
import { enforceLimit } from '../errors/limits.ts';
import type { Grid, ReadOptions } from './table.ts';
import { readTextGrid } from './text-grid.ts';
import { readWorkbookGrid } from './workbook-grid.ts';
import { isWorkbook, required, workbookFormatOf } from './workbook-library.ts';
import type { WorkbookLibrary } from './workbook-library.ts';

export interface SheetFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Puts the file's name before the message of any refusal. */
export function naming<Result>(fileName: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof KnurlError ? error.within(fileName) : error;
  }
}

/** A file's cells before any header is looked for: what a preview shows when the table is refused. */
export function readGrid({ name, bytes }: SheetFile, options: ReadOptions = {}, library?: WorkbookLibrary): Grid {
  enforceLimit('fileBytes', bytes.length);
  if (isWorkbook(bytes)) return readWorkbookGrid(bytes, options.sheet, required(library));
  const grid = readTextGrid(name, bytes, options);
  if (grid.cells.every((row) => row.length === 0)) throw new KnurlError('bad-file', 'The file is empty.');
  // Many programs export separated text under a workbook's name, but anything else so named is junk.
  if (workbookFormatOf(name) && grid.cells.filter((row) => row.length > 1).length < 2)
    throw new KnurlError('bad-file', 'The file is no workbook, or is damaged.');
  return grid;
}
