import { describe, expect, it } from 'vitest';
import { box, deg, expectVolume, failureOf, mm, solidOf } from '../fixtures/recipes.ts';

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
