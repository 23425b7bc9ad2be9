import { expect, test } from 'vitest';
import { ekl, refusal } from '../../workspace/fixtures/desk.ts';
import { at, dimension, expectClose, holds, line, near, point, Workshop } from '../fixtures/modelling.ts';

const target = ekl`PartBody\S`;
const WIDE = `${target}\\Wide\\Length`;
const ELEMENTS = [
  ...[point('A', 0, 0), point('B', 40, 0), point('C', 40, 30), point('D', 0, 30)],
  ...[line('AB', 'A', 'B'), line('BC', 'B', 'C'), line('CD', 'C', 'D'), line('DA', 'D', 'A')],
];
const SQUARED = [
  holds('coincident', 'A', 'Origin'),
  holds('horizontal', 'AB'),
  holds('horizontal', 'CD'),
  holds('vertical', 'BC'),
  holds('vertical', 'DA'),
];

/** A rectangle with a width and a free height, padded by 10mm. */
async function plate(options) {
  const shop = await Workshop.withPart(options);
  await shop.sketch('S', 'xy plane', ELEMENTS, { constraints: [...SQUARED, dimension('length', 'Wide', 'AB')] });
  await shop.feature('Pad', 'Pad', { 'FirstLimit\\Length': '10mm' }, { sketch: target });
  return shop;
}

const read = (shop) => shop.result('sketch.read', { target });

test('a new dimension takes the value that is drawn, and then drives the solid', async () => {
  const shop = await plate();
  expect(await read(shop)).toMatchObject({ freedom: 1, dimensions: [{ id: 'Wide', parameter: WIDE, text: '40mm' }] });
  await shop.set(WIDE, '1in');
  await (await shop.reopened()).expectVolume(25.4 * 300);
});

test('dragging moves only what is free, and a gesture is one undo step', async () => {
  const shop = await plate();
  await shop.derived('V', 'Volume', 'smartVolume(PartBody)');
  for (const v of [35, 50])
    await shop.session.run({ op: 'sketch.drag', target, moves: [{ point: 'C', to: at(70, v) }] }, { gesture: 'drag' });
  expect((await shop.value('V')) * 1e6).toBeCloseTo(20, 3);
  await shop.run('undo');
  await shop.expectVolume(12000);
  await refusal(shop.run('sketch.drag', { target, moves: [{ point: 'Q', to: at(0, 0) }] }), 'unknown-name', /"Q"/);
});

test('an edit keeps a dimension with its formula, and drops one in use only by force', async () => {
  const shop = await plate();
  await shop.formula(WIDE, '60mm');
  await shop.derived('Twice', 'Length', `2 * ${WIDE}`);
  const { elements, constraints } = await read(shop);
  const edited = await shop.result('sketch.edit', {
    target,
    elements,
    constraints: [...constraints, { kind: 'length', of: ['BC'], value: '5mm' }],
  });
  expect(edited).toMatchObject({
    freedom: 0,
    dimensions: [{ drivenBy: ekl`Relations\Formula.1` }, { id: 'Length.7', text: '5mm' }],
  });
  await shop.expectVolume(3000);
  const without = edited.constraints.filter(({ id }) => id !== 'Wide');
  await refusal(
    shop.run('sketch.edit', { target, constraints: [...without, { ...constraints.at(-1), value: '1mm' }] }),
    'driven',
  );
  await refusal(shop.run('sketch.edit', { target, constraints: without }), 'in-use', /Twice_f/);
  await shop.run('sketch.edit', { target, constraints: without, force: true });
  const reopened = await shop.reopened();
  await reopened.expectVolume(3000);
  expect([await reopened.text('Twice'), (await read(reopened)).freedom]).toEqual(['120mm', 1]);
});

test('sending back what was read changes nothing, and lengths stay as typed', async () => {
  const shop = await Workshop.withPart();
  await shop.sketch('S', 'xy plane', [{ circle: { center: ['-1in', '0.1in'], radius: '0.25in' } }]);
  const before = await shop.saved();
  const { elements, constraints, freedom } = await read(shop);
  await shop.run('sketch.edit', { target, elements, constraints });
  expect(before).toContain('"at":["-1in","0.1in"]');
  expect([freedom, await shop.saved(), await shop.text(`${target}\\Offset.1\\Offset`)]).toEqual([0, before, '25.4mm']);
});

test('a conflict names the dimensions as they are called now, and leaves the pad stale', async () => {
  const shop = await plate();
  const { constraints } = await read(shop);
  const { redundant } = await shop.result('sketch.edit', {
    target,
    constraints: [...constraints, dimension('length', 'Again', 'CD')],
  });
  expect(redundant).toHaveLength(1);
  await shop.edit(`${target}\\Again`, { name: 'Top' });
  await shop.set(WIDE, '50mm');
  const reopened = await shop.reopened();
  expect(await reopened.statuses(target, ekl`PartBody\Pad`)).toEqual(['error', 'stale']);
  expect((await read(reopened)).failure.constraints).toEqual(expect.arrayContaining(['Wide', 'Top']));
  expect(await reopened.problem(target)).toMatch(/Wide.*Top cannot all be met/);
  await reopened.run('node.delete', { target: `${target}\\Top` });
  await reopened.expectVolume(15000);
});

test('an open outline is told without a pad, and is the error of the pad', async () => {
  const shop = await plate();
  const { outlineProblem } = await shop.result('sketch.edit', {
    target,
    elements: ELEMENTS.slice(0, -1),
    constraints: [],
  });
  expect(await shop.statuses(target, ekl`PartBody\Pad`)).toEqual(['ok', 'error']);
  expect(outlineProblem).toBe(await shop.problem(ekl`PartBody\Pad`));
});

test('a sketch follows a face of another body, and is in error once that is gone', async () => {
  const shop = await plate();
  await shop.run('body.create', { name: 'Lid' });
  const sketch = await shop.sketch('T', near(5, 5, 10), [{ circle: { center: at(5, 5), radius: '2mm' } }], {
    under: 'Lid',
    supportBody: 'PartBody',
  });
  await shop.feature('Pad', 'Pin', { 'FirstLimit\\Length': '4mm' }, { sketch, under: 'Lid' });
  await shop.derived('Z', 'Length', 'centerofgravity(Lid).coord(3)');
  const reopened = await shop.reopened();
  await reopened.set(ekl`PartBody\Pad\FirstLimit\Length`, '20mm');
  expectClose(await reopened.value('Z'), 0.022);
  await reopened.run('node.delete', { target: ekl`PartBody\Pad`, force: true });
  expect(await reopened.statuses(sketch, ekl`Lid\Pin`, ekl`Relations\Z_f`)).toEqual(['error', 'stale', 'stale']);
  await reopened.run('sketch.edit', { target: sketch, support: 'xy plane' });
  expectClose(await reopened.value('Z'), 0.002);
});

test('a drawing is solved without a document', async () => {
  const constraints = [...SQUARED, holds('equal', 'AB', 'BC'), { kind: 'distance', of: ['A', 'C'], value: '10mm' }];
  const { elements, freedom } = await new Workshop().result('sketch.solve', { elements: ELEMENTS, constraints });
  expectClose(elements[2].at[0], 0.01 / Math.SQRT2);
  expect(freedom).toBe(0);
});

test('a polygon may have more corners than the solver takes', async () => {
  const shop = await Workshop.withPart();
  const polygon = Array.from({ length: 600 }, (_, i) =>
    [Math.cos, Math.sin].map((along) => 0.1 * along((i * Math.PI) / 300)),
  );
  const sketch = await shop.sketch('S', 'xy plane', [{ polygon }]);
  await shop.feature('Pad', 'Pad', { 'FirstLimit\\Length': '1mm' }, { sketch });
  await shop.expectVolume(300 * 1e4 * Math.sin(Math.PI / 300));
});

test.each([
  [{ elements: [line('L', 'A', 'B')] }, 'unknown-name', /L needs the point "A"/],
  [{ elements: [point('H', 0, 0)] }, 'duplicate-name', /called H/],
  [{ elements: [point('a|b', 0, 0)] }, 'bad-command', /elements/],
  [{ elements: ELEMENTS, constraints: [holds('vertical', 'Q')] }, 'unknown-name', /element "Q"/],
  [{ elements: ELEMENTS, constraints: [dimension('radius', 'R', 'AB')] }, 'geometry', /R needs a circle/],
  [{ support: 'PartBody' }, 'type', /not a plane/],
  [{ support: near(0, 0, 0) }, 'geometry', /empty/],
])('bad sketch %# is refused', async (fields, code, message) => {
  await refusal((await Workshop.withPart()).run('sketch.create', { support: 'xy plane', ...fields }), code, message);
});

test('a solver that cannot be loaded is the error of the sketch', async () => {
  const text = await (await plate()).saved();
  const shop = new Workshop({ sketchSolver: { wasmUrl: '/no/such/planegcs.wasm' } });
  await shop.write('a.knurl', text);
  await shop.run('document.open', { file: 'a.knurl' });
  expect(await shop.problem(target)).toMatch(/solver could not be loaded/);
});

test('what is loose is told, and a line that can only grow is not', async () => {
  const shop = await plate();
  expect((await read(shop)).loose).toEqual(['C', 'D', 'CD']);
  await shop.run('sketch.edit', {
    target,
    constraints: [...SQUARED, dimension('length', 'Wide', 'AB'), dimension('length', 'High', 'BC')],
  });
  expect((await read(shop)).loose).toEqual([]);
});

test('a circle is dragged to a radius, which those that are equal follow', async () => {
  const shop = await Workshop.withPart();
  const circles = ['A', 'B'].map((center) => ({ kind: 'circle', id: `Round${center}`, center, radius: '5mm' }));
  await shop.sketch('S', 'xy plane', [...ELEMENTS.slice(0, 2), ...circles], {
    constraints: [holds('equal', 'RoundA', 'RoundB')],
  });
  const { elements } = await shop.result('sketch.drag', { target, moves: [{ circle: 'RoundA', radius: '8mm' }] });
  expectClose(elements[3].radius, 0.008);
  await expect(shop.run('sketch.drag', { target, moves: [{ circle: 'A', radius: '8mm' }] })).rejects.toThrow(
    'no circle',
  );
});

test('the place of a label outlasts other edits and the file, and is undone', async () => {
  const shop = await plate();
  const edit = (more) =>
    shop.run('sketch.edit', { target, constraints: [...SQUARED, { ...dimension('length', 'Wide', 'AB'), ...more }] });
  const offsetIn = async (desk) => (await read(desk)).dimensions[0].labelOffset;
  await edit({ labelOffset: at(2, -12) });
  await shop.run('undo');
  expect(await offsetIn(shop)).toBeUndefined();
  await shop.run('redo');
  await edit({ value: '50mm' });
  expect(await offsetIn(await shop.reopened())).toEqual([0.002, -0.012]);
});
