import { beforeEach, expect, test } from 'vitest';
import { Desk, ekl } from '../../workspace/fixtures/desk.ts';
import { answerOf } from './registry.ts';

const DIAMETER = ekl`PartBody\Hole.1\Diameter`;
const ROWS = { search: '', start: 0, count: 100 };

let desk;
const view = (name, args = {}) => answerOf(desk.session, name, args);
const idOf = (path) => view('idOfPath', { path });
const treeNames = (args = {}) => view('tree', { ...ROWS, ...args }).rows.map(({ name }) => name);

beforeEach(async () => {
  desk = await Desk.withSample('hollow-cylinder');
  await desk.parameter('Bore', 'Length', '1in');
});

test('the tree follows renames, folding and undo', async () => {
  expect(treeNames({ search: 'bore' })).toEqual(['HollowCylinder', 'Parameters', 'Bore']);
  await desk.edit('Bore', { name: 'Gap' });
  expect(treeNames({ search: 'bore' })).toEqual([]);
  await desk.run('undo');
  expect(treeNames({ search: 'bore' })).toContain('Bore');

  const folded = { toggled: { [idOf('PartBody')]: false }, selected: idOf(DIAMETER) };
  expect(treeNames(folded).at(-1)).toBe('PartBody');
  expect(view('tree', { ...ROWS, ...folded }).selected.index).toBeUndefined();
});

test('a hidden node leaves the tree, and a search still finds it', async () => {
  await desk.edit('Bore', { hidden: true });
  expect(treeNames()).not.toContain('Bore');
  expect(treeNames({ search: 'bore' })).toContain('Bore');
});

test('a parameter lights the features that it drives, and a failed check those that it reads', async () => {
  await desk.formula(DIAMETER, 'Bore');
  await desk.derived('Height', 'Length', ekl`PartBody\Pad.1\FirstLimit\Length`);
  await desk.check('Tall', 'Height > 1m');
  expect(view('highlights', { selected: idOf('Bore'), hovered: idOf('Height') })).toEqual({
    selected: [idOf(ekl`PartBody\Hole.1`)],
    hovered: [],
    failed: [idOf(ekl`PartBody\Pad.1`)],
  });
});

test('quick views leave the kernel alone', () => {
  view('tree', ROWS);
  view('details', { id: idOf('PartBody') });
  expect(view('kernel').phase).toBe('idle');
});

test('measures follow the unit of lengths', async () => {
  await Promise.all([desk.session.kernelLoader.load(), desk.session.sketchSolverLoader.load()]);
  await desk.run('options.set', { units: { Length: 'cm' } });
  const [volume] = view('measures', { id: idOf('PartBody') }).measures;
  expect(volume.text).toBe(`${(Math.PI * (5 ** 2 - 1.25 ** 2) * 4).toFixed(3)}cm3`);
});
