import { expect, it } from 'vitest';
import { findNumberType, INTEGER, LENGTH, REAL } from '../units/number-type.ts';
import { unitOf } from '../units/unit.ts';
import { file, refusal } from './fixtures/files.ts';
import { readParameterFile, writeParameterFile } from './parameter-file.ts';
import { loadWorkbookLibrary } from './workbook-library.ts';

const library = await loadWorkbookLibrary();
const read = (text, options?) => readParameterFile(file(text, 'p.txt'), options);

it.each([
  ['P\t2kJ\t=Q * 2\tstored', { type: findNumberType('Energy'), value: 2000, formula: 'Q * 2', comment: 'stored' }],
  ['P\t0,5', { type: REAL, value: 0.5 }],
  ['P\tTRUE', { type: 'Boolean', value: true }],
  ['P\t6061T6', { type: 'String', value: '6061T6' }],
  ['P\t20h7', { type: 'String', value: '20h7' }],
  ['P\t007', { type: 'String', value: '007' }],
  ['P\tcut; then bend', { type: 'String', value: 'cut; then bend', values: undefined }],
  ['P\ta; <b> ;c', { type: 'String', value: 'b', values: ['a', 'b', 'c'] }],
  ['P\t1in;<2,5mm>;3', { type: LENGTH, value: 0.0025, values: [0.0254, 0.0025, 0.003] }],
  ['P\t<1>;M6', { type: 'String', value: '1', values: ['1', 'M6'] }],
  ['P (mm)\t4', { type: LENGTH, value: 0.004 }],
  ['P\t\tQ + 1', { type: undefined, formula: 'Q + 1' }],
  ['Plate\n\nName,Value,Formula,Comment\nP,3,"max(a, b)"', { value: 3, formula: 'max(a, b)', line: 4 }],
  ['Name,Value,Comment\nP,3,spare', { value: 3, formula: undefined, comment: 'spare' }],
  ['Name,Value\nP,3,Q + 1,spare', { value: 3, formula: 'Q + 1', comment: 'spare' }],
  ['Comment;Unit;Value ;Name\nspare;in;2;P', { type: LENGTH, value: 0.0508, comment: 'spare' }],
  ['\t\n\tP\t3', { value: 3, line: 2 }],
  ['P\t1mm\t\tfirst, then; last', { value: 0.001, comment: 'first, then; last' }],
])('reads %j', (text, row) => {
  expect(read(text).parameters).toMatchObject([{ name: 'P', ...row }]);
});

it('reads a row as the type that its parameter has', () => {
  const types = { N: INTEGER, Code: 'String', Pins: 'String', L: LENGTH };
  const { parameters, warnings } = read('N\t3\nCode\t5T\nPins\t1;2\nL\t2\nTypo\t3mmm', {
    typeOf: (name) => types[name],
  });
  expect(parameters.map(({ value }) => value)).toEqual([3, '5T', '1;2', 2, '3mmm']);
  expect(warnings).toEqual([
    'Cell B4 (L): The value has no unit, so it is read in m.',
    expect.stringContaining('Cell B5 (Typo): "mmm" is not a unit.'),
  ]);
});

it.each([
  ['A\t1\nA\t2', refusal('bad-file', 'Row 2 names "A" again, after row 1')],
  ['A\t1\n\t2', refusal('bad-file', 'Row 2 has no parameter name')],
  ['A,1,max(a,b),note', refusal('bad-file', 'Cell E1 is outside the four columns')],
  ['Name,Value,Unit\nA,1,MM', refusal('bad-file', 'Row 2 has the unit "MM"')],
  ['just words', refusal('bad-file', 'no row with a name and a value')],
  ['A\t1,234mm', refusal('table', 'Cell B1 (A): "1,234mm" is ambiguous')],
  ['A\t1;2', refusal('table', 'no current value')],
  ['A\t<1>;<2>', refusal('table', 'Only one')],
  ['A\t<1mm>;2kg', refusal('table', 'is a Mass')],
])('refuses %j', (text, error) => {
  expect(() => read(text)).toThrow(error);
});

it.each(['p.txt', 'p.csv', 'p.xlsx', 'p.xls', 'p.ods'])('reads %s back the same', (name) => {
  const parameters = [
    { name: 'Loads\\d', value: -1 / 3, unit: unitOf('mm'), formula: '-a / 3', comment: '=see, "notes"' },
    { name: 'Ratio', value: 1.234, comment: '1,5' },
    { name: 'Bore', value: 0.0254, values: [0.0127, 0.0254], unit: unitOf('in') },
    { name: 'Grade', value: '8.8', values: ['a;b', '8.8', '<c>', ''] },
    ...['', '12mm', 'true', '=1+1', '"x"', 'a;<b>', '1;1,5;2'].map((value, index) => ({ name: `Text${index}`, value })),
    { name: 'On', value: false },
  ];
  const bytes = writeParameterFile(name, parameters, library);
  expect(readParameterFile({ name, bytes }, {}, library).parameters).toMatchObject(parameters);
});

it('leaves out a fifth column, and says so once', () => {
  const { parameters, warnings } = read('A\t1\t\t\tnew\nB\t2\t\t\told');
  expect(parameters.map(({ value }) => value)).toEqual([1, 2]);
  expect(warnings).toEqual([expect.stringMatching(/^Cell E1 .* left out/)]);
});
