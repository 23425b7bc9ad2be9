import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LENGTH, REAL } from '../units/number-type.ts';
import { unitOf } from '../units/unit.ts';
import { cellValue } from './cell-value.ts';
import { file, patched, refusal, workbook } from './fixtures/files.ts';
import { readTable } from './read-table.ts';
import { loadWorkbookLibrary } from './workbook-library.ts';
import { editTable, quantityCell, writeCells, writeTable } from './write-table.ts';

const library = await loadWorkbookLibrary();
const TEXTS = [
  '=1+1',
  '+A1',
  '-5mm',
  '@SUM(1)',
  "'=x",
  '007',
  '1,2',
  'a;b',
  'a\tb',
  'say "hi"',
  'two\nlines',
  ' pad ',
  'Ø 日本',
  '<b>&amp;',
  'x'.repeat(300),
];

describe.each(['xlsx', 'xls', 'ods', 'csv', 'txt'])('.%s', (extension) => {
  const name = `made.${extension}`;
  const again = (table) => readTable({ name, bytes: writeTable(name, table, library) }, table, library);

  it.each(['vertical', 'horizontal'])('reads a %s table back the same', (orientation) => {
    const columns = [{ name: 'Size (L)' }, { name: 'd', unit: 'mm' }, { name: 'On' }];
    const table = again({ columns, rows: TEXTS.map((text) => [text, -1.234, true]), orientation });
    expect(table.columns).toMatchObject(columns);
    expect(
      table.rows.map((_, row) => ['String', LENGTH, 'Boolean'].map((type, at) => cellValue(table, row, at, type))),
    ).toEqual(TEXTS.map((text) => [text, -0.001234, true]));
  });

  it('reads any length back to the same double', () => {
    const lengths = fc.sample(fc.double({ min: -1e6, max: 1e6, noNaN: true }), { seed: 5, numRuns: 100 });
    const values = [...lengths, ...lengths.map((_, index) => Math.sqrt(index))].map((value) => value + 0);
    const table = again({
      columns: [{ name: 'd', unit: 'in' }],
      rows: values.map((value) => [quantityCell(value, unitOf('in'))]),
    });
    expect(values.map((_, row) => cellValue(table, row, 0, LENGTH))).toEqual(values);
  });
});

it('keeps numbers just under a power of two in .xls', () => {
  const bytes = writeCells('a.xls', [['A'], [7.999999999999999]], library);
  expect(cellValue(readTable({ name: 'a.xls', bytes }, {}, library), 0, 0, REAL)).toBe(7.999999999999999);
});

it('writes no formula', () => {
  const cells = [['=1+1', ' @x', '-5', -5, '-5+A1']];
  expect(Buffer.from(writeCells('a.csv', cells)).toString()).toBe(`'=1+1,' @x,-5,-5,'-5+A1\r\n`);
  const { A1 } = library.read(writeCells('a.xlsx', cells, library)).Sheets.Sheet1;
  expect([A1.t, A1.f]).toEqual(['s', undefined]);
});

it('refuses what a format cannot hold', () => {
  expect(() => writeCells('a.xls', [Array(257).fill(1)], library)).toThrow(refusal('limit', 'IW1'));
  expect(() => writeCells('a.pdf', [])).toThrow(refusal('unsupported', '.xlsx'));
});

const edit = (source, edits, options?) => editTable(source, readTable(source, options, library), edits, library);

it('edits a text file and leaves the rest of its bytes alone', () => {
  const source = file(Buffer.from('sep=;\nGröße\n\n"A" ;B\n1,5; "x"\n2,5;y', 'latin1'));
  const edits = [
    { row: 0, column: 0, value: 1.234 },
    { row: 2, column: 1, value: '=€' },
    { row: -1, column: 2, value: 'C' },
  ];
  expect(Buffer.from(edit(source, edits).bytes).toString('latin1')).toBe(
    `sep=;\nGröße\n\n"A" ;B;C\n1,2340; "x"\n2,5;y\n;'=\x80\n`,
  );
});

it('adds a configuration to a horizontal UTF-16 file', () => {
  const source = file(Buffer.from('\ufeffA\t1\r\nB\t2\r\n', 'utf16le'));
  const { bytes } = edit(source, [{ row: 1, column: 1, value: 3 }], { orientation: 'horizontal' });
  expect(Buffer.from(bytes).toString('utf16le')).toBe('\ufeffA\t1\r\nB\t2\t3\r\n');
});

it('keeps a large whole number apart from a decimal when it edits', () => {
  const { bytes } = edit(file('A;B\n1;2'), [
    { row: 0, column: 0, value: 1.234 },
    { row: 0, column: 1, value: 1234 },
  ]);
  const table = readTable(file(bytes));
  expect([0, 1].map((column) => cellValue(table, 0, column, REAL))).toEqual([1.234, 1234]);
});

it.each(['xlsx', 'xls', 'ods'])('edits an .%s workbook and keeps its other sheets', (format) => {
  const source = workbook(
    { Notes: [['Read me']], Sizes: [['Title'], ['A', 'B'], [1, { t: 'n', v: 2, f: 'A3*2' }]] },
    format,
  );
  const { bytes } = edit(
    source,
    [
      { row: 0, column: 0, value: 5 },
      { row: 1, column: 1, value: 'new' },
    ],
    { sheet: 'Sizes' },
  );
  const { Notes, Sizes } = library.read(bytes).Sheets;
  expect([Notes.A1.v, Sizes.A1.v, Sizes.A3.v, Sizes.B4.v]).toEqual(['Read me', 'Title', 5, 'new']);
  expect(Sizes.B3.f).toBe(format === 'xls' ? undefined : 'A3*2');
});

it('warns that formulas are not recalculated', () => {
  const source = workbook({
    Sizes: [
      ['A', 'B'],
      [1, { t: 'n', v: 2, f: 'A2*2' }],
    ],
  });
  expect(edit(source, [{ row: 0, column: 0, value: 5 }]).warnings.join()).toContain('keep their last values');
});

it('keeps a formula that was never calculated', () => {
  const source = patched(
    workbook({
      Sizes: [
        ['A', 'B'],
        [1, { t: 'n', v: 22, f: 'A2*22' }],
      ],
    }),
    'xl/worksheets/sheet1.xml',
    (xml) => xml.replace('<v>22</v>', '<v></v>'),
  );
  const { bytes } = edit(source, [{ row: 0, column: 0, value: 5 }]);
  expect(library.read(bytes).Sheets.Sizes.B2.f).toBe('A2*22');
});
