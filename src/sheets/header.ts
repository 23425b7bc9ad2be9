import { KnurlError } from '../errors/knurl-error.ts';
import { commonUnitSymbols } from '../units/magnitude.ts';
import { findCellUnit } from './cell-unit.ts';
import { isNumberCell } from './number-text.ts';
import type { Cell } from './table.ts';

export interface Heading {
  readonly name: string;
  readonly unit?: string;
}

type Line = readonly Cell[];

const SAMPLE_LINES = 100;
const BRACKET = /[([（［]([^()[\]（）［］]*)[)\]）］]$/;
const NO_UNIT = /^[-–]?$/;

const unquoted = (name: string) => /^([`'"])(.*)\1$/s.exec(name)?.[2] ?? name;

/** Brackets that hold no unit belong to the name, as in `Point.1\coord(2)`. */
export function parseHeading(written: string): Heading {
  const text = written.normalize('NFC').replace(/\s/g, ' ').trim();
  const bracket = BRACKET.exec(text);
  const name = text.slice(0, bracket?.index).trim();
  const symbol = bracket?.[1]?.trim() ?? '';
  const unit = findCellUnit(symbol)?.symbol;
  if (!bracket || name === '' || !(unit || NO_UNIT.test(symbol))) return { name: unquoted(text) };
  return unit ? { name: unquoted(name), unit } : { name: unquoted(name) };
}

/** The unit that a name such as `WIDTH (MM)` would have if its letters' case were right. */
export function miscasedUnit({ name, unit }: Heading): string | undefined {
  const written = BRACKET.exec(name)?.[1]?.trim();
  if (unit || !written || findCellUnit(written)) return undefined;
  return commonUnitSymbols().find((symbol) => symbol.toLowerCase() === written.toLowerCase().replace('/', '_'));
}

export function headingText({ name, unit }: Heading): string {
  const safeName = parseHeading(name).name === name && !isNumberCell(name) ? name : `\`${name}\``;
  return unit ? `${safeName} (${unit})` : safeName;
}

/** The units of a line that holds nothing else and stands above numbers. */
export function unitsLine(line: Line = [], below: Line = []): (string | undefined)[] | undefined {
  const symbols = line.map((cell) =>
    typeof cell === 'string' ? cell.replace(/^[([]|[)\]]$/g, '').trim() : (cell ?? ''),
  );
  const units = symbols.map((symbol) => (typeof symbol === 'string' ? findCellUnit(symbol)?.symbol : undefined));
  const fits = symbols.every((symbol, column) =>
    units[column]
      ? (below[column] ?? null) === null || isNumberCell(below[column])
      : typeof symbol === 'string' && NO_UNIT.test(symbol),
  );
  return fits && units.some((unit, column) => unit && isNumberCell(below[column])) ? units : undefined;
}

/** Whether the names read as a sentence, as the first line of a letter or a note does. */
export function isProse(headings: readonly Heading[]): boolean {
  if (headings.some(({ name, unit }) => unit !== undefined || name.includes('\\'))) return false;
  const words = headings.map(({ name }) => name.split(' ').length);
  const endsSentence = /\p{L}{3}[.!]$/u.test(headings.at(-1)!.name);
  return Math.max(...words) >= (endsSentence ? 3 : headings.length === 1 ? 5 : 8);
}

export const filledCount = (line: Line) => line.reduce((count: number, cell) => count + Number(cell !== null), 0);

const isText = (line: Line) => line.every((cell) => cell === null || (typeof cell === 'string' && !isNumberCell(cell)));
const hasUnit = (cell: Cell) => typeof cell === 'string' && parseHeading(cell).unit !== undefined;

/** The position of the header among the lines: the first that is as full as the table below it. */
export function findHeader(lines: readonly Line[], filledPositions: readonly number[]): number {
  const positions = filledPositions.slice(0, SAMPLE_LINES);
  const sample = positions.map((position) => lines[position]!);
  const counts = sample.map(filledCount);
  const widest = Math.max(...counts);
  const median = counts.toSorted((a, b) => a - b)[Math.floor((counts.length - 1) / 2)]!;
  const firstFull = counts.findIndex((count) => count > widest / 2 && count >= median);

  // Titles can be as wide as a narrow table. Then the header is the last line of text above the numbers.
  const startsTable = (index: number) => {
    const [above = [], line = [], below = []] = sample.slice(index - 1, index + 2);
    if (!isText(line) || counts[index]! < counts[firstFull]! || unitsLine(line, below)) return false;
    if (line.some((cell, column) => hasUnit(cell) && isNumberCell(below[column]))) return true;
    const label = above.find((cell) => cell !== null);
    const setApart =
      positions[index]! > positions[index - 1]! + 1 || (typeof label === 'string' && /^#|:$/.test(label));
    return setApart && line.some((cell, column) => cell !== null && isNumberCell(below[column]));
  };
  for (let index = firstFull + 1; index < sample.length && !sample[index - 1]!.some(hasUnit); index++) {
    if (startsTable(index)) return positions[index]!;
    const [first] = sample[index]!.filter((cell) => cell !== null);
    if (!isText(sample[index]!) && !(typeof first === 'string' && first.endsWith(':'))) break;
  }

  const candidate = sample[firstFull]!;
  if (isText(candidate) || candidate.some(hasUnit)) return positions[firstFull]!;
  // The rows are wider than their header when a column of notes has no name.
  const above = sample[firstFull - 1];
  if (above && isText(above) && counts[firstFull - 1]! * 2 >= counts[firstFull]!) return positions[firstFull - 1]!;
  throw new KnurlError(
    'bad-file',
    'No header was found: the first full row holds values where parameter names belong. Check the orientation, or say which row is the header.',
  );
}
