import { KnurlError } from '../errors/knurl-error.ts';
import { enforceLimit } from '../errors/limits.ts';
import { isNumberText } from './number-text.ts';
import type { Separator } from './table.ts';

/** Text that a spreadsheet would run, after any apostrophes that already guard it. */
const FORMULA = /^'*\s*[=+\-@]/;

export interface DelimitedRow {
  readonly cells: (string | null)[];
  /** Where each field starts in the text, and then where the row ends. */
  readonly offsets: number[];
  /** A quote opens and never closes. */
  unclosed?: boolean;
}

function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

function unguarded(text: string): string {
  // Exports write ="007" to keep a spreadsheet from dropping the zeros.
  if (text[0] === '=') return /^="([^"]+)"$/.exec(text)?.[1] ?? text;
  return text[0] === "'" && FORMULA.test(text) ? text.slice(1) : text;
}

/**
 * Splits text into rows. It differs from the CSV libraries in what real files and editing need: line endings may be
 * mixed, spaces count only inside quotes, a stray inch mark is text, and each field's place is known.
 */
export function* delimitedRows(text: string, separator: Separator, from = 0): Generator<DelimitedRow> {
  const fieldEnd = new RegExp(`[${separator}\\r\\n]|$`, 'g');
  const endFrom = (start: number) => {
    fieldEnd.lastIndex = start;
    return fieldEnd.exec(text)!.index;
  };
  let row: DelimitedRow = { cells: [], offsets: [] };
  for (let at = from; at < text.length || row.cells.length > 0;) {
    let end = endFrom(at);
    let field = text.slice(at, end).trim();
    if (field[0] === '"') {
      const open = text.indexOf('"', at);
      const close = closingQuote(text, open + 1);
      if (close < 0) row.unclosed = true;
      else if (text.slice(close + 1, endFrom(close + 1)).trim() === '') {
        field = text.slice(open + 1, close).replaceAll('""', '"');
        end = endFrom(close + 1);
      }
    }
    row.cells.push(field.trim() === '' ? null : unguarded(field));
    row.offsets.push(at);
    enforceLimit('tableCells', row.cells.length);
    at = end + (text.startsWith('\r\n', end) ? 2 : 1);
    if (text[end] === separator) continue;
    row.offsets.push(end);
    yield row;
    row = { cells: [], offsets: [] };
  }
}

/** Every row's cells, without the empty ones at its end. */
export function delimitedCells(text: string, separator: Separator, from = 0): (string | null)[][] {
  const rows: (string | null)[][] = [];
  let count = 0;
  for (const { cells, unclosed } of delimitedRows(text, separator, from)) {
    const line = rows.push(cells);
    if (unclosed) throw new KnurlError('bad-file', `A quote opens in row ${line} and never closes.`, { line });
    while (cells.at(-1) === null) cells.pop();
    enforceLimit('tableCells', (count += cells.length || 1));
  }
  return rows;
}

/** A field that reads back as `text` and that no spreadsheet takes for a formula. */
export function textField(text: string): string {
  const signedNumber = /^[+-][\d.,]+(e[+-]?\d+)?$/i.test(text) && isNumberText(text);
  const guarded = FORMULA.test(text) && !signedNumber ? `'${text}` : text;
  return /["\t;,|\r\n]|^\s|\s$|^sep=|^[<{[%]/i.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}
