import { expect, it } from 'vitest';
import { INTEGER, LENGTH, REAL } from '../units/number-type.ts';
import { unitOf } from '../units/unit.ts';
import { cellQuantity, cellValue, convertCell } from './cell-value.ts';
import { file, refusal } from './fixtures/files.ts';
import { readTable } from './read-table.ts';

it.each([
  ['12,5', REAL, 12.5],
  ['－１２．５', REAL, -12.5],
  ['0,125', REAL, 0.125],
  ['1234,567', REAL, 1234.567],
  ['1,234,567', REAL, 1_234_567],
  ['1.234.567', REAL, 1_234_567],
  ['12,34,567.5', REAL, 1_234_567.5],
  ['−1\u202f234,567', REAL, -1234.567],
  ["1'234", REAL, 1234],
  ['1,234E-3', REAL, 0.001234],
  ['12,5 %', REAL, 0.125],
  ['1 1/2in', LENGTH, 0.0381],
  ['1 125/1000in', LENGTH, 0.028575],
  [`5' 6"`, LENGTH, 1.6764],
  [0.1 + 0.2, REAL, 0.1 + 0.2],
  [0.3 / 0.1, INTEGER, 3],
  [0.1 + 0.2, 'String', '0.3'],
  ['WAHR', 'Boolean', true],
  [0, 'Boolean', false],
  [null, LENGTH, undefined],
])('converts %j', (cell, type, value) => {
  expect(convertCell(cell, type, 'unknown')).toBe(value);
});

it.each([
  ['1,2,3', REAL],
  ['1.2,3', REAL],
  ['12 34', REAL],
  ['1-2', REAL],
  ['2.5', INTEGER],
  ['2kg', LENGTH],
  ['50%', LENGTH],
  [true, REAL],
  ['maybe', 'Boolean'],
  [{ fault: 'the error #N/A' }, 'String'],
])('refuses %j', (cell, type) => {
  expect(() => convertCell(cell, type, 'unknown')).toThrow(refusal('table', '', 'BadCellType'));
});

it.each([
  ['A\tB\n1.234\t1', 1.234],
  ['A\tB\n1,234\t1\n2,5\t1', 1.234],
  ['A\tB\n1,234\t1\n2.5\t1', 1234],
  ['A\tB\n1,234\t2,5', 1.234],
  ['A\tB\n1,234\t1,000.5', 1234],
  ['A;B\n1.234;2,5', 1234],
  ['A;B\n1.234;2.5', 1.234],
  ['A,B\n"1,234",2.5', 1234],
  ['A\tB\n1,234\t1', 1.234, { decimalMark: ',' }],
  ['A\tB\n1,234\t1', 1234, { decimalMark: '.' }],
])('settles the first number of %j', (text, value, options) => {
  expect(cellValue(readTable(file(text), options), 0, 0, REAL)).toBe(value);
});

it.each(['A\tB\n1,234\t1', 'A;B\n1.234;1', 'A\tB\n1.234\t1,2', 'A\tB\n1,234\t1\n2.5\t1\n2,5\t1'])(
  'names the ambiguous cell of %j',
  (text) => {
    const table = readTable(file(`Title\n${text}`));
    const error = refusal('table', 'Cell A3 (A, configuration 1)', 'BadCellType');
    expect(() => cellValue(table, 0, 0, REAL)).toThrow(error);
    expect(() => cellQuantity(table, 0, 0)).toThrow('it may be');
  },
);

it('applies the unit of the column, or the one that replaces it', () => {
  const table = readTable(file('d (mm),Alloy\n2,6061T6'));
  expect(cellQuantity(table, 0, 0).value).toBe(0.002);
  expect(cellQuantity(table, 0, 1)).toBeUndefined();
  expect(cellValue(table, 0, 0, LENGTH, unitOf('in'))).toBe(0.0508);
  expect(() => cellValue(table, 0, 0, REAL)).toThrow(refusal('table', 'is in mm', 'BadColumnType'));
});
