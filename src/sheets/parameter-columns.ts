import { KnurlError } from '../errors/knurl-error.ts';
import { cellText } from './cell-value.ts';
import { addressOf } from './table.ts';
import type { Cell, Source } from './table.ts';

export interface ParameterColumns {
  /** Where the file has each field, from 0. Only a header can add a unit or leave a field out. */
  readonly name: number;
  readonly value: number;
  readonly formula?: number;
  readonly comment?: number;
  readonly unit?: number;
  /** It says `Integer` beside a bare number that is no Real. */
  readonly type?: number;
  /** The first row that may hold a parameter, from 0. */
  readonly firstRow: number;
}

const HEADINGS = [
  /^(parameters?( ?names?)?|names?)$/i,
  /^(parameter )?values?$/i,
  /^(formula[es]?|expressions?|equations?)$/i,
  /^(comments?|descriptions?|notes?|remarks?)$/i,
  /^units?$/i,
];
const HEADER_ROWS = 20;
export const INTEGER_MARK = 'Integer';

/** A column that holds anything else is the user's own, or the rest of a text that was split. */
function typeColumn(rows: readonly (readonly Cell[])[], column: number): number | undefined {
  return rows.every((row) => (row[column] ?? INTEGER_MARK) === INTEGER_MARK) ? column : undefined;
}

/** A header places the columns by their names. Without one they come in order, after any empty margin. */
export function findParameterColumns(cells: readonly (readonly Cell[])[]): ParameterColumns {
  for (const [row, line] of cells.slice(0, HEADER_ROWS).entries()) {
    const [name, value, formula, comment, unit] = HEADINGS.map((heading) => {
      const position = line.findIndex((cell) => heading.test(cellText(cell).trim()));
      return position < 0 ? undefined : position;
    });
    if (name !== undefined && value !== undefined) {
      const ifUnnamed = (position: number) => ((line[position] ?? null) === null ? position : undefined);
      const rest = { formula: formula ?? ifUnnamed(value + 1), comment: comment ?? ifUnnamed(value + 2) };
      return { name, value, unit, ...rest, firstRow: row + 1 };
    }
    // Only titles stand above a header.
    if (line.filter((cell) => cell !== null).length > 1) break;
  }
  const starts = cells.map((line) => line.findIndex((cell) => cell !== null)).filter((start) => start >= 0);
  const margin = starts.reduce((least, start) => Math.min(least, start), Infinity);
  return {
    name: margin,
    value: margin + 1,
    formula: margin + 2,
    comment: margin + 3,
    type: typeColumn(cells, margin + 4),
    firstRow: 0,
  };
}

/** Names the first cell of each column that is not read. Refuses one that may be the rest of a list or formula. */
export function strayColumnWarnings(
  cells: readonly (readonly Cell[])[],
  { firstRow, ...fields }: ParameterColumns,
  source: Source,
): string[] {
  const seen = new Set(Object.values(fields));
  const maySplit = source.format === 'text' && source.separator !== '\t';
  const headerWidth = cells[firstRow - 1]?.length ?? 0;
  const warnings: string[] = [];
  cells.forEach((line, row) => {
    if (row < firstRow) return;
    line.forEach((cell, column) => {
      if (cell === null || seen.has(column)) return;
      seen.add(column);
      const subject = `Cell ${addressOf({ row, column })} is outside the four columns (name, value, formula, comment)`;
      if (maySplit && column >= headerWidth) {
        const message = `${subject}. Put text that holds the separator in quotes.`;
        throw new KnurlError('bad-file', message, { line: row + 1 });
      }
      warnings.push(`${subject}, so its column is left out.`);
    });
  });
  return warnings;
}
