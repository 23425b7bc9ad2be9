// A trial may have a loop make checks and features that the document does not have, and take away some that it has.
import { beforeEach, expect, test } from 'vitest';
import { answerOf } from '../worker/views/registry.ts';
import { Desk, ekl } from '../workspace/fixtures/desk.ts';

const fits = (i) => `Relations\\Fits_${i}`;
const target = ekl`Relations\Sizes`;

/** N pins at a pitch of 10mm, each with a check that it lies within 35mm. The fourth is the first to fail. */
let desk;
beforeEach(async () => {
  desk = await Desk.withPart();
  await desk.parameter('N', 'Integer', 2);
  await desk.parameter('Room', 'Length', '35mm');
  await desk.derived('Twice', 'Real', '2 * N');
  const body = 'At_$i$ = $i$ * 10mm; Fits_$i$ isa Check { Body = "At_$i$ < Room" }';
  await desk.run('loop.create', { name: 'Row', to: 'N', body });
});

async function withTable() {
  await desk.write('sizes.csv', 'N\n1\n3\n4\n');
  await desk.run('table.create', { name: 'Sizes', file: 'sizes.csv' });
}

test('the matrix judges each row by the checks that it has', async () => {
  await withTable();
  const { rows } = await desk.result('table.matrix', { target, outputs: ['At_2'], file: 'matrix.txt' });
  expect(rows.map(({ failed, inactive, outputs }) => [failed, inactive, outputs[0]?.text])).toEqual([
    [[], [fits(2)], undefined],
    [[], [], '20mm'],
    [[fits(4)], [], '20mm'],
  ]);
  expect(String(await desk.read('matrix.txt'))).toMatch(/\n3\t4\tfailed\t.*Fits_4/);
});

test('so does a report', async () => {
  await withTable();
  const { text, passed, checkCount } = await desk.result('checks.report', { format: 'junit', configurations: 'all' });
  expect([passed, checkCount]).toEqual([false, 1 + 3 + 4]);
  expect(text).toMatch(/<testsuites [^>]*tests="8" failures="1"/);
});

test('a loop that waits for an update is judged by what it then makes', async () => {
  await desk.edit(ekl`Relations\Row`, { update: 'manual' });
  await desk.set('N', 4);
  expect((await desk.result('checks.report', { format: 'xml' })).passed).toBe(false);
  const { checks, findings } = await desk.result('document.check');
  expect([checks.length, findings.map(({ path }) => path)]).toEqual([4, [fits(4)]]);
});

test('What if tells of a new check that would fail, and of one that would go', async () => {
  const flips = async (N) => (await desk.result('inspect.whatIf', { changes: { N } })).checks;
  expect(await flips(4)).toEqual([{ path: fits(4), before: 'inactive', after: 'failed' }]);
  const { parameters } = await desk.result('inspect.whatIf', { changes: { N: 3 } });
  expect(parameters.find(({ path }) => path === 'At_3')).toMatchObject({ before: null, afterText: '30mm' });
  const step = { [answerOf(desk.session, 'idOfPath', { path: 'N' })]: '4' };
  expect(answerOf(desk.session, 'whatIf', { step, previous: {} }).flips).toMatchObject([{ node: { name: 'Fits_4' } }]);
  expect(await flips(1)).toEqual([{ path: fits(2), before: 'ok', after: 'inactive' }]);
});

test('a sweep and an optimisation heed the new checks', async () => {
  const axes = [{ parameter: 'N', min: 3, max: 5, count: 3 }];
  const { points } = await desk.result('inspect.sweep', { axes, outputs: ['Twice'] });
  expect(points.map(({ failed }) => failed)).toEqual([[], [fits(4)], [fits(4), fits(5)]]);
  const free = [{ parameter: 'N', min: 1, max: 8 }];
  await desk.run('optimization.create', { name: 'Most', goal: 'maximize', objective: 'Twice', free });
  await desk.run('optimization.run', { target: ekl`Relations\Most` });
  expect(await desk.value('N')).toBe(3);
});

test('they, and goal seek, also heed what searches the tree', async () => {
  await desk.run('set.create', { kind: 'geometry', name: 'Points' });
  await desk.run('loop.create', { name: 'Dots', context: 'Points', to: 'N', body: 'P_$i$ isa GSMPoint {}' });
  await desk.derived('Found', 'Integer', 'Points.Query("Point", "").Size()');
  await desk.check('Few', 'Found < 3');
  const axes = [{ parameter: 'N', min: 2, max: 3, count: 2 }];
  const { points } = await desk.result('inspect.sweep', { axes, outputs: ['Found'] });
  expect(points.map(({ failed }) => failed)).toEqual([[], [ekl`Relations\Few`]]);
  expect((await desk.result('inspect.goalSeek', { target: 'Found', value: 5, vary: 'N', min: 0, max: 9 })).value).toBe(
    5,
  );
  expect((await desk.result('inspect.howTo', { target: 'Found' })).inputs).toContain('N');
});

test('a new feature that cannot be built is named', async () => {
  const body = 'Pin_$i$ isa Cylinder { Radius = 2mm; Length = (4 - $i$) * 10mm; Position\\X = $i$ * 8mm }';
  await desk.run('loop.create', { name: 'Pins', context: 'PartBody', to: 'N', body });
  await withTable();
  const { rows } = await desk.result('table.matrix', { target });
  expect(rows.map(({ errors }) => errors)).toEqual([[], [], [ekl`PartBody\Pin_4`]]);
  const others = async (N) => (await desk.result('inspect.whatIf', { changes: { N } })).others;
  expect(await others(4)).toContainEqual(expect.objectContaining({ path: ekl`PartBody\Pin_4`, after: 'error' }));
  expect(await others(1)).toEqual([{ path: ekl`PartBody\Pin_2`, before: 'ok', after: 'inactive' }]);
});
