// Loops, knowledge patterns, user features and What if change the graph, or take changes back, between the edits that
// run formulas from its flat copy.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { FlatGraph } from '../../engine/flat-graph.ts';
import { Desk, ekl } from '../../workspace/fixtures/desk.ts';

let flatRuns;
beforeEach(() => void (flatRuns = vi.spyOn(FlatGraph.prototype, 'run')));
afterEach(() => vi.restoreAllMocks());

/** Each edit is of one input. `expectAt` gets all the inputs after it, and again as it is undone and redone. */
async function editUndoRedo(desk, start, edits, expectAt) {
  const states = [start];
  flatRuns.mockClear();
  for (const edit of edits) {
    await desk.set(...Object.entries(edit)[0]);
    await expectAt(states[states.push({ ...states.at(-1), ...edit }) - 1]);
  }
  expect(flatRuns).toHaveReturnedWith(true);
  for (const [op, expected] of [
    ['undo', states.slice(0, -1).reverse()],
    ['redo', states.slice(1)],
  ]) {
    for (const state of expected) {
      await desk.run(op);
      await expectAt(state);
    }
  }
  // New edits, from the middle of the history.
  for (let i = 0; i < 4; i++) await desk.run('undo');
  for (const X of [20, 21, 22]) {
    await desk.set('X', X);
    await expectAt({ ...states.at(-5), X });
  }
}

const START = { X: 1, N: 2 };
const EDITS = [2, 3, 4, { N: 4 }, 5, 6, 7, { N: 1 }, 8, 9, { N: 3 }, 10, 11, 12].map((edit) =>
  typeof edit === 'number' ? { X: edit } : edit,
);
const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);
const valuesOf = (desk, paths) => desk.value(`List(${paths.join(', ')})`);

/** Twice = 2 X, and Count = N + 1. */
async function withInputs() {
  const desk = await Desk.withPart();
  await desk.parameter('X', 'Real', START.X);
  await desk.parameter('N', 'Integer', START.N);
  await desk.derived('Twice', 'Real', '2 * X');
  await desk.derived('Count', 'Integer', 'N + 1');
  await desk.run('set.create', { kind: 'parameters', name: 'Made' });
  return desk;
}

/** Square = Side², and Result = Square + Side + Extra. */
async function withTemplate() {
  const desk = await withInputs();
  await desk.parameters('Real', { Side: 0, Extra: 0 });
  await desk.derived('Square', 'Real', 'Side * Side');
  await desk.derived('Result', 'Real', 'Square + Side + Extra');
  const [nodes, published] = [
    ['Extra', 'Square', 'Result'],
    ['Extra', 'Result'],
  ];
  await desk.run('template.create', { kind: 'userFeature', name: 'Tile', nodes, published });
  await desk.run('document.save', { file: 'tile.knurl' });
  return desk;
}

/** Total is the sum of the results of Count tiles. `setting` is one more statement for each. */
async function layTiles(desk, setting = '') {
  const body = `let i = 1
let sum = 0
let tile (UserFeature)
for i while i <= Count
{
  tile = CreateOrModifyTemplate("Tile", Made, Tiles, i)
  tile.SetAttributeObject("Side", Twice)
  ${setting}
  EndModifyTemplate(tile)
  sum = sum + tile.GetAttributeReal("Result")
}
Total = sum`;
  await desk.run('knowledgePattern.create', { name: 'Lay', lists: ['Tiles'], body });
}

/** Term_i = 2 X i and Sum_i = Term_i + X, for i up to N + 1. Last = 10 Sum_2. */
async function withLoop() {
  const desk = await withInputs();
  const body = 'Term_$i$ = $i$ * ?Twice; Sum_$i$ = ?Term_$i$ + ?X;';
  await desk.run('loop.create', { name: 'Row', context: 'Made', to: 'Count', body });
  await desk.derived('Last', 'Real', ekl`10 * Made\Sum_2`);
  const expectAt = async ({ X, N }) => {
    expect((await desk.inspect('Made')).children).toHaveLength(2 * (N + 1));
    expect(await valuesOf(desk, [...upTo(N + 1).map((i) => `Made\\Sum_${i}`), 'Last'])).toEqual([
      ...upTo(N + 1).map((i) => (2 * i + 1) * X),
      50 * X,
    ]);
  };
  return { desk, expectAt };
}

test('the formulas that a loop makes follow every edit', async () => {
  const { desk, expectAt } = await withLoop();
  await editUndoRedo(desk, START, EDITS, expectAt);
});

test('so do those of a user feature, also after it is given another input', async () => {
  const desk = await withTemplate();
  const make = (name, Side) =>
    desk.run('template.instantiate', { file: 'tile.knurl', template: 'Tile', name, inputs: { Side } });
  await make('A', 'Twice');
  await make('B', ekl`A\Result`);
  await desk.formula(ekl`B\Extra`, 'Count * 100');
  const tile = (side) => side * side + side;
  const expecting = (sideOfB) => async (inputs) =>
    expect(await valuesOf(desk, [ekl`A\Result`, ekl`B\Result`])).toEqual([
      tile(2 * inputs.X),
      tile(sideOfB(inputs)) + 100 * (inputs.N + 1),
    ]);
  await editUndoRedo(
    desk,
    START,
    EDITS,
    expecting(({ X }) => tile(2 * X)),
  );
  await desk.run('instance.edit', { target: 'B', inputs: { Side: 'X' } });
  await editUndoRedo(
    desk,
    { X: 22, N: 1 },
    EDITS,
    expecting(({ X }) => X),
  );
});

test('and those in the instances of a knowledge pattern, which reads them', async () => {
  const desk = await withTemplate();
  await desk.parameters('Real', { Total: 0, Y: 0 });
  await layTiles(desk, 'tile.SetAttributeReal("Extra", i)');
  await desk.derived('Mean', 'Real', 'Total / Count');
  await editUndoRedo(desk, START, EDITS, async ({ X, N }) => {
    expect((await desk.inspect('Made')).children).toHaveLength(N + 1);
    expect(await desk.value('Mean')).toBe(4 * X * X + 2 * X + (N + 2) / 2);
  });
});

test('a pattern that sums its instances follows what is set or driven in one of them', async () => {
  const desk = await withTemplate();
  await desk.parameter('Total', 'Real', 0);
  await layTiles(desk);
  const [first, , last] = (await desk.inspect('Made')).children.map((tile) => `Made\\${tile}\\Extra`);
  const tiles = 3 * (4 + 2);
  await desk.set(first, 100);
  expect(await desk.value('Total')).toBe(tiles + 100);
  await desk.run('formula.create', { name: 'More', target: last, body: '1000' });
  expect(await desk.value('Total')).toBe(tiles + 1100);
  await desk.run('node.edit', { target: ekl`Relations\More`, body: '2000 * X' });
  expect(await desk.value('Total')).toBe(tiles + 2100);

  const reopened = await desk.reopened();
  await reopened.set(first, 200);
  expect(await reopened.value('Total')).toBe(tiles + 2200);
  await desk.set('N', 1);
  expect(await desk.value('Total')).toBe(2 * 6 + 100);
  await desk.run('undo');
  await desk.set(first, 300);
  expect(await desk.value('Total')).toBe(tiles + 2300);
});

test('What if, asked between the edits, gives its own values and disturbs none', async () => {
  const { desk, expectAt } = await withLoop();
  await editUndoRedo(desk, START, EDITS, async (inputs) => {
    for (const changes of [{ X: 100 }, { X: 101 }, { X: 102, N: 5 }, { X: 103 }]) {
      const { parameters } = await desk.result('inspect.whatIf', { changes });
      expect(parameters.filter(({ path }) => path === 'Last')).toMatchObject([
        { before: 50 * inputs.X, after: 50 * changes.X },
      ]);
    }
    await expectAt(inputs);
  });
});
