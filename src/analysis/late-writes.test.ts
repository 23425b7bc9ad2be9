// A rule that writes through an object has no edge to what it writes until it has taken that branch.
import { expect, test } from 'vitest';
import { COMMAND, Rig } from '../design/mechanism/fixtures/rig.ts';
import { Desk, ekl } from '../workspace/fixtures/desk.ts';

const [GAP, SMALL] = [ekl`Sizes\Gap`, ekl`Relations\Small`];

/** Gap is 1 until the input passes 2, and follows it from there. A check wants it to be at most 4. */
async function addGap(desk, input) {
  await desk.run('set.create', { kind: 'parameters', name: 'Sizes' });
  await desk.parameter('Gap', 'Real', 1, { under: 'Sizes' });
  await desk.rule('Follow', `if ${input} > 2 Sizes.SetAttributeReal("Gap", ${input})`);
  await desk.check('Small', `${GAP} <= 4`);
}

test.each(['auto', 'manual'])('a sweep, goal seek and an optimisation follow it to a check on %s', async (update) => {
  const desk = await Desk.withPart();
  await desk.parameters('Real', { x: 1, apart: 1 });
  await desk.derived('Twice', 'Real', '2 * x');
  await addGap(desk, 'x');
  await desk.edit(SMALL, { update });
  const axes = [{ parameter: 'x', min: 1, max: 5, count: 3 }];
  const { points } = await desk.result('inspect.sweep', { axes, outputs: [GAP] });
  expect(points.map(({ failed }) => failed)).toEqual([[], [], [SMALL]]);

  const seek = (target) => desk.result('inspect.goalSeek', { target, value: 3, vary: 'x' });
  expect((await seek(GAP)).value).toBeCloseTo(3);
  await expect(seek('apart')).rejects.toThrow('apart does not depend on x');

  const free = [{ parameter: 'x', min: 0, max: 10 }];
  await desk.run('optimization.create', { name: 'Most', goal: 'maximize', objective: 'Twice', free });
  await desk.run('optimization.run', { target: ekl`Relations\Most` });
  expect([await desk.value('x'), await desk.status('Small')]).toEqual([expect.closeTo(4, 5), 'ok']);
});

test('so does a replay, which an edit of that check outdates', async () => {
  const rig = await Rig.fourBar();
  await addGap(rig, `${COMMAND} / 15deg`);
  await rig.run('replay.record', { name: 'Run', command: COMMAND, to: '90deg', duration: '2s', samples: 3 });
  const next = await rig.reopened();
  const { values, failures, outdated } = await next.result('replay.read', { target: 'Run' });
  expect([values[GAP], failures, outdated]).toEqual([
    [1, 3, 6],
    [{ path: SMALL, status: 'failed', from: 2, to: 2 }],
    false,
  ]);
  await next.edit(SMALL, { body: `${GAP} <= 9` });
  expect((await next.result('replay.read', { target: 'Run' })).outdated).toBe(true);
});

test.each([
  ['a cell of a table', ekl`Relations\Rows\Sheet.SetCell(2, 1, x)`],
  ['a range', 'Free.InferiorRange = x'],
])('a sweep sees the check that a rule breaks by changing %s', async (_, body) => {
  const desk = await Desk.withPart();
  await desk.parameters('Real', { x: 1, Free: 1, Listed: 1 });
  await desk.write('rows.csv', 'Listed\n1\n');
  await desk.run('table.create', { name: 'Rows', file: 'rows.csv' });
  await desk.set(ekl`Relations\Rows\Configuration`, 1);
  await desk.rule('Follow', body);
  await desk.check('Small', 'Free + Listed <= 4');
  const axes = [{ parameter: 'x', min: 1, max: 5, count: 2 }];
  const { points } = await desk.result('inspect.sweep', { axes, outputs: ['x'] });
  expect(points.map(({ failed }) => failed)).toEqual([[], [SMALL]]);
});
