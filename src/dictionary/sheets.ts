import { KnurlError } from '../errors/knurl-error.ts';
import { quoted } from '../errors/suggestion.ts';
import type { ScriptRun } from '../knowledge/script/script-run.ts';
import type { DesignTable } from '../knowledge/table/design-table.ts';
import { editCells, editHeading, numberCell } from '../knowledge/table/edit-cells.ts';
import { booleanOf, cellEquals, closestRow, numberAt, numbersIn } from '../knowledge/table/look-up.ts';
import type { Criterion, Literal } from '../knowledge/table/look-up.ts';
import type { Sheet } from '../knowledge/table/sheet.ts';
import { findColumn, missingColumn, unitOf } from '../knowledge/table/table-data.ts';
import type { TableData } from '../knowledge/table/table-data.ts';
import { writeSourceSoon } from '../knowledge/table/write-source.ts';
import { COMPARISONS } from '../language/run/arithmetic.ts';
import { numberIn } from '../language/run/values.ts';
import { cellText } from '../sheets/cell-value.ts';
import { parseHeading } from '../sheets/header.ts';
import { REAL } from '../units/number-type.ts';
import { Quantity } from '../units/quantity.ts';
import { showValue } from '../units/value.ts';
import type { Value } from '../units/value.ts';
import { showing } from './family.ts';
import type { KnurlFamily, KnurlFunction } from './family.ts';
import { childAttribute } from './objects.ts';

const TABLE = String.raw`Relations\Sizes`;
const SHEET = String.raw`${TABLE}\Sheet`;
const SIZES = [
  {
    op: 'file.write',
    name: 'sizes.csv',
    data: 'Size,Bore (mm),Width (mm),Sealed\nS,10,8,true\nM,20,12,false\nL,20,16,true',
  },
  { op: 'table.create', name: 'Sizes', file: 'sizes.csv' },
];

function dataOf(run: ScriptRun, sheet: Sheet): TableData {
  run.depend(sheet);
  return sheet.data;
}

function literalOf(value: Value | undefined): Literal {
  if (value instanceof Quantity) return value.value;
  if (typeof value === 'object' || value === undefined) {
    throw new KnurlError('runtime', 'A cell holds a number, a string or a Boolean.');
  }
  return value;
}

function comparisonOf(written: Value | undefined, value: Literal): Criterion['comparison'] {
  const text = String(literalOf(written)).trim().replace('!=', '<>');
  if (Object.hasOwn(COMPARISONS, text)) return text as Criterion['comparison'];
  if (typeof value !== 'number') return '==';
  throw new KnurlError('runtime', `${quoted(text)} is no comparison: write <, <=, >, >=, == or !=.`);
}

/** The checker cannot know a column's unit, so a value of another dimension is only noticed here. */
function warnOfDimension(run: ScriptRun, sheet: Sheet, column: number, given: Value | undefined): void {
  const own = sheet.data.columns[column];
  const [unit, number] = [own && unitOf(own), numberIn(given ?? null)];
  if (!own || !unit || !number?.value || number.type.dimension === unit.dimension) return;
  const shown = showValue(given!, run.host.options);
  run.transaction.say(
    'warning',
    `${sheet.path}: Column ${quoted(own.name)} is in ${unit.symbol}, so ${shown} is compared as an SI number.`,
  );
}

/** Without a `comparison`, each criterion brings its own between its column and its value. */
function closerConfig(run: ScriptRun, sheet: Sheet, given: readonly Value[], comparison?: Criterion['comparison']) {
  const data = dataOf(run, sheet);
  const size = comparison ? 2 : 3;
  if (given.length % size !== 0) {
    throw new KnurlError('runtime', `Each column's name needs ${comparison ? '' : 'a comparison and '}a value.`);
  }
  const criteria: Criterion[] = [];
  for (let at = 0; at < given.length; at += size) {
    const name = String(literalOf(given[at]));
    const column = findColumn(data, name) ?? findColumn(data, parseHeading(name).name);
    if (column === undefined) {
      run.transaction.say('warning', `${sheet.path}: ${missingColumn(data, name).message}`);
      return 0;
    }
    const bound = given[at + size - 1];
    warnOfDimension(run, sheet, column, bound);
    const value = literalOf(bound);
    criteria.push({ column, value, comparison: comparison ?? comparisonOf(given[at + 1], value) });
  }
  return closestRow(data, criteria) + 1;
}

function closerValue(data: TableData, column: number, comparison: '<=' | '>=', value: number): number {
  return numberAt(data, closestRow(data, [{ column: column - 1, comparison, value }]), column - 1) || 0;
}

function extreme(data: TableData, column: number, pick: (a: number, b: number) => number): number {
  const numbers = numbersIn(data, column - 1).filter((number) => !Number.isNaN(number));
  return numbers.length > 0 ? numbers.reduce((a, b) => pick(a, b)) : 0;
}

function setCell({ transaction }: ScriptRun, sheet: Sheet, row: number, column: number, given: Value): void {
  const table = sheet.parent as DesignTable;
  const own = sheet.data.columns[column - 1];
  const literal = literalOf(given);
  if (row < 1) throw new KnurlError('out-of-range', `There is no row ${row}: SetCell counts the header as row 1.`);
  if (row === 1) editHeading(transaction, table, column - 1, String(literal));
  else {
    const type = given instanceof Quantity ? given.type : REAL;
    const value = typeof literal === 'number' ? numberCell(literal, type, own && unitOf(own)) : literal;
    editCells(transaction, table, [{ row: row - 2, column: column - 1, value: value === '' ? null : value }]);
  }
  writeSourceSoon(transaction, table);
}

/** A method that only reads. Its example is a call on the table of sizes, and what that prints. */
function lookUp<Given extends unknown[]>(
  signature: string,
  help: string,
  [call, prints]: readonly [string, string],
  answer: (data: TableData, ...given: Given) => Value,
): KnurlFunction {
  return {
    signature: `DTSheetType.${signature}`,
    help,
    example: showing(`${SHEET}.${call}`, prints, SIZES),
    readsResults: true,
    run: (run, sheet: Sheet, ...given: never[]) => answer(dataOf(run, sheet), ...(given as unknown as Given)),
  };
}

const configurationMethods: KnurlFunction[] = [
  {
    signature: 'DTSheetType.CloserSupConfig(column: String, least: Literal, ...): Integer',
    help: 'The configuration with the smallest values at or above those given, the earlier columns first; or 0.',
    example: showing(`${SHEET}.CloserSupConfig("Bore", 12mm, "Width", 13mm)`, '3', SIZES),
    readsResults: true,
    run: (run, sheet: Sheet, ...given: Value[]) => closerConfig(run, sheet, given, '>='),
  },
  {
    signature: 'DTSheetType.CloserInfConfig(column: String, most: Literal, ...): Integer',
    help: 'The configuration with the largest values at or below those given, the earlier columns first; or 0.',
    example: showing(`${SHEET}.CloserInfConfig("Bore", 25mm, "Width", 15mm)`, '2', SIZES),
    readsResults: true,
    run: (run, sheet: Sheet, ...given: Value[]) => closerConfig(run, sheet, given, '<='),
  },
  {
    signature: 'DTSheetType.CloserConfig(column: String, comparison: String, bound: Literal, ...): Integer',
    help: 'The configuration that meets every comparison (<, <=, >, >=, ==, !=) and lies closest to the bounds; or 0.',
    example: showing(`${SHEET}.CloserConfig("Bore", ">", 10mm, "Size", "!=", "M")`, '3', SIZES),
    readsResults: true,
    run: (run, sheet: Sheet, ...given: Value[]) => closerConfig(run, sheet, given),
  },
];

const cellMethods: KnurlFunction[] = [
  lookUp(
    'CloserValueSupInColumn(column: Integer, value: Number): Number',
    'The least number of a column at or above a value, in SI; or 0.',
    ['CloserValueSupInColumn(3, 9mm)', '0.012'],
    (data, column: number, value: number) => closerValue(data, column, '>=', value),
  ),
  lookUp(
    'CloserValueInfInColumn(column: Integer, value: Number): Number',
    'The greatest number of a column at or below a value, in SI; or 0.',
    ['CloserValueInfInColumn(3, 9mm)', '0.008'],
    (data, column: number, value: number) => closerValue(data, column, '<=', value),
  ),
  lookUp(
    'MinInColumn(column: Integer): Number',
    'The least number of a column, in SI; or 0.',
    ['MinInColumn(2)', '0.01'],
    (data, column: number) => extreme(data, column, Math.min),
  ),
  lookUp(
    'MaxInColumn(column: Integer): Number',
    'The greatest number of a column, in SI; or 0.',
    ['MaxInColumn(3)', '0.016'],
    (data, column: number) => extreme(data, column, Math.max),
  ),
  lookUp(
    'LocateInColumn(column: Integer, value: Literal): Integer',
    'The first configuration that has a value in a column; or 0.',
    ['LocateInColumn(1, "M")', '2'],
    (data, column: number, value: Value) =>
      closestRow(data, [{ column: column - 1, comparison: '==', value: literalOf(value) }]) + 1,
  ),
  lookUp(
    'LocateInRow(configuration: Integer, value: Literal): Integer',
    'The first column in which a configuration has a value; or 0.',
    ['LocateInRow(2, 12mm)', '3'],
    (data, row: number, value: Value) =>
      data.columns.findIndex((_, column) => cellEquals(data, row - 1, column, literalOf(value))) + 1,
  ),
  lookUp(
    'CellAsString(configuration: Integer, column: Integer): String',
    'The text of a cell; empty if there is none.',
    ['CellAsString(3, 1)', 'L'],
    (data, row: number, column: number) => cellText(data.rows[row - 1]?.[column - 1] ?? null),
  ),
  lookUp(
    'CellAsBoolean(configuration: Integer, column: Integer): Boolean',
    'Whether a cell holds true.',
    ['CellAsBoolean(1, 4)', 'true'],
    (data, row: number, column: number) => booleanOf(data.rows[row - 1]?.[column - 1] ?? null) ?? false,
  ),
  lookUp(
    'CellAsReal(configuration: Integer, column: Integer): Number',
    'The number in a cell, in SI; or 0.',
    ['CellAsReal(2, 3)', '0.012'],
    (data, row: number, column: number) => numberAt(data, row - 1, column - 1) || 0,
  ),
  {
    signature: 'DTSheetType.SetCell(row: Integer, column: Integer, value: Literal)',
    help: 'Changes a cell of the table and of its file. The header is row 1. The next row or column is added.',
    example: {
      script: `${SHEET}.SetCell(2, 3, 9mm)\nMessage("#", ${SHEET}.CellAsString(1, 3))`,
      prints: '9',
      given: SIZES,
    },
    changes: 'document',
    run: setCell,
  },
];

export const sheets: KnurlFamily = {
  name: 'Design tables',
  types: [
    { name: 'DesignTableType', parents: ['Relation'], help: 'Rows of values, one of which drives parameters.' },
    { name: 'DTSheetType', parents: ['Feature'], help: 'The cells of a design table.' },
    { name: 'DesignTable', parents: ['DesignTableType'], help: 'A design table, by its short name.' },
    { name: 'Sheet', parents: ['DTSheetType'], help: 'The cells of a design table, by their short name.' },
  ],
  attributes: [
    childAttribute(
      'DesignTableType.Configuration: Integer',
      'The chosen row, from 1; or 0 for none.',
      showing(`${TABLE}.Configuration`, '0', SIZES),
    ),
    childAttribute('DesignTableType.Sheet: DTSheetType', 'Its cells.', showing(`${TABLE}.Sheet.RowsNb`, '3', SIZES)),
    {
      signature: 'DTSheetType.RowsNb: Integer',
      help: 'The number of configurations, without the header.',
      example: showing(`${SHEET}.RowsNb`, '3', SIZES),
      get: (run, sheet: Sheet) => dataOf(run, sheet).rows.length,
    },
    {
      signature: 'DTSheetType.ColumnsNb: Integer',
      help: 'The number of columns.',
      example: showing(`${SHEET}.ColumnsNb`, '4', SIZES),
      get: (run, sheet: Sheet) => dataOf(run, sheet).columns.length,
    },
  ],
  functions: [...configurationMethods, ...cellMethods],
};
