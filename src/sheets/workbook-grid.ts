import type { CellObject, ParsingOptions, WorkBook, WorkSheet } from 'xlsx';
import { KnurlError } from '../errors/knurl-error.ts';
import { enforceLimit } from '../errors/limits.ts';
import { checkArchive } from './archive.ts';
import { chooseSheet } from './choose-sheet.ts';
import type { Cell, Grid, WorkbookFormat } from './table.ts';
import { isZip } from './workbook-library.ts';
import type { WorkbookLibrary } from './workbook-library.ts';

// Without stubs, a formula that was never calculated would pass for an empty cell.
const PARSING: ParsingOptions = { dense: true, cellNF: true, cellText: false, cellHTML: false, sheetStubs: true };

const ERROR_NAMES: Readonly<Record<number, string>> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};

/** A few bytes of OpenDocument can repeat a cell a billion times, and the library would make every copy. */
function limitRepeatedCells(content: Uint8Array): void {
  let rowRepeats = 1;
  let cells = 0;
  for (const [tag, kind] of new TextDecoder().decode(content).matchAll(/<(?:\w+:)?table-(row|cell)\b[^<>]*>/g)) {
    const repeats = Number(/-repeated\s*=\s*["'](\d+)/.exec(tag)?.[1] ?? 1);
    if (kind === 'row') rowRepeats = repeats;
    else if (tag.includes('value-type')) enforceLimit('tableCells', (cells += repeats * rowRepeats));
  }
}

export function openWorkbook(
  bytes: Uint8Array,
  library: WorkbookLibrary,
  options: ParsingOptions = {},
): { book: WorkBook; format: WorkbookFormat } {
  const archive = isZip(bytes) ? checkArchive(bytes) : undefined;
  const content = archive?.files.get('content.xml');
  if (content) limitRepeatedCells(content);
  try {
    const book = library.read(archive?.stored ?? bytes, { type: 'array', ...PARSING, ...options });
    return { book, format: content ? 'ods' : archive ? 'xlsx' : 'xls' };
  } catch (error) {
    const locked = error instanceof Error && /password|encrypt/i.test(error.message);
    const cause = locked ? 'is protected by a password. Save a copy without it' : 'is no workbook, or is damaged';
    throw new KnurlError('bad-file', `The file ${cause}.`);
  }
}

export function cellsOf(sheet: WorkSheet | undefined): (CellObject | undefined)[][] {
  return sheet?.['!data'] ?? [];
}

function cellReader({ SSF }: WorkbookLibrary): (cell: CellObject | undefined) => Cell {
  const dateFormats = new Map<string, boolean>();
  return (cell) => {
    if (!cell) return null;
    const { t: type, v: value, z: format } = cell;
    if (type === 'e') return { fault: `the error ${ERROR_NAMES[Number(value)] ?? 'of a formula'}` };
    if (type === 'z' || value === undefined) return cell.f ? { fault: 'a formula that was never calculated' } : null;
    // Spaces around text are slips of the hand, unless the Text format keeps them as quotes do in a text file.
    if (typeof value === 'string') return value.trim() === '' ? null : format === '@' ? value : value.trim();
    if (value instanceof Date) return value.toISOString();
    if (typeof value === 'boolean') return value;
    if (!Number.isFinite(value)) return { fault: 'a number that is not finite' };
    if (typeof format !== 'string' || format === 'General') return value;
    // A code such as 007, kept as a number with a format.
    if (/^00+$/.test(format) && Number.isSafeInteger(value) && value >= 0)
      return String(value).padStart(format.length, '0');
    if (!dateFormats.has(format)) dateFormats.set(format, SSF.is_date(format));
    // A date's day count must not pass for a size: spreadsheets turn 1-2 and 1/2 into dates unasked.
    return dateFormats.get(format) ? SSF.format(/[dy]/i.test(format) ? 'yyyy-mm-dd' : '[h]:mm:ss', value) : value;
  };
}

export function sheetValues(sheet: WorkSheet | undefined, library: WorkbookLibrary): Cell[][] {
  const read = cellReader(library);
  let count = 0;
  return Array.from(cellsOf(sheet), (stored = []) => {
    const cells: Cell[] = [];
    for (const cell of stored) cells.push(read(cell));
    while (cells.at(-1) === null) cells.pop();
    enforceLimit('tableCells', (count += cells.length));
    return cells;
  });
}

export function readWorkbookGrid(
  bytes: Uint8Array,
  wanted: string | number | undefined,
  library: WorkbookLibrary,
): Grid {
  const { book, format } = openWorkbook(bytes, library);
  const { sheet, warnings } = chooseSheet(book, wanted);
  const merges = (book.Sheets[sheet]?.['!merges'] ?? []).map(({ s, e }) => ({
    first: { row: s.r, column: s.c },
    last: { row: e.r, column: e.c },
  }));
  const cells = sheetValues(book.Sheets[sheet], library);
  return { cells, merges, source: { format, sheet, sheetNames: book.SheetNames }, warnings };
}
