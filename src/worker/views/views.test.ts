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
  expect(treeNames({ search: '*or*' })).toContain('Bore');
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

test('a formula is shown with the owner of its target, and a check with its statements apart', async () => {
  await desk.run('formula.create', { name: 'Follow', target: DIAMETER, body: 'Bore' });
  await desk.check('Fits', 'Bore > 1mm and\nBore < 99mm\nBore > 2mm');
  const definitionOf = (name) => view('details', { id: idOf(`Relations\\${name}`) }).definition;
  expect(definitionOf('Follow')).toBe(ekl`Hole.1\Diameter = Bore`);
  expect(definitionOf('Fits')).toBe('Bore > 1mm and Bore < 99mm; Bore > 2mm');
  await desk.check('Noted', '// Too small to drill\nBore > 1mm // at least\n/* and */ "a//b" <> ""');
  expect(definitionOf('Noted')).toBe('Bore > 1mm; "a//b" <> ""');
});

test('the properties leave out the sizes that a mode does not use', async () => {
  await desk.run('feature.create', { type: 'Shaft', name: 'Turned', sketch: ekl`PartBody\Sketch.1` });
  const thicknesses = () =>
    view('details', { id: idOf(ekl`PartBody\Turned`) })
      .parameters.first.map(({ label }) => label)
      .filter((label) => label.startsWith('Thickness'));
  expect(thicknesses()).toEqual([]);
  await desk.set(ekl`PartBody\Turned\Thinmode`, true);
  expect(thicknesses()).toEqual(['Thickness1', 'Thickness2']);
  await desk.set(ekl`PartBody\Turned\NeutralFiber`, true);
  expect(thicknesses()).toEqual(['Thickness1']);
});
