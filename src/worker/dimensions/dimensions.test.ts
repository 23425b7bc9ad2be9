import { expect, test } from 'vitest';
import { at, dimension, line, near, point, Workshop } from '../../design/fixtures/modelling.ts';
import { cross, dot, minus, norm } from '../../geometry/vector.ts';
import { answerOf } from '../views/registry.ts';

const KERNEL_TIME = 60_000;
const mm = (vector) => vector.map((length) => Math.round(length * 1e6) / 1e3 + 0);

async function labelsOf(shop, path) {
  await shop.inspect(path);
  const selected = answerOf(shop.session, 'idOfPath', { path });
  const { labels } = answerOf(shop.session, 'dimensions', { selected });
  return Object.fromEntries(labels.map((label) => [label.caption, label]));
}

/** What a ruler laid on the drawn lines would read. */
function drawnSize(anchor) {
  if (anchor.kind === 'between') return Math.abs(dot(minus(anchor.to, anchor.from), anchor.along));
  if (anchor.kind === 'span') return norm(anchor.vector);
  if (anchor.kind === 'angle') return anchor.sweep;
  return norm(minus(anchor.rim[0], anchor.centre)) * (anchor.kind === 'diameter' ? 2 : 1);
}

test.each(['hollow-cylinder', 'bracket', 'ball-bearing'])(
  'every line drawn on %s is as long as its label says',
  async (sample) => {
    const shop = await Workshop.withSample(sample);
    const shapes = shop.session.activeDocument.subtree().filter(({ kind }) => kind === 'feature' || kind === 'sketch');
    let measured = 0;
    for (const { path, kind } of shapes) {
      for (const { anchor, amount, caption } of Object.values(await labelsOf(shop, path))) {
        if (kind === 'sketch') expect(anchor, `${path} ${caption}`).toBeDefined();
        if (!anchor || anchor.kind === 'faces') continue;
        expect(drawnSize(anchor), `${path} ${caption}`).toBeCloseTo(Math.abs(amount), 9);
        measured++;
      }
    }
    expect(measured).toBeGreaterThan(3);
  },
  KERNEL_TIME,
);

test(
  'a hole is dimensioned at its face, a pattern from its original, and a broken feature keeps its labels',
  async () => {
    const shop = await Workshop.withBox(60, 40, 20);
    const hole = await shop.feature('CounterboredHole', 'Bore', { Depth: '12mm' }, { at: at(15, 20, 20) });
    const row = await shop.feature('Pattern', 'Row', { Nb1: 2, Step1: '25mm' }, { of: [hole] });
    const fillet = await shop.feature('Fillet', 'Round', { Radius: '2mm' }, { edges: [near(0, 0, 10)] });
    await shop.set('PartBody\\Box\\Length', '30mm');
    const labels = await labelsOf(shop, `${hole}\\Depth`);
    expect(mm(labels['Counterbore diameter'].anchor.centre)).toEqual([15, 20, 30]);
    expect(mm(labels.Depth.anchor.vector)).toEqual([0, 0, -12]);
    const { anchor } = (await labelsOf(shop, row))['Step 1'];
    expect([mm(anchor.starts[0]), mm(anchor.vector)]).toEqual([
      [15, 20, 30],
      [25, 0, 0],
    ]);
    expect((await labelsOf(shop, fillet)).Radius.anchor).toEqual({ kind: 'faces', prefix: 'R' });

    await shop.set('PartBody\\Box\\Width', '0mm');
    expect((await labelsOf(shop, hole)).Diameter).toMatchObject({ amount: 0.01, anchor: undefined });
  },
  KERNEL_TIME,
);

test(
  'an angle is drawn in the corner between its lines, in the format of its sketch',
  async () => {
    const shop = await Workshop.withPart();
    const corners = [point('P', 10, 10), point('Q', 50, 10), point('R', 10, 50)];
    const sides = [line('Base', 'P', 'Q'), line('Slope', 'Q', 'R'), line('Back', 'R', 'P')];
    const constraints = [{ ...dimension('angle', 'Tip', 'Slope', 'Base'), reversed: true }];
    const sketch = await shop.sketch('Wedge', 'xy plane', [...corners, ...sides], { constraints });
    await shop.run('format.assign', { target: sketch, format: 'DEGMINS' });
    const { anchor, format } = (await labelsOf(shop, sketch)).Tip;
    expect(mm(anchor.plane.origin)).toEqual([50, 10, 0]);
    expect(mm(anchor.plane.h)).toEqual(mm([-Math.SQRT1_2, Math.SQRT1_2, 0]));
    expect(mm(cross(anchor.plane.h, anchor.plane.v))).toEqual([0, 0, 1000]);
    expect(anchor.sweep).toBeCloseTo(Math.PI / 4, 9);
    expect(format.format.NDName).toBe('DEGMINS');
  },
  KERNEL_TIME,
);
