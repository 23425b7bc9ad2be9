import { enforceLimit } from '../errors/limits.ts';
import { delimitedRows } from './delimited.ts';

/** The rectangle of cells that a spreadsheet put on the clipboard. Empty cells and rows keep their places. */
export function readPastedBlock(text: string): (string | null)[][] {
  const rows: (string | null)[][] = [];
  let width = 0;
  for (const { cells } of delimitedRows(text, '\t')) {
    width = Math.max(width, cells.length);
    enforceLimit('tableCells', rows.push(cells) * width);
  }
  return rows.map((cells) => Array.from({ length: width }, (_, column) => cells[column] ?? null));
}
