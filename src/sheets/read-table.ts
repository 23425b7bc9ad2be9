import { KnurlError } from '../errors/knurl-error.ts';
import { enforceLimit } from '../errors/limits.ts';
import { didYouMean, quoted } from '../errors/suggestion.ts';
import { cellText } from './cell-value.ts';
import { detectDecimalMarks } from './decimal-mark.ts';
import { footerWarnings } from './footer.ts';
import { filledCount, findHeader, isProse, miscasedUnit, parseHeading, unitsLine } from './header.ts';
import type { Heading } from './header.ts';
import { isNumberCell } from './number-text.ts';
import { naming, readGrid } from './read-grid.ts';
import type { SheetFile } from './read-grid.ts';
import { addressOf, placeIn } from './table.ts';
import type { Cell, Grid, Orientation, ReadOptions, Table } from './table.ts';
import type { WorkbookLibrary } from './workbook-library.ts';

type Address = (line: number, position: number) => string;
type PlacedHeading = Heading & { readonly position: number };

/** A horizontal table's columns as lines. Its titles stand above it all the same, and are dropped first. */
function transposed(cells: readonly Cell[][]): Cell[][] {
  const firstWide = cells.findIndex((row) => filledCount(row) > 1);
  const width = cells.reduce((widest, row) => Math.max(widest, row.length), 0);
  enforceLimit('tableCells', width * cells.length);
  return Array.from({ length: width }, (_, column) =>
    cells.map((row, index) => (index < firstWide ? null : (row[column] ?? null))),
  );
}

/** A value merged over several configurations is seen in each of them, and must not read as empty. */
function spreadMerges(lines: Cell[][], merges: Grid['merges'], header: number, orientation: Orientation): void {
  let spread = 0;
  for (const merge of merges) {
    const first = placeIn(orientation, merge.first.row, merge.first.column);
    const last = placeIn(orientation, merge.last.row, merge.last.column);
    const value = lines[first.row]?.[first.column] ?? null;
    // Text across several columns is a caption or a footnote.
    if (first.row <= header || value === null || (last.column > first.column && !isNumberCell(value))) continue;
    const end = Math.min(last.column + 1, lines[header]!.length);
    for (const line of lines.slice(first.row, last.row + 1)) {
      enforceLimit('tableCells', (spread += Math.max(1, end - first.column)));
      while (line.length < end) line.push(null);
      line.fill(value, first.column, end);
    }
  }
}

function headingsOf(line: readonly Cell[], header: number, address: Address): PlacedHeading[] {
  const byName = new Map<string, PlacedHeading>();
  line.forEach((cell, position) => {
    if (cell === null) return;
    const heading = { ...parseHeading(cellText(cell)), position };
    const twin = byName.get(heading.name);
    if (twin) {
      const places = `${address(header, twin.position)} and ${address(header, position)}`;
      const message = `Two columns are named ${quoted(heading.name)}, at ${places}. Rename one.`;
      throw new KnurlError('table', message, { reason: 'ColumnNamesNotUnique' });
    }
    byName.set(heading.name, heading);
  });
  return [...byName.values()];
}

/** The first filled cell of each column that has no heading. */
function strayCells(lines: readonly Cell[][], positions: readonly number[], header: readonly Cell[]) {
  const strays = new Map<number, number>();
  for (const line of positions) {
    const cells = lines[line]!;
    for (let position = 0; position < cells.length; position++)
      if ((header[position] ?? null) === null && cells[position] !== null && !strays.has(position))
        strays.set(position, line);
  }
  return [...strays].map(([position, line]) => ({ line, position }));
}

function tableOf({ cells, merges, source, warnings: guesses }: Grid, options: ReadOptions): Table {
  const { orientation = 'vertical' } = options;
  const address: Address = (line, position) => addressOf(placeIn(orientation, line, position));
  const lines = orientation === 'vertical' ? cells : transposed(cells);
  const filled = [...lines.keys()].filter((line) => lines[line]!.some((cell) => cell !== null));
  if (filled.length === 0) throw new KnurlError('bad-file', 'The sheet is empty.');
  const header = options.headerRow === undefined ? findHeader(lines, filled) : options.headerRow - 1;
  if (!filled.includes(header))
    throw new KnurlError('table', `Row ${header + 1} is empty, so it is no header.`, { reason: 'ParseSheetError' });

  const below = filled.filter((line) => line > header);
  const units = unitsLine(lines[below[0] ?? -1], lines[below[1] ?? -1]);
  if (units) below.shift();
  const headings = headingsOf(lines[header]!, header, address).map((heading) => {
    const unit = heading.unit ?? units?.[heading.position];
    return unit ? { ...heading, unit } : heading;
  });
  if (below.length === 0 && !headings.some(({ unit }) => unit) && headings.length < 2)
    throw new KnurlError('bad-file', 'The file is no table: it has no header with values under it.');
  if (options.headerRow === undefined && isProse(headings) && !below.some((line) => lines[line]!.some(isNumberCell)))
    throw new KnurlError(
      'bad-file',
      'The file holds running text, not a table. If it is one, say which row is the header.',
    );
  enforceLimit('tableCells', below.length * headings.length);

  const warnings = strayCells(lines, below, lines[header]!).map(({ line, position }) => {
    const subject = `Cell ${address(line, position)} has no heading`;
    const splitNumber = position >= lines[header]!.length && /^\d+$/.test(cellText(lines[line]![position]!));
    if (splitNumber && source.format === 'text' && source.separator === ',')
      throw new KnurlError('bad-file', `${subject}: a comma may have split a number. Put such numbers in quotes.`);
    return `${subject}, so its column is left out.`;
  });

  for (const heading of headings) {
    const meant = miscasedUnit(heading);
    if (meant) warnings.push(`Column ${quoted(heading.name)} has no unit that is known.${didYouMean(meant)}`);
  }
  const skipped = filled.find((line) => line < header && filledCount(lines[line]!) >= Math.max(2, headings.length));
  if (skipped !== undefined && options.headerRow === undefined)
    warnings.push(
      `The header is taken to be at ${address(header, headings[0]!.position)}, and what stands before it is left out.`,
    );

  spreadMerges(lines, merges, header, orientation);
  const rowPositions = below.filter((line) =>
    headings.some(({ position }) => (lines[line]![position] ?? null) !== null),
  );
  const rows = rowPositions.map((line) => headings.map(({ position }) => lines[line]![position] ?? null));
  const marks = options.decimalMark ? undefined : detectDecimalMarks(rows, headings.length, source);
  const decimalMark = marks?.overall ?? options.decimalMark!;
  const columns = headings.map((heading, index) => ({ ...heading, decimalMark: marks?.columns[index] ?? decimalMark }));
  const reading = { ...source, orientation, headerRow: header + 1, decimalMark };
  const footer = footerWarnings(rows, (row, column) => address(rowPositions[row]!, headings[column]!.position));
  return { columns, rows, rowPositions, reading, warnings: [...guesses, ...warnings, ...footer] };
}

/** Reads a design table. `library` is needed when `isWorkbook(file.bytes)`. */
export function readTable(file: SheetFile, options: ReadOptions = {}, library?: WorkbookLibrary): Table {
  return naming(file.name, () => tableOf(readGrid(file, options, library), options));
}
