import { expect, test } from 'vitest';
import { Desk, ekl } from '../../workspace/fixtures/desk.ts';
import { Subscriptions } from '../subscriptions.ts';
import { answerOf } from './registry.ts';

const SCREEN = { search: '', start: 0, count: 40 };
const view = ({ session }, name, args = {}) => answerOf(session, name, args);

/** Every parameter from P1 on is twice P0. */
async function fan(count) {
  const desk = await Desk.withPart();
  const names = Array.from({ length: count }, (_, i) => `P${i}`);
  await desk.session.run([
    ...names.map((name) => ({ op: 'parameter.create', name, type: 'Real', value: 1 })),
    ...names.slice(1).map((target) => ({ op: 'formula.create', target, body: 'P0 * 2' })),
  ]);
  return desk;
}

test('a patch carries the rows on screen, however many values have changed', async () => {
  async function patchOf(count) {
    const desk = await fan(count);
    let sent;
    const subscriptions = new Subscriptions({ push: (answers) => (sent = answers), reportFault: expect.unreachable });
    Object.entries({ tree: SCREEN, parameters: SCREEN, details: { id: 'P0' }, checksSummary: {} }).forEach(
      ([name, args], id) => subscriptions.add(id, { answer: () => view(desk, name, args) }),
    );
    await desk.run('parameter.set', { target: 'P0', value: 21 });
    subscriptions.refresh();
    const [tree, table, details] = sent.map(([, answer]) => answer);
    expect([sent.length, tree.rows.length, table.rows.length, details.usedBy.total]).toEqual([3, 40, 40, count - 1]);
    expect(table.rows.at(-1).value.text).toBe('42');
    return JSON.stringify(sent).length;
  }
  // Only the totals have a digit more.
  expect((await patchOf(1000)) - (await patchOf(100))).toBeLessThan(100);
});

test('every window of the tree is a slice of the whole, and knows the row of the selection', async () => {
  const desk = await Desk.withSample('four-bar');
  const folded = view(desk, 'tree', { ...SCREEN, count: Infinity }).rows.filter(({ expanded }) => expanded === false);
  const toggled = Object.fromEntries(folded.map(({ id }, index) => [id, index % 2 === 0]));
  for (const layout of [{ toggled }, { search: 'knee' }]) {
    const { rows, total } = view(desk, 'tree', { ...SCREEN, ...layout, count: Infinity });
    expect([rows.length, rows.length > 3]).toEqual([total, true]);
    for (const [start, { id }] of rows.entries()) {
      const window = view(desk, 'tree', { ...SCREEN, ...layout, start, count: 3, selected: id });
      expect([window.rows, window.selected.index]).toEqual([rows.slice(start, start + 3), start]);
    }
  }
});

test('the users of a much-used parameter follow edits and undo', async () => {
  const desk = await fan(150);
  const users = () => [
    view(desk, 'details', { id: 'P0' }).usedBy.total,
    view(desk, 'parameters', SCREEN).rows[0].users.total,
  ];
  expect(users()).toEqual([149, 149]);
  await desk.edit(ekl`Relations\Formula.7`, { body: 'P1' });
  expect(users()).toEqual([148, 148]);
  await desk.run('undo');
  expect(users()).toEqual([149, 149]);
});

test('completion finds the best names behind hundreds of lesser ones', async () => {
  const desk = await fan(1200);
  await desk.parameter('P1Width', 'Length', '1mm');
  await desk.parameter('Target', 'Length', '1mm');
  const offered = (body, target) =>
    view(desk, 'completions', { kind: 'formula', target, body, offset: body.length }).items.map(({ label }) => label);
  expect(offered('P1', 'Target').slice(0, 3)).toEqual(['P1', 'P1Width', 'P10']);
  expect(offered('P1', 'P0')).toHaveLength(100);
  expect(offered('P119', 'P0').slice(0, 2)).toEqual(['P119', 'P1190']);
});
