import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { LENGTH } from '../units/number-type.ts';
import { cellValue } from './cell-value.ts';
import { file, patched, refusal, workbook } from './fixtures/files.ts';
import { readTable } from './read-table.ts';
import { isWorkbook, loadWorkbookLibrary } from './workbook-library.ts';

const library = await loadWorkbookLibrary();
const read = (book, options?) => readTable(book, options, library);
const merge = (range) => library.utils.decode_range(range);
const SIZES = {
  Sizes: [
    ['A', 'B'],
    [1, 2],
  ],
};

describe.each(['xlsx', 'xls', 'ods'])('.%s', (format) => {
  it('keeps numbers exact and text as text, under a merged title', () => {
    const rows = [
      ['Bearings'],
      [],
      ['d (mm)', 'Code', 'Sealed'],
      [1 / 3, '007', true],
      ['12,5', '1-2', false],
      [{ t: 'n', v: 8, f: '2*4' }],
    ];
    const book = workbook({ Empty: [], Sizes: rows }, format, { '!merges': [merge('A1:C1'), merge('B5:B6')] });
    const table = read(book);
    expect(isWorkbook(book.bytes)).toBe(true);
    expect(table.rows).toEqual([
      [1 / 3, '007', true],
      ['12,5', '1-2', false],
      [8, '1-2', null],
    ]);
    expect(table.reading).toMatchObject({ format, sheet: 'Sizes', sheetNames: ['Empty', 'Sizes'], headerRow: 3 });
    expect(cellValue(table, 1, 0, LENGTH)).toBe(0.0125);
  });

  it('reads any sheet', () => {
    const book = workbook({ ...SIZES, Inch: [['C'], [3]] }, format);
    expect([read(book, { sheet: 'inch' }).rows, read(book, { sheet: 2 }).rows]).toEqual([[[3]], [[3]]]);
    expect(() => read(book, { sheet: 'Metric' })).toThrow(refusal('table', 'Sizes, Inch', 'ParseSheetError'));
  });

  it('passes over a cover sheet, and says so', () => {
    const book = workbook({ Cover: [['Bearings'], ['Issued in May']], ...SIZES }, format);
    expect(read(book)).toMatchObject({ rows: [[1, 2]], warnings: [expect.stringContaining('"Sizes" is read')] });
    expect(read(workbook({ Bores: [['d'], [8]], ...SIZES }, format)).rows).toEqual([[8]]);
  });

  it('drops stray spaces around text', () => {
    expect(
      read(
        workbook(
          {
            S: [
              ['Material', 'd'],
              [' Steel\u00a0', 1],
            ],
          },
          format,
        ),
      ).rows,
    ).toEqual([['Steel', 1]]);
  });

  it('does not take a date for a size', () => {
    const table = read(
      workbook(
        {
          S: [
            ['d', 'e'],
            [{ t: 'n', v: 45_293, z: 'd mmm' }, 1],
          ],
        },
        format,
      ),
    );
    expect(() => cellValue(table, 0, 0, LENGTH)).toThrow('"2024-01-02" is not a Length');
  });

  it('refuses a file that is cut short', () => {
    const { name, bytes } = workbook(SIZES, format);
    expect(() => read({ name, bytes: bytes.slice(0, bytes.length / 2) })).toThrow(refusal('bad-file', 'damaged'));
  });
});

it('keeps the zeros of a formatted code, and marks formulas that have no value', () => {
  const cells = [
    { t: 'n', v: 7, z: '000' },
    { t: 'e', v: 7, f: '1/0' },
    { t: 'n', v: 22, f: '11+11' },
  ];
  const book = patched(workbook({ S: [['A', 'B', 'C (mm)'], cells] }), 'xl/worksheets/sheet1.xml', (xml) =>
    xml.replace('<v>22</v>', '<v></v>'),
  );
  expect(read(book).rows).toEqual([
    ['007', { fault: 'the error #DIV/0!' }, { fault: 'a formula that was never calculated' }],
  ]);
});

it('goes by content rather than by name', () => {
  expect(read({ ...workbook(SIZES), name: 'sizes.txt' }).rows).toEqual([[1, 2]]);
  expect(readTable(file('A\tB\n1\t2', 'export.xls')).rows).toEqual([['1', '2']]);
  expect(() => readTable(file('some\nwords', 'junk.xlsx'))).toThrow(refusal('bad-file', 'no workbook'));
  expect(() => read(file(zipSync({ 'a.txt': strToU8('a') }), 'a.xlsx'))).toThrow(refusal('bad-file', 'no workbook'));
});

it('notices a changed byte', () => {
  const bytes = Buffer.from(zipSync(unzipSync(workbook(SIZES).bytes), { level: 0 }));
  bytes.write('<v>9', bytes.indexOf('<v>2'));
  expect(() => read(file(bytes, 'a.xlsx'))).toThrow(refusal('bad-file', 'damaged'));
});

it.each([
  [300 * 2 ** 20, refusal('limit', '200 MB')],
  [100, refusal('bad-file', 'damaged')],
])('does not unpack past a declared size of %i', (size, error) => {
  const bytes = Buffer.from(zipSync({ 'sheet.xml': new Uint8Array(2 ** 20) }));
  bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
  expect(() => read(file(bytes, 'a.xlsx'))).toThrow(error);
});

it('counts repeated OpenDocument cells before they are made', () => {
  const bomb = patched(workbook(SIZES, 'ods'), 'content.xml', (xml) =>
    xml
      .replace(/<table:table-row/, '$& table:number-rows-repeated="1000000"')
      .replace(/<table:table-cell /, '$&table:number-columns-repeated="16000" '),
  );
  expect(() => read(bomb)).toThrow(refusal('limit', '2,000,000 cells'));
});

it('passes over the empty rows with which an OpenDocument sheet is padded', () => {
  const padding =
    '<table:table-row table:number-rows-repeated="1048574"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>';
  const book = patched(workbook(SIZES, 'ods'), 'content.xml', (xml) => xml.replace('</table:table>', `${padding}$&`));
  expect(read(book).rows).toEqual([[1, 2]]);
});

it('marks an OpenDocument formula in error', () => {
  const error =
    '<table:table-cell table:formula="of:=1/0" office:value-type="string" office:string-value="" calcext:value-type="error"><text:p>#DIV/0!</text:p></table:table-cell>';
  const book = patched(workbook(SIZES, 'ods'), 'content.xml', (xml) =>
    xml.replace(/<table:table-cell [^>]*office:value="2".*?<\/table:table-cell>/, error),
  );
  expect(read(book).rows).toEqual([[1, { fault: 'the error #DIV/0!' }]]);
});
