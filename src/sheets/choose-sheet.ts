import type { CellObject, WorkBook } from 'xlsx';
import { KnurlError } from '../errors/knurl-error.ts';
import { listed, quoted } from '../errors/suggestion.ts';
import { isNumberText } from './number-text.ts';

type Row = readonly (CellObject | undefined)[];

const isFilled = (cell: CellObject | undefined) => cell !== undefined && cell.t !== 'z';

/** A cover sheet has nothing but lines of text. */
function holdsData(row: Row): boolean {
  const cells = row.filter(isFilled);
  return cells.length > 1 || cells.some((cell) => typeof cell?.v !== 'string' || isNumberText(cell.v));
}

function defaultSheet(book: WorkBook): { sheet: string; warnings: string[] } {
  const rowsOf = (name: string): readonly Row[] => book.Sheets[name]?.['!data'] ?? [];
  const filled = book.SheetNames.filter((name) => rowsOf(name).some((row) => row.some(isFilled)));
  const visible = filled.filter((name) => !book.Workbook?.Sheets?.[book.SheetNames.indexOf(name)]?.Hidden);
  const first = visible[0] ?? filled[0];
  if (first === undefined) throw new KnurlError('bad-file', 'The workbook is empty.');
  const sheet = visible.find((name) => rowsOf(name).some(holdsData)) ?? first;
  if (sheet === first) return { sheet, warnings: [] };
  return { sheet, warnings: [`Sheet ${quoted(first)} holds only lines of text, so ${quoted(sheet)} is read.`] };
}

/** `wanted` is a name, or a number from 1. */
export function chooseSheet(
  book: WorkBook,
  wanted: string | number | undefined,
): { sheet: string; warnings: string[] } {
  if (wanted === undefined) return defaultSheet(book);
  const names = book.SheetNames;
  // A sheet may be named 2024, so digits are a number only if they are no name.
  const named = typeof wanted === 'string' && names.find((name) => name.toLowerCase() === wanted.toLowerCase());
  const sheet = named || (/^[1-9]\d*$/.test(String(wanted)) ? names[Number(wanted) - 1] : undefined);
  if (sheet !== undefined) return { sheet, warnings: [] };
  const message = `The workbook has no sheet ${quoted(String(wanted))}. Its sheets are ${listed(names)}.`;
  throw new KnurlError('table', message, { reason: 'ParseSheetError' });
}
