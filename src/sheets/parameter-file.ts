import { KnurlError } from '../errors/knurl-error.ts';
import { quoted } from '../errors/suggestion.ts';
import { DIMENSIONLESS } from '../units/dimension.ts';
import { REAL, typeOfUnit } from '../units/number-type.ts';
import { findUnit } from '../units/unit.ts';
import type { Unit } from '../units/unit.ts';
import { cellText, convertCell, inCell } from './cell-value.ts';
import type { CellType, CellValue } from './cell-value.ts';
import { detectDecimalMarks } from './decimal-mark.ts';
import { headingText, parseHeading } from './header.ts';
import { itemsOf, typeOfItem, valueCell } from './parameter-values.ts';
import { naming, readGrid } from './read-grid.ts';
import type { SheetFile } from './read-grid.ts';
import { addressOf } from './table.ts';
import type { Cell, DecimalMark, ReadOptions, Source } from './table.ts';
import type { WorkbookLibrary } from './workbook-library.ts';
import { writeCells } from './write-table.ts';

export interface ParameterRow {
  readonly name: string;
  /** Numbers are in SI. Missing if the row gives only a formula or a comment. */
  readonly value?: CellValue;
  /** The allowed values, if the row lists any. */
  readonly values?: readonly CellValue[];
  /** The unit that the value is written in. */
  readonly unit?: Unit;
  readonly formula?: string;
  readonly comment?: string;
}

export interface ReadParameterRow extends ParameterRow {
  /** Missing if there is neither a value nor an existing parameter to tell it. */
  readonly type?: CellType;
  /** The row in the file, from 1. */
  readonly line: number;
}

export interface ParameterFile {
  readonly parameters: readonly ReadParameterRow[];
  readonly reading: Source & { readonly decimalMark: DecimalMark };
  readonly warnings: readonly string[];
}

export interface ParameterReadOptions extends Omit<ReadOptions, 'orientation' | 'headerRow'> {
  /** The type of a parameter that exists already. Its row is read as that type. */
  readonly typeOf?: (name: string) => CellType | undefined;
}

const COLUMNS = 4;

const isHeader = ([name = null, value = null]: readonly Cell[]) =>
  /^(parameters?( ?names?)?|names?)$/i.test(cellText(name)) && /^(parameter )?values?$/i.test(cellText(value));

function readValue(
  cell: Cell,
  known: { type?: CellType; unit?: Unit; decimalMark: DecimalMark },
  warn: (problem: string) => void,
): Pick<ReadParameterRow, 'type' | 'value' | 'values' | 'unit'> {
  if (cell === null) return { type: known.type };
  const { items, isList } = itemsOf(cell, known.type);
  const current = items.findIndex((item) => item.current);
  const guesses = known.type === 'String' ? [] : items.map((item) => typeOfItem(item, known.decimalMark));
  const measured = guesses[current]?.unit ? guesses[current] : guesses.find((guess) => guess.unit);
  const unit = known.unit ?? measured?.unit;
  const alike = guesses.every(({ type }) => type === guesses[0]!.type);
  const numeric = guesses.every(({ type }) => typeof type !== 'string');
  const type = known.type ?? (numeric ? (unit ? typeOfUnit(unit) : REAL) : alike ? guesses[0]!.type : 'String');
  const doubt = guesses.find((guess) => guess.doubt)?.doubt;
  if (!known.type && doubt) warn(`${doubt} The value is read as text.`);
  const values = items.map((item) => convertCell(item.cell, type, known.decimalMark, unit)!);
  if (!unit && typeof type !== 'string' && type.dimension !== DIMENSIONLESS && values.some((value) => value !== 0))
    warn(`The value has no unit, so it is read in ${type.dimension.symbol}.`);
  return { type, value: values[current], values: isList ? values : undefined, unit: measured?.unit ?? unit };
}

/** Reads rows of name, value, formula and comment. `library` is needed when `isWorkbook(file.bytes)`. */
export function readParameterFile(
  file: SheetFile,
  options: ParameterReadOptions = {},
  library?: WorkbookLibrary,
): ParameterFile {
  return naming(file.name, () => {
    const { cells, source } = readGrid(file, options, library);
    const margin = cells.reduce(
      (least, row) =>
        row.length
          ? Math.min(
              least,
              row.findIndex((cell) => cell !== null),
            )
          : least,
      Infinity,
    );
    const rows = cells.map((row) => row.slice(margin));
    const valueItems = rows.flatMap(([, cell = null]) =>
      typeof cell === 'string' ? cell.split(/[;<>]/).map((item) => [item]) : [],
    );
    const decimalMark = options.decimalMark ?? detectDecimalMarks(valueItems, 1, source).overall;
    const parameters = new Map<string, ReadParameterRow>();
    const warnings: string[] = [];

    rows.forEach((fields, row) => {
      const line = row + 1;
      const at = (column: number) => () => addressOf({ row, column: margin + column });
      const textAt = (column: number) =>
        inCell(at(column), () => convertCell(fields[column] ?? null, 'String', decimalMark)?.toString());
      const refusal = (problem: string) => new KnurlError('bad-file', `Row ${line} ${problem}`, { line });
      if (fields.length === 0 || (parameters.size === 0 && isHeader(fields))) return;
      if (fields.length === 1) return void warnings.push(`Row ${line} has no value and is left out.`);
      if (fields.length > COLUMNS) throw refusal('has more than the four columns: name, value, formula and comment.');
      const { name, unit } = parseHeading(textAt(0) ?? '');
      if (name === '') throw refusal('has no parameter name.');
      const twin = parameters.get(name);
      if (twin) throw refusal(`names ${quoted(name)} again, after row ${twin.line}.`);
      const known = { type: options.typeOf?.(name), unit: findUnit(unit ?? ''), decimalMark };
      const warn = (problem: string) => warnings.push(`Cell ${at(1)()} (${name}): ${problem}`);
      const value = inCell(
        () => `${at(1)()} (${name})`,
        () => readValue(fields[1] ?? null, known, warn),
      );
      parameters.set(name, { name, line, ...value, formula: textAt(2)?.replace(/^\s*=\s*/, ''), comment: textAt(3) });
    });
    if (parameters.size === 0) throw new KnurlError('bad-file', 'The file has no row with a name and a value.');
    return { parameters: [...parameters.values()], reading: { ...source, decimalMark }, warnings };
  });
}

/** A quantity needs its `unit`, which is what gives its type when the file is read. */
export function writeParameterFile(
  fileName: string,
  parameters: readonly ParameterRow[],
  library?: WorkbookLibrary,
): Uint8Array {
  const cells = parameters.map(({ name, value, values, unit, formula, comment }) => [
    headingText({ name }),
    value === undefined ? null : valueCell(value, values, unit),
    formula || null,
    comment || null,
  ]);
  return writeCells(fileName, cells, library);
}
