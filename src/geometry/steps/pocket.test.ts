import { describe, expect, it } from 'vitest';
import {
  at,
  box,
  circle,
  expectVolume,
  failureOf,
  level,
  pocket,
  rectangle,
  solidOf,
  XY,
} from '../fixtures/recipes.ts';

describe('a pocket', () => {
  it.each([20, 50])('goes into the face that its sketch follows, at %dmm', (height) => {
    const plane = solidOf(box(40, 30, height)).facePlane('Box:end');
    const solid = solidOf(box(40, 30, height), pocket('Pocket', rectangle('L', 5, 5, 10, 10), 8, plane));
    expectVolume(solid, 1200 * height - 800);
    expect(solid.faceNear(at(10, 10, height - 8)).name).toBe('Pocket:end');
  });

  it('goes through all from far away', () => {
    expectVolume(
      solidOf(box(40, 30, 20), pocket('Pocket', [circle('C', 9, 9, 4)], 'through', level(900))),
      24000 - Math.PI * 320,
    );
  });

  it('fails when it points away from the body', () => {
    expect(failureOf(box(40, 30, 20), pocket('Pocket', [circle('C', 9, 9, 4)], 5, XY))).toMatch(/removes no material/);
  });
});
