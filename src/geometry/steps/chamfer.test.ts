import { describe, expect, it } from 'vitest';
import { box, circle, deg, expectVolume, failureOf, mm, rectangle, solidOf, XY } from '../fixtures/recipes.ts';

const chamfer = (length, slope, reversed) => ({
  kind: 'chamfer',
  id: 'C',
  edges: ['Box:front|Box:left'],
  length: mm(length),
  slope,
  reversed,
});

describe('a chamfer', () => {
  it.each([
    [{ angle: deg(45) }, 4],
    [{ angle: deg(30) }, 4 * Math.tan(deg(30))],
    [{ length: mm(7) }, 7],
  ])('takes an angle or a second length (%#)', (slope, other) => {
    for (const reversed of [false, true]) {
      const solid = solidOf(box(40, 30, 20), chamfer(4, slope, reversed));
      expectVolume(solid, 24000 - 2 * other * 20);
      expect(solid.measure({ kind: 'face', name: 'Box:front' }).area * 1e6).toBeCloseTo(
        (40 - (reversed ? other : 4)) * 20,
        8,
      );
    }
  });

  it.each([
    [chamfer(35, { angle: deg(45) }), /does not fit/],
    [chamfer(60, { angle: deg(45) }), /does not fit/],
    [chamfer(4, { angle: deg(89) }), /does not fit/],
    [chamfer(4, { angle: deg(90) }), /between 0deg and 90deg/],
  ])('fails when it is impossible (%#)', (step, message) => {
    expect(failureOf(box(40, 30, 20), step)).toMatch(message);
  });
});

describe('a chamfer on a ring with a channel inside', () => {
  // The channel's wall is 6 / √2 - 1 from the corner, and a chamfer of length c is c / √2 from it.
  const elements = [...rectangle('L', 10, 0, 10, 20), circle('Channel', 17, 17, 1)];
  const ring = {
    kind: 'shaft',
    id: 'S',
    profile: { plane: XY, elements },
    axis: 'V',
    startAngle: 0,
    endAngle: deg(360),
  };
  const onRim = (length) => ({ ...chamfer(length, { angle: deg(45) }), edges: ['S:side(L2)|S:side(L3)'] });

  it.each([1, 4, 4.58])('of %dmm leaves a wall', (length) => {
    const moment = 200 * 15 - Math.PI * 17 - (length ** 2 / 2) * (20 - length / 3);
    expectVolume(solidOf(ring, onRim(length)), 2 * Math.PI * moment);
  });

  it.each([4.59, 5, 6, 7])('of %dmm is refused, as it opens the channel', (length) => {
    expect(failureOf(ring, onRim(length))).toMatch(/does not fit/);
  });
});
