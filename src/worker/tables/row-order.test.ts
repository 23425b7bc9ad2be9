import { expect, test } from 'vitest';
import { readTable } from '../../sheets/read-table.ts';
import { rowOrder } from './row-order.ts';

const text = 'Name,Bore (mm)\nM10,1in\nM2,9\nSpacer,\nM6,30\nBlank,none\n';
const data = readTable({ name: 't.csv', bytes: new TextEncoder().encode(text) });
const names = (query) => rowOrder(data, { filter: '', ...query }).rows.map((row) => data.rows[row][0]);

test.each([
  ['spa', ['Spacer']],
  ['bore > 25', ['M10', 'M6']],
  ['Bore<=2.54cm m1', ['M10']],
  ['Name=m2', ['M2']],
  ['Name != M2 Bore >', ['M10', 'Spacer', 'M6', 'Blank']],
])('the filter %j', (filter, expected) => expect(names({ filter })).toEqual(expected));

test('numbers sort by value and text by its numbers, with empty cells last', () => {
  expect(names({ sort: { column: 1, descending: true } })).toEqual(['M6', 'M10', 'M2', 'Blank', 'Spacer']);
  expect(names({ sort: { column: 0, descending: false } })).toEqual(['Blank', 'M2', 'M6', 'M10', 'Spacer']);
});
