import { describe, expect, it } from 'vitest';
import {
  box,
  cylinder,
  deg,
  expectVolume,
  faceNames,
  failureOf,
  frustum,
  solidOf,
  sphere,
  XY,
} from '../fixtures/recipes.ts';

const draft = (angle, faces, neutral = XY) => ({ kind: 'draft', id: 'D', faces, neutral, angle: deg(angle) });

describe('a draft', () => {
  it.each([10, 0, -10])('tilts a flat face by %d degrees and keeps its name', (angle) => {
    const solid = solidOf(box(40, 30, 20), draft(angle, ['Box:right'], { face: 'Box:start' }));
    expectVolume(solid, 24000 - 30 * 200 * Math.tan(deg(angle)));
    expect(faceNames(solid)).toEqual(faceNames(solidOf(box(40, 30, 20))));
  });

  it('makes a cone of a cylinder', () => {
    expectVolume(solidOf(cylinder(10, 20), draft(5, ['Cylinder:side'])), frustum(10, 10 - 20 * Math.tan(deg(5)), 20));
  });

  it.each([
    [box(10, 30, 20), draft(30, ['Box:right']), /cross or vanish/],
    [box(10, 10, 20), draft(20, ['Box:right', 'Box:left', 'Box:front', 'Box:back']), /cross or vanish/],
    [cylinder(5, 20), draft(20, ['Cylinder:side']), /cross or vanish/],
    [box(10, 30, 20), draft(5, ['Box:end']), /cannot be drafted/],
    [sphere(10), draft(5, ['Sphere:side']), /cannot be drafted/],
  ])('fails when it is impossible (%#)', (base, step, message) => {
    expect(failureOf(base, step)).toMatch(message);
  });
});
