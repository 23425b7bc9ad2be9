import { beforeEach, expect, test } from 'vitest';
import { Desk, refusal } from '../../workspace/fixtures/desk.ts';
import { answerOf } from '../views/registry.ts';

let desk;
const view = (name, args = {}) => answerOf(desk.session, name, args);
const idOf = (path) => view('idOfPath', { path });
const listed = (filter) =>
  view('parameterRange', { search: '', start: 0, count: 99, ...filter }).map(({ path }) => path);

async function move(paths, to) {
  const moves = view('moves', { ids: paths.map(idOf), to });
  if (moves.length > 0) await desk.session.run(moves.map((fields) => ({ op: 'node.move', ...fields })));
  return (await desk.inspect('Parameters')).children.join('');
}

beforeEach(async () => {
  desk = await Desk.withPart();
  await desk.parameters('Length', { A: '1mm', B: '2mm', C: '3mm', D: '4mm' });
});

test('several nodes move in the order of the tree, and step over hidden ones', async () => {
  expect(await move(['D', 'A'], { where: 'after', id: idOf('B') })).toBe('BADC');
  expect(await move(['A', 'D'], 'down')).toBe('BCAD');
  expect(await move(['A', 'D'], 'down')).toBe('BCAD');
  await desk.edit('C', { hidden: true });
  expect(await move(['A'], 'up')).toBe('ABCD');
});

test('the unused parameters and those of a relation follow an edit of its script', async () => {
  await desk.formula('D', 'A + B', 'Sum');
  const ofSum = { within: [idOf('Relations\\Sum')] };
  expect([listed({ only: 'unused' }), listed(ofSum)]).toEqual([
    ['C', 'D'],
    ['A', 'B', 'D'],
  ]);
  await desk.edit('Relations\\Sum', { body: 'C' });
  expect([listed({ only: 'unused' }), listed(ofSum)]).toEqual([
    ['A', 'B', 'D'],
    ['C', 'D'],
  ]);
});

test('a comment shows the value, and a formula’s that of its parameter', async () => {
  await desk.formula('D', 'A * 8', 'Wide');
  await desk.parameter('Note', 'String', '$&', { comment: '\\V and \\V' });
  await desk.edit('Relations\\Wide', { comment: 'Gives \\V' });
  expect(view('notes', { search: '' }).first.map(({ comment }) => comment)).toEqual(['$& and $&', 'Gives 8mm']);
});

test('limits read back to the same numbers in any unit, a temperature’s differences too', async () => {
  const bounds = { min: 273.15, max: 1000 / 3, step: 5, tolerance: { lower: -0.5, upper: 2 } };
  await desk.parameter('Heat', 'Temperature', 300, bounds);
  await desk.run('options.set', { units: { Temperature: 'Fdeg' } });
  const { lower, upper, ...limits } = view('details', { id: idOf('Heat') }).settings.limits;
  expect([limits.min, limits.step, lower, upper]).toEqual(['32Fdeg', '9Fdeg', '-0.9Fdeg', '3.6Fdeg']);
  await desk.run('parameter.edit', { target: 'Heat', ...limits, tolerance: { lower, upper } });
  expect((await desk.inspect('Heat')).settings).toEqual(bounds);
});

test('a user parameter becomes volatile and lasting again, and a built-in one cannot', async () => {
  await desk.run('parameter.edit', { target: 'A', volatile: true });
  expect((await (await desk.reopened()).inspect('Parameters')).children).toEqual(['B', 'C', 'D']);
  await desk.run('parameter.edit', { target: 'A', volatile: false });
  expect(await (await desk.reopened()).value('A')).toBe(0.001);
  await refusal(desk.run('parameter.edit', { target: 'Material', volatile: true }), 'locked', /left out of the file/);
});
