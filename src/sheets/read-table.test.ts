import { expect, it } from 'vitest';
import { LENGTH } from '../units/number-type.ts';
import { cellValue } from './cell-value.ts';
import { file, refusal } from './fixtures/files.ts';
import { parseHeading } from './header.ts';
import { readPastedBlock } from './pasted-block.ts';
import { readTable } from './read-table.ts';
import { cellAddress } from './table.ts';

it.each([
  ['tabs', 'Bore (mm)\tCode\n8\tA\n1250.5\t007\n'],
  ['semicolons', 'Bore [mm];Code\r\n8;A\r\n1.250,5;007\r\n;\r\n'],
  ['a sep= line', 'sep=|\nBore(mm)|Code\n8|A\n1\u00a0250,5|007'],
  ['quotes and padding', '"`Bore` (mm)" , "Code",\r8 , A,\n\n"1,250.5", "007",\x1a'],
  ['titles', 'Bearings, deep groove\nIssue 2, draft\n\nBore (mm);Code\n8;A\n1250,5;007'],
  ['a title as wide as the table', 'Issue:,2\nBy:,Design\nBore (mm),Code\n8,A\n1250.5,007'],
  ['codes guarded as formulas', 'Bore (mm),Code\n8,"=""A"""\n="1250.5",="007"'],
  ['a margin', ',,\n,Bore (mm),Code\n,8,A\n,1250.5,007'],
  ['a row of units', 'Bore\tCode\n[mm]\t[-]\n8\tA\n1’250.5\t007'],
  ['units in the cells', 'Bore (in)\tCode\n8 mm\tA\n1,2505m\t007'],
  ['rows for columns', 'Bearings\n\nBore (mm)\t8\t\t1250.5\nCode\tA\t\t007', { orientation: 'horizontal' }],
  ['a chosen header', 'a,b\nc,d\nBore,Code\n0.008,A\n1.2505,007', { headerRow: 3 }],
])('reads the same table from a file with %s', (_, text, options) => {
  const table = readTable(file(text), options);
  expect(table.columns.map(({ name }) => name)).toEqual(['Bore', 'Code']);
  expect(table.rows.map((_, row) => [cellValue(table, row, 0, LENGTH), cellValue(table, row, 1, 'String')])).toEqual([
    [0.008, 'A'],
    [1.2505, '007'],
  ]);
  expect(JSON.parse(JSON.stringify(table))).toEqual(table);
});

it.each([
  ['L (mm)\n1,5\n2,5', [['1,5'], ['2,5']]],
  ['Sizes\n\nL\n1\n2', [['1'], ['2']]],
  ['Size\nSmall (S)\nLarge (L)', [['Small (S)'], ['Large (L)']]],
  ['L\nthick\n4', [['thick'], ['4']]],
  [
    'Thread,Note\n1/2",x;y\n3/4","a ""b""\nc"',
    [
      ['1/2"', 'x;y'],
      ['3/4"', 'a "b"\nc'],
    ],
  ],
  [
    'A,B,C\n1\n2\n,,3',
    [
      ['1', null, null],
      ['2', null, null],
      [null, null, '3'],
    ],
  ],
  ['A (mm),B', []],
  ['Material of the outer ring,Finish\nSteel,Ground', [['Steel', 'Ground']]],
])('finds the rows of %j', (text, rows) => {
  expect(readTable(file(text)).rows).toEqual(rows);
});

it('tells how it read the file, and what it left out', () => {
  const table = readTable(file('Title\n\nA;B\n\n1,5;2;note'));
  expect(table.reading).toEqual({
    ...{ format: 'text', encoding: 'utf-8', separator: ';' },
    ...{ orientation: 'vertical', headerRow: 3, decimalMark: ',' },
  });
  expect(table.warnings).toEqual(['Cell C5 has no heading, so its column is left out.']);
  expect(cellAddress(table, 0, 1)).toBe('B5');
  expect(cellAddress(readTable(file('A,1,2\nB,3,4'), { orientation: 'horizontal' }), 1, 0)).toBe('C1');
});

it.each([
  ['Point.1\\coord(2)', { name: 'Point.1\\coord(2)' }],
  ['Bore (h7)', { name: 'Bore (h7)' }],
  ['Warping (mm6)', { name: 'Warping', unit: 'mm6' }],
  ['幅（mm）', { name: '幅', unit: 'mm' }],
  ['Width (nominal)', { name: 'Width (nominal)' }],
  ["'Pad.1\\Length'\u00a0[ in ]", { name: 'Pad.1\\Length', unit: 'in' }],
  ['`Size (L)`', { name: 'Size (L)' }],
  ['Yield (N/mm²)', { name: 'Yield', unit: 'N_mm2' }],
])('reads the heading %s', (text, heading) => {
  expect(parseHeading(text)).toEqual(heading);
});

it.each([
  [
    'd (mm),x,d (in)\n1,2,3',
    refusal('table', 'sizes.csv: Two columns are named "d", at A1 and C1', 'ColumnNamesNotUnique'),
  ],
  [' \n,,\n', refusal('bad-file', 'empty')],
  ['Dear Sir,\nthank you for the letter, which came today.\nYours, Ann', refusal('bad-file', 'running text')],
  ['the sizes will follow next week\nask the buyer', refusal('bad-file', 'running text')],
  ['hello', refusal('bad-file', 'no table')],
  ['1,2,3\n4,5,6', refusal('bad-file', 'No header')],
  ['A,B\n1,"x\n2,y', refusal('bad-file', 'row 2')],
  ['A,B\n1,2\n1,5,2', refusal('bad-file', 'C3')],
  ['\x89PNG\r\n\x1a\n\0\0\0\rIHDR', refusal('bad-file', 'binary')],
  ['<html><body>a,b', refusal('bad-file', 'web page')],
  ['{"format": 1,\n"a": 2}', refusal('bad-file', 'JSON')],
])('refuses %j', (text, error) => {
  expect(() => readTable(file(text))).toThrow(error);
});

it('stops at the limits', () => {
  expect(() => readTable(file('a,b,c,d\n'.repeat(500_001)))).toThrow(refusal('limit', '2,000,000 cells'));
  expect(() => readTable({ name: 'big.csv', bytes: new Uint8Array(51 * 2 ** 20) })).toThrow(refusal('limit', '50 MB'));
});

it('reads a pasted block as a rectangle', () => {
  expect(readPastedBlock('a,b\t1,5\r\n\r\n"x\ny"\t\t6"\r\n')).toEqual([
    ['a,b', '1,5', null],
    [null, null, null],
    ['x\ny', null, '6"'],
  ]);
});

it('says so when it passes over a row that could be the header', () => {
  const table = readTable(file('Project,Pump\nState,Draft\n\nA,B\n1,2'));
  expect(table.rows).toEqual([['1', '2']]);
  expect(table.warnings).toEqual(['The header is taken to be at A4, and what stands before it is left out.']);
});

it('points out a unit in the wrong case', () => {
  expect(readTable(file('D (MM)\n1')).warnings).toEqual([
    'Column "D (MM)" has no unit that is known. Did you mean mm?',
  ]);
});

it.each([
  ['Total,3,7', '"Total" at A4 is read as configuration 3. If it is a total'],
  ['* made to order', '"* made to order" at A4 is read as configuration 3. If it is a note'],
])('points out the last row %j', (footer, words) => {
  expect(readTable(file(`Size,A,B\nS,1,3\nM,2,4\n${footer}`)).warnings).toEqual([expect.stringContaining(words)]);
});

it.each([
  ['shift_jis', '83588360815b838b', 'スチール'],
  ['gbk', 'b8d6', '钢'],
  ['euc-kr', 'b0adc3b6', '강철'],
  ['windows-1251', 'd1f2e0ebfc', 'Сталь'],
])('asks for the encoding of %s text, and reads it once chosen', (encoding, hex, text) => {
  const legacy = file(Buffer.concat([Buffer.from('A,B\n1,'), Buffer.from(hex, 'hex')]));
  expect(readTable(legacy).warnings).toEqual([expect.stringContaining('line 2 looks garbled')]);
  expect(readTable(legacy, { encoding })).toMatchObject({ rows: [['1', text]], warnings: [] });
});

it('takes Western accents and signs without a word', () => {
  const table = readTable(file(Buffer.from('Größe,Ângulo\nØ8 Fundição,90°±1', 'latin1')));
  expect(table).toMatchObject({ rows: [['Ø8 Fundição', '90°±1']], warnings: [] });
});
