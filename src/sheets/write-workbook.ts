import type { CellObject, WorkBook, WorkSheet } from 'xlsx';
import { KnurlError } from '../errors/knurl-error.ts';
import { addressOf } from './table.ts';
import type { Cell, Edit, WorkbookFormat, WrittenCell } from './table.ts';
import { cellsOf, openWorkbook, sheetValues } from './workbook-grid.ts';
import type { WorkbookLibrary } from './workbook-library.ts';

const LONGEST_TEXT = 32_767;
const LARGEST_SHEET = { xls: [65_536, 256], xlsx: [1_048_576, 16_384], ods: [1_048_576, 16_384] } as const;

function storedCell(value: WrittenCell, format: CellObject['z']): CellObject | undefined {
  if (value === null) return undefined;
  if (typeof value === 'number') return { t: 'n', v: value, z: format === '@' ? undefined : format };
  if (typeof value === 'boolean') return { t: 'b', v: value };
  // The Text format keeps it text even after someone edits the cell.
  return { t: 's', v: value, z: '@' };
}

function applyEdits(sheet: WorkSheet, edits: readonly Edit[], format: WorkbookFormat): void {
  const cells = cellsOf(sheet);
  for (const edit of edits) {
    const { row, column, value } = edit;
    if (row >= LARGEST_SHEET[format][0] || column >= LARGEST_SHEET[format][1])
      throw new KnurlError('limit', `An .${format} sheet has no cell ${addressOf(edit)}. Use another format.`);
    if (typeof value === 'string' && value.length > LONGEST_TEXT)
      throw new KnurlError('limit', `Cell ${addressOf(edit)}: a workbook's cell may hold at most 32,767 characters.`);
    const line = (cells[row] ??= []);
    line[column] = storedCell(value, line[column]?.z);
  }
  const width = cells.reduce((widest, line) => Math.max(widest, line.length), 1);
  sheet['!ref'] = `A1:${addressOf({ row: Math.max(cells.length - 1, 0), column: width - 1 })}`;
}

/** The library finds an .xls number's exponent with a logarithm, which is one off for 7.999999999999999. */
function garbledInXls(value: number): boolean {
  const size = Math.abs(value);
  const exponent = Math.floor(Math.log(size) / Math.LN2);
  return size > 0 && !(exponent > -970 && 2 ** exponent <= size && size < 2 ** (exponent + 1));
}

/** Restates the cells that the library would get wrong. */
function protectCells(sheet: WorkSheet, format: WorkbookFormat): void {
  for (const cell of cellsOf(sheet).flat()) {
    // A formula that was never calculated is dropped unless it has a type.
    if (cell?.t === 'z' && cell.f) Object.assign(cell, { t: 'n', v: undefined });
    if (format === 'xls' && cell?.t === 'n' && typeof cell.v === 'number' && garbledInXls(cell.v))
      Object.assign(cell, { t: 's', v: String(cell.v) });
  }
}

const isFault = (cell: Cell | undefined) => typeof cell === 'object' && cell !== null;
const survives = (cell: Cell, found: Cell | undefined) => (isFault(cell) ? isFault(found) : cell === (found ?? null));

/** The library drops or cuts what a format cannot hold without a word, so the result is read back and compared. */
function serialise(book: WorkBook, format: WorkbookFormat, library: WorkbookLibrary): Uint8Array {
  for (const sheet of Object.values(book.Sheets)) protectCells(sheet, format);
  const intended = book.SheetNames.map((name) => sheetValues(book.Sheets[name], library));
  const options = { type: 'array', bookType: format, bookSST: true, compression: true, bookVBA: true } as const;
  const bookType = book.vbaraw && format === 'xlsx' ? 'xlsm' : format;
  const bytes = new Uint8Array(library.write(book, { ...options, bookType }) as ArrayBuffer);
  const written = openWorkbook(bytes, library).book;
  book.SheetNames.forEach((name, index) => {
    const found = sheetValues(written.Sheets[name], library);
    intended[index]!.forEach((cells, row) => {
      const column = cells.findIndex((cell, at) => !survives(cell, found[row]?.[at]));
      if (column < 0) return;
      const subject = `Cell ${addressOf({ row, column })} of sheet ${name}`;
      throw new KnurlError('unsupported', `${subject} cannot be kept exactly in .${format}. Use another format.`);
    });
  });
  return bytes;
}

export function writeWorkbook(
  cells: readonly (readonly WrittenCell[])[],
  format: WorkbookFormat,
  library: WorkbookLibrary,
): Uint8Array {
  const sheet: WorkSheet = { '!data': [] };
  const edits = cells.flatMap((line, row) => line.map((value, column) => ({ row, column, value })));
  applyEdits(sheet, edits, format);
  return serialise({ SheetNames: ['Sheet1'], Sheets: { Sheet1: sheet } }, format, library);
}

export function editWorkbook(
  bytes: Uint8Array,
  sheetName: string,
  edits: readonly Edit[],
  library: WorkbookLibrary,
): { bytes: Uint8Array; warnings: string[] } {
  const { book, format } = openWorkbook(bytes, library, { cellStyles: true, bookVBA: true });
  applyEdits(book.Sheets[sheetName]!, edits, format);
  const warnings = ['The workbook is written anew: fonts, colours, borders, charts and pictures are not kept.'];
  if (Object.values(book.Sheets).some((sheet) => cellsOf(sheet).some((line) => line.some((cell) => cell?.f))))
    warnings.push(
      format === 'xls'
        ? 'The formulas of an .xls workbook are replaced by their last values. Use .xlsx to keep them.'
        : 'Formula cells keep their last values until the workbook is recalculated and saved in a spreadsheet.',
    );
  return { bytes: serialise(book, format, library), warnings };
}
