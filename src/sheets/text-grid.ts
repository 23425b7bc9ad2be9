import { KnurlError } from '../errors/knurl-error.ts';
import { decodeText, garbledLine } from './decode-text.ts';
import { delimitedCells, delimitedRows } from './delimited.ts';
import { isNumberText } from './number-text.ts';
import { SEPARATORS } from './table.ts';
import type { Grid, ReadOptions, Separator } from './table.ts';

const SAMPLE_LENGTH = 100_000;
const SAMPLE_ROWS = 200;
const SEPARATOR_LINE = /^"?sep=([\t;,|])"?[\t;,| ]*(?:\r\n?|\n|$)/i;

const OTHER_FORMATS: readonly [RegExp, string][] = [
  [/^%PDF-/, 'a PDF document'],
  // oxlint-disable-next-line no-control-regex -- control characters are what tells binary data from text
  [/[\0-\x08\x0e-\x19\x1c-\x1f]/, 'binary data'],
  [/^\s*<(\?xml|!doctype|html|table|svg)/i, 'XML or a web page'],
  [/^\s*(\{\s*["}]|\[\s*[[{"\d]|\{\\rtf)/, 'JSON or rich text'],
  [/^ISO-10303-21;/, 'a STEP model'],
];

/** Counts the rows that a separator splits. A row counts for little if its fields still hold another separator. */
function fitness(sample: string, separator: Separator): number {
  let score = 0;
  let seen = 0;
  let splitsText = false;
  for (const { cells, offsets } of delimitedRows(sample, separator)) {
    if (++seen > SAMPLE_ROWS) break;
    if (cells.length < 2) continue;
    const leftOver = (cell: string | null, field: number) =>
      cell !== null && sample[offsets[field]!] !== '"' && /[\t;]|,\S/.test(cell) && !isNumberText(cell);
    score += cells.some(leftOver) ? 0.25 : 1;
    splitsText ||= !isNumberText(sample.slice(offsets[0], offsets.at(-1)));
  }
  // The commas of a single column of numbers are no separators.
  return splitsText ? score : 0;
}

function detectSeparator(text: string, fileName: string): Separator {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const scores = SEPARATORS.map((separator) => fitness(sample, separator));
  const best = Math.max(...scores);
  if (best > 0) return SEPARATORS[scores.indexOf(best)]!;
  return /\.csv$/i.test(fileName) && !sample.includes(',') ? ',' : '\t';
}

/** Where the cells start: a spreadsheet does not show a `sep=` line, so it is no row. */
export function cellsStart(text: string): number {
  return SEPARATOR_LINE.exec(text)?.[0].length ?? 0;
}

export function readTextGrid(fileName: string, bytes: Uint8Array, options: ReadOptions): Grid {
  const { text, encoding } = decodeText(bytes, options.encoding);
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(text));
  if (other) throw new KnurlError('bad-file', `The file holds ${other[1]}, not a table.`);
  const declared = SEPARATORS.find((separator) => separator === SEPARATOR_LINE.exec(text)?.[1]);
  const separator = options.separator ?? declared ?? detectSeparator(text, fileName);
  // DOS ends a file with Ctrl+Z.
  const cells = delimitedCells(text.endsWith('\x1a') ? text.slice(0, -1) : text, separator, cellsStart(text));
  const line = encoding === 'windows-1252' && !options.encoding ? garbledLine(text) : undefined;
  const warnings = line
    ? [`The file is read as Windows-1252, and line ${line} looks garbled. Choose its encoding.`]
    : [];
  return { cells, merges: [], source: { format: 'text', encoding, separator }, warnings };
}
