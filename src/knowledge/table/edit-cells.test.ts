import { expect, test } from 'vitest';
import { Desk, refusal } from '../../workspace/fixtures/desk.ts';
import { CONFIGURATION, problems, SHEET, SIZES, target, texts, withTable } from './fixtures/sizes.ts';

const cell = (configuration, column, value) => ({ target, cells: [{ configuration, column, value }] });
const source = async (desk) => String(await desk.read('t.csv'));

test('an edit keeps the rest of the file as it was typed, and undo takes both back', async () => {
  const text = 'Sizes\r\n\r\nName;W (mm);H (mm)\r\nS;10,5;5\r\nM;20;8\r\n';
  const desk = await withTable(text);
  await desk.run('table.setCells', cell(2, 'W', '22.5'));
  expect([await desk.text('W'), await source(desk)]).toEqual(['22.5mm', text.replace('M;20', 'M;22,5')]);
  await desk.run('undo');
  expect([await desk.text('W'), await source(desk), await problems(desk)]).toEqual(['20mm', text, []]);
});

test('a cell that its parameter cannot take is refused, and so is an empty row', async () => {
  const desk = await withTable('W (mm)\n1\n2\n');
  await refusal(desk.run('table.setCells', cell(1, 'W', '3kg')), 'table', /Cell A2 .* a Length is needed/);
  await refusal(desk.run('table.setCells', cell(1, 'W', '')), 'table', /would be empty/);
});

test('edits that are not written yet survive reopening and a change of the source', async () => {
  const desk = await withTable();
  await desk.run('table.setCells', { ...cell(2, 'W', '21'), write: false });
  expect(await source(desk)).toBe(SIZES);
  const next = await desk.reopened();
  const outcome = await next.write('t.csv', SIZES.replace('S,10', 'S,11'));
  expect([texts(outcome), await next.text('W')]).toEqual([[expect.stringContaining('would discard')], '21mm']);
  await refusal(next.run('table.writeSource', { target }), 'table', /has changed since/);
  await desk.run('table.writeSource', { target });
  expect(await source(desk)).toBe(SIZES.replace('M,20', 'M,21'));
});

test('rows are added from the present values and removed, and the chosen row stays chosen', async () => {
  const desk = await withTable(SIZES, { chosen: 0 });
  await desk.set('W', '1in');
  expect(await desk.result('table.addRow', { target, cells: { Name: 'Inch' } })).toEqual({ configuration: 4 });
  await desk.set(CONFIGURATION, 4);
  await desk.run('table.removeRow', { target, configuration: 1 });
  expect([await desk.value(CONFIGURATION), await desk.text('W')]).toEqual([3, '25.4mm']);
  expect(await source(desk)).toBe('Name,W (mm),H (mm)\n,,\nM,20,8\nL,30,12\nInch,25.4,1\n');
});

test('SetCell counts the header as row 1, adds rows and columns, and wakes look-ups', async () => {
  const desk = await withTable();
  await desk.derived('Rows', 'Integer', `${SHEET}.RowsNb`);
  const calls = ['3, 2, 1in', '1, 3, "Height (cm)"', '1, 4, "Sealed"', '5, 1, "=A1"', '5, 4, true'];
  await desk.run('execute', { body: calls.map((call) => `${SHEET}.SetCell(${call})`).join('\n') });
  expect(await desk.value(`W == 1in and H == 8cm and Rows == 4 and ${SHEET}.CellAsBoolean(4, 4)`)).toBe(true);
  expect(await desk.value(`${SHEET}.CellAsString(4, 1)`)).toBe('=A1');
  expect(await source(desk)).not.toMatch(/^"?=/m);
  await refusal(desk.run('execute', { body: `${SHEET}.SetCell(9, 1, 1)` }), 'out-of-range');
});

test('a rule that reads and writes one sheet runs once', async () => {
  const desk = await withTable();
  await desk.rule('Grow', `${SHEET}.SetCell(3, 2, ${SHEET}.CellAsReal(2, 2) * 2)`);
  expect(await desk.text('W')).toBe('40mm');
});

test.each(['xlsx', 'xls', 'ods', 'csv', 'txt'])(
  '.%s is made, extended and exported in both orientations',
  async (type) => {
    for (const orientation of ['vertical', 'horizontal']) {
      const desk = await Desk.withPart();
      await desk.parameter('W', 'Length', '1.125in');
      await desk.parameter('Code', 'String', '007');
      await desk.parameter('On', 'Boolean', true);
      const file = `made.${type}`;
      await desk.run('table.createFromValues', { name: 'Made', file, parameters: ['W', 'Code', 'On'], orientation });
      await desk.set('Code', '+1');
      await desk.set('W', '2in');
      await desk.run('table.addRow', { target: 'Relations\\Made' });
      await desk.run('table.export', { target: 'Relations\\Made', file: `copy.${type}`, orientation });
      await desk.run('node.delete', { target: 'Relations\\Made' });
      for (const name of [file, `copy.${type}`]) {
        await desk.run('table.create', { name: 'T', file: name, orientation });
        await desk.set(CONFIGURATION, 1);
        expect(await desk.value('W == 1.125in and Code == "007" and On')).toBe(true);
        await desk.set(CONFIGURATION, 2);
        expect(await desk.value('W == 2in and Code == "+1"')).toBe(true);
        await desk.run('node.delete', { target });
      }
    }
  },
);

test('an export keeps the meaning of decimal commas and thousands', async () => {
  const desk = await withTable('Name;W (mm);H (mm)\nS;1,5;2\nM;1.234;1,250in\n');
  await desk.run('table.export', { target, file: 'out.csv' });
  await desk.run('table.sync', { target, file: 'out.csv' });
  expect(await desk.value('W == 1234mm and H == 1.25in')).toBe(true);
});
