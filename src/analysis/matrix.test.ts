import { expect, test } from 'vitest';
import { CONFIGURATION, SHEET, SIZES, target, withTable } from '../knowledge/table/fixtures/sizes.ts';
import { Desk, ekl, refusal } from '../workspace/fixtures/desk.ts';

const NARROW = ekl`Relations\Narrow`;

test('it leaves no trace: no value, message, file or undo step', async () => {
  const desk = await withTable();
  await desk.check('Narrow', 'W < 25mm', { severity: 'warning' });
  await desk.rule('Chatty', `Message("#", W)\nif W > 25mm ${SHEET}.SetCell(2, 1, "changed")`);
  const before = await desk.saved();
  const { result, messages } = await desk.run('table.matrix', { target, outputs: ['W + H'] });
  expect(result.rows.map(({ failed, outputs }) => [failed, outputs[0].text])).toEqual([
    [[], '15mm'],
    [[], '28mm'],
    [[NARROW], '42mm'],
  ]);
  expect([messages, await desk.saved(), String(await desk.read('t.csv'))]).toEqual([[], before, SIZES]);
  expect((await desk.result('undo')).label).toMatch(/Chatty/);
});

test('it overrides what chooses the row, and runs relations that wait for an update', async () => {
  const desk = await withTable();
  await desk.formula(CONFIGURATION, '1');
  await desk.check('Narrow', 'W < 25mm');
  await desk.edit(NARROW, { update: 'manual' });
  const { rows } = await desk.result('table.matrix', { target, configurations: [3, 1] });
  expect(rows.map(({ configuration, failed }) => [configuration, failed])).toEqual([
    [3, [NARROW]],
    [1, []],
  ]);
  await refusal(desk.set(CONFIGURATION, 2), 'driven');
});

test('a bad cell is an error of its row alone, whose checks and outputs have no result', async () => {
  const desk = await withTable(SIZES.replace('S,10', 'S,wide'));
  await desk.check('Narrow', 'W < 25mm');
  await desk.run('table.matrix', { target, outputs: ['W'], file: 'matrix.txt' });
  expect(
    String(await desk.read('matrix.txt'))
      .split('\r\n')
      .map((line) => line.split('\t')),
  ).toEqual([
    ['Configuration', 'Name', 'Result', NARROW, 'W (mm)', 'Errors'],
    ['1', 'S', 'error', 'not run', '', expect.stringContaining('Cell B2')],
    ['2', 'M', 'passed', 'passed', '20', ''],
    ['3', 'L', 'failed', 'failed', '30', ''],
    [''],
  ]);
});

test('it builds each solid, and names the feature that cannot be built', async () => {
  const desk = await Desk.withSample('hollow-cylinder');
  await desk.write('t.csv', `${ekl`PartBody\Hole.1\Diameter`} (mm)\n20\n-1\n`);
  await desk.run('table.create', { name: 'T', file: 't.csv' });
  const { rows } = await desk.result('table.matrix', { target, outputs: ['smartVolume(PartBody)'] });
  expect(rows[0].outputs[0].value * 1e9).toBeCloseTo(Math.PI * (50 ** 2 - 10 ** 2) * 40, 3);
  expect(rows.map(({ errors }) => errors)).toEqual([[], [ekl`PartBody\Hole.1`]]);
  expect(rows[1].outputs).toEqual([null]);
});
