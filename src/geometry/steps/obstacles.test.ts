import { describe, expect, it } from 'vitest';
import { box, deg, expectVolume, failureOf, fillet, mm, solidOf, XY } from '../fixtures/recipes.ts';

const EDGE = 'Box:end|Box:right';
const chamfer = (length) => ({
  kind: 'chamfer',
  id: 'C',
  edges: [EDGE],
  length: mm(length),
  slope: { angle: deg(45) },
});
const draft = (angle) => ({ kind: 'draft', id: 'D', faces: ['Box:right'], neutral: XY, angle: deg(angle) });
const without = (other) => ({ kind: 'cut', id: 'Cut', other: [other] });

// Each stands 3mm inside the right face of the block.
describe.each([
  ['an enclosed hollow', without(box(4, 10, 4, 'Tool', [33, 10, 13])), -160],
  ['a pocket from below', without(box(4, 10, 17, 'Tool', [33, 10, 0])), -680],
  ['a pocket from above', without(box(4, 10, 7, 'Tool', [33, 10, 13])), -280],
  ['a pocket from the front', without(box(4, 20, 4, 'Tool', [33, 0, 13])), -320],
  ['a boss', box(4, 10, 5, 'Tool', [33, 10, 20]), 200],
])('beside %s', (_, obstacle, change) => {
  const block = [box(40, 30, 20), obstacle];

  it.each([
    ['chamfer', chamfer(2), 60],
    ['fillet', fillet(2, EDGE), 120 * (1 - Math.PI / 4)],
    ['draft', draft(5), 6000 * Math.tan(deg(5))],
  ])('a small %s leaves it as it is', (_, step, removed) => {
    expectVolume(solidOf(...block, step), 24000 + change - removed);
  });

  it.each([chamfer(8), chamfer(12), fillet(14, EDGE), fillet(19, EDGE), draft(15), draft(25)])(
    'a $kind that reaches it is refused (%#)',
    (step) => expect(failureOf(...block, step)).toMatch(/does not fit|would cross/),
  );
});
