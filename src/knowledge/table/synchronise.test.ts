import { expect, test } from 'vitest';
import { refusal } from '../../workspace/fixtures/desk.ts';
import { CONFIGURATION, problems, SIZES, target, texts, withTable } from './fixtures/sizes.ts';

const WIDER = SIZES.replace('M,20', 'M,25');

test('associations follow their columns, and undo brings the old data back', async () => {
  const desk = await withTable();
  await desk.write('t.csv', 'h (mm);Name;W (cm)\n1;S;2\n3,5;M;4\n');
  expect(await desk.value('W == 4cm and H == 3.5mm')).toBe(true);
  await desk.run('undo');
  expect(await desk.text('W')).toBe('20mm');
  expect(await problems(desk)).toEqual([expect.stringContaining('t.csv has changed')]);
});

test.each([
  ['a vanished column', 'Name,W (mm)\nS,1\nM,2\nL,3\n', 'table', /Column "H", which drives H, is gone/],
  ['a vanished row', 'Name,W (mm),H (mm)\nS,1,2\n', 'table', /Configuration 2, the chosen row, is gone/],
  ['duplicate columns', 'W (mm),H (mm),W (mm)\n1,2,3\n4,5,6\n', 'table', /Two columns are named "W"/],
  ['a unit of another kind', SIZES.replace('W (mm)', 'W (kg)'), 'table', /"W" is in kg/],
  ['no table', '%PDF-1.7', 'bad-file', /PDF/],
])('%s is an error, and the previous data stays', async (_, text, code, cause) => {
  const desk = await withTable();
  expect(texts(await desk.write('t.csv', text))).toEqual([expect.stringMatching(cause)]);
  expect([await desk.status('T'), await problems(desk)]).toEqual(['error', [expect.stringMatching(cause)]]);
  await refusal(desk.run('table.sync', { target }), code, cause);
  await desk.set(CONFIGURATION, 3);
  expect(await desk.text('H')).toBe('12mm');
  await desk.write('t.csv', SIZES);
  expect([await desk.status('T'), await problems(desk)]).toEqual(['ok', []]);
});

test('force gives up the column and the row that are gone', async () => {
  const desk = await withTable();
  await desk.write('t.csv', 'Name,W (mm)\nS,1\n');
  await refusal(desk.run('table.sync', { target }), 'table', /the chosen row, is gone.* Column "H"/);
  await desk.run('table.sync', { target, force: true });
  expect([await desk.value(CONFIGURATION), (await desk.inspect('H')).drivenBy]).toEqual([0, undefined]);
});

test('it says when the chosen row has moved', async () => {
  const desk = await withTable();
  const outcome = await desk.write('t.csv', SIZES.replace('S,', 'XS,5,2\nS,'));
  expect(texts(outcome)).toEqual([expect.stringContaining('those that it had are configuration 3')]);
});

test('a manual table waits, and an interactive one asks', async () => {
  const manual = await withTable(SIZES, { synchronisation: 'manual' });
  await manual.write('t.csv', WIDER);
  expect(await manual.text('W')).toBe('20mm');
  await manual.run('table.sync', { target });
  expect(await manual.text('W')).toBe('25mm');

  const answers = [false, true];
  const asking = await withTable(SIZES, { synchronisation: 'interactive', options: { ask: () => answers.shift() } });
  await asking.write('t.csv', WIDER);
  expect(await asking.text('W')).toBe('20mm');
  await asking.write('t.csv', WIDER);
  expect(await asking.text('W')).toBe('25mm');
});

test('opening reads a source that has changed, and other line endings change nothing', async () => {
  const desk = await withTable();
  const beside = (text) => desk.reopened(undefined, { findFile: () => new TextEncoder().encode(text) });
  expect(await (await beside(WIDER)).text('W')).toBe('25mm');
  const same = await beside(SIZES.replaceAll('\n', '\r\n'));
  expect([(await same.result('document.list'))[0].modified, await problems(same)]).toEqual([false, []]);
});

test('a table is repointed to another file, and then follows that one alone', async () => {
  const desk = await withTable();
  await desk.write('other.txt', 'W (in)\tH (in)\n1\t1\n2\t1\n');
  await desk.run('table.sync', { target, file: 'other.txt' });
  await desk.write('t.csv', WIDER);
  expect(await desk.text('W')).toBe('50.8mm');
});
