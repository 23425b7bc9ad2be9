import { KnurlError } from '../errors/knurl-error.ts';
import { quoted } from '../errors/suggestion.ts';
import { DIMENSIONLESS } from '../units/dimension.ts';
import { INTEGER, REAL, typeOfUnit } from '../units/number-type.ts';
import type { NumberType } from '../units/number-type.ts';
import { findTypedUnit } from '../units/read.ts';
import { findUnit } from '../units/unit.ts';
import type { Unit } from '../units/unit.ts';
import { convertCell, inCell } from './cell-value.ts';
import type { CellType, CellValue } from './cell-value.ts';
import { detectDecimalMarks } from './decimal-mark.ts';
import { filledCount, headingText, parseHeading } from './header.ts';
import { findParameterColumns, INTEGER_MARK, strayColumnWarnings } from './parameter-columns.ts';
import { itemsOf, typeOfItem, valueCell } from './parameter-values.ts';
import { naming, readGrid } from './read-grid.ts';
import type { SheetFile } from './read-grid.ts';
import { addressOf } from './table.ts';
import type { Cell, DecimalMark, ReadOptions, Source } from './table.ts';
import type { WorkbookLibrary } from './workbook-library.ts';
import { writeCells } from './write-table.ts';

export interface ParameterRow {
  readonly name: string;
  /** Missing if there is neither a value nor an existing parameter to tell it. */
  readonly type?: CellType;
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
  /** The unit of a bare number in the row of such a parameter, where that is not SI. */
  readonly bareUnit?: (type: NumberType) => Unit;
}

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
    const { cells, source, warnings: guesses } = readGrid(file, options, library);
    const columns = findParameterColumns(cells);
    const valueItems = cells.flatMap(({ [columns.value]: cell }) =>
      typeof cell === 'string' ? cell.split(/[;<>]/).map((item) => [item]) : [],
    );
    const decimalMark = options.decimalMark ?? detectDecimalMarks(valueItems, 1, source).overall;
    const parameters = new Map<string, ReadParameterRow>();
    const warnings = [...guesses, ...strayColumnWarnings(cells, columns, source)];

    cells.forEach((fields, row) => {
      const line = row + 1;
      const at = (column: number) => addressOf({ row, column });
      const textAt = (column = -1) =>
        inCell(
          () => at(column),
          () => convertCell(fields[column] ?? null, 'String', decimalMark)?.toString(),
        );
      const refusal = (problem: string) => new KnurlError('bad-file', `Row ${line} ${problem}`, { line });
      if (fields.length === 0 || row < columns.firstRow) return;
      if (filledCount(fields) === 1 && textAt(columns.name) !== undefined)
        return void warnings.push(`Row ${line} has no value and is left out.`);
      const { name, unit } = parseHeading(textAt(columns.name) ?? '');
      if (name === '') throw refusal('has no parameter name.');
      const twin = parameters.get(name);
      if (twin) throw refusal(`names ${quoted(name)} again, after row ${twin.line}.`);
      const valueAt = (column: number) => `${at(column)} (${name})`;
      const unitText = textAt(columns.unit) ?? '';
      const columnUnit = findTypedUnit(unitText);
      if (!columnUnit && !/^[-–]?$/.test(unitText))
        throw refusal(`has the unit ${quoted(unitText)}, which is not known.`);
      const type = options.typeOf?.(name) ?? (textAt(columns.type) === INTEGER_MARK ? INTEGER : undefined);
      const bareUnit = typeof type === 'object' && type.magnitude ? options.bareUnit?.(type) : undefined;
      const known = { type, unit: columnUnit ?? findUnit(unit ?? '') ?? bareUnit, decimalMark };
      const warn = (problem: string) => warnings.push(`Cell ${valueAt(columns.value)}: ${problem}`);
      const value = inCell(
        () => valueAt(columns.value),
        () => readValue(fields[columns.value] ?? null, known, warn),
      );
      const formula = textAt(columns.formula)?.replace(/^\s*=\s*/, '');
      parameters.set(name, { name, line, ...value, formula, comment: textAt(columns.comment) });
    });
    if (parameters.size === 0) throw new KnurlError('bad-file', 'The file has no row with a name and a value.');
    return { parameters: [...parameters.values()], reading: { ...source, decimalMark }, warnings };
  });
}

/** A quantity needs its `unit` and an Integer its `type`, which give their types when the file is read. */
export function writeParameterFile(
  fileName: string,
  parameters: readonly ParameterRow[],
  library?: WorkbookLibrary,
): Uint8Array {
  const cells = parameters.map(({ name, type, value, values, unit, formula, comment }) => [
    headingText({ name }),
    value === undefined ? null : valueCell(value, values, unit),
    formula || null,
    comment || null,
    ...(type === INTEGER ? [INTEGER_MARK] : []),
  ]);
  return writeCells(fileName, cells, library);
}
