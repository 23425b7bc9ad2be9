import { describe, expect, it } from 'vitest';
import {
  box,
  cylinder,
  expectArea,
  expectVolume,
  faceNames,
  failureOf,
  mm,
  nearMm,
  solidOf,
  sphere,
} from '../fixtures/recipes.ts';

const { PI } = Math;

describe('a primitive', () => {
  it.each([
    [box(40, 30, 20), 24000, 5200, [0, 0, 0], [40, 30, 20], ['back', 'end', 'front', 'left', 'right', 'start']],
    [cylinder(15, 20), PI * 4500, PI * 1050, [-15, -15, 0], [15, 15, 20], ['end', 'side', 'start']],
    [{ ...cylinder(20, 15), kind: 'cone' }, PI * 2000, PI * 900, [-20, -20, 0], [20, 20, 15], ['base', 'side']],
    [sphere(20), (PI * 32000) / 3, PI * 1600, [-20, -20, -20], [20, 20, 20], ['side']],
    [
      { kind: 'torus', id: 'T', innerRadius: mm(20), sectionRadius: mm(10) },
      6000 * PI ** 2,
      1200 * PI ** 2,
      [-40, -40, -10],
      [40, 40, 10],
      ['side'],
    ],
  ])('has its size, place and names (%#)', (step, volume, area, min, max, roles) => {
    const solid = solidOf(step);
    expectVolume(solid, volume);
    expectArea(solid, area);
    expect(solid.bounds()).toEqual({ min: nearMm(...min), max: nearMm(...max) });
    expect(faceNames(solid)).toEqual(roles.map((role) => `${step.id}:${role}`));
  });

  it('names the size that is wrong', () => {
    expect(failureOf(box(10, 0, 10))).toMatch(/height must be greater than zero/);
    expect(failureOf(cylinder(10, -1))).toMatch(/length must be greater than zero/);
    expect(failureOf(sphere(1e-6))).toMatch(/radius is below 0.0001mm/);
  });
});
