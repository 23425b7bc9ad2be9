import { describe, expect, it } from 'vitest';
import { box, cylinder, expectVolume, faceNames, failureOf, hole, mm, solidOf } from '../fixtures/recipes.ts';

const thickness = (size, ...faces) => ({ kind: 'thickness', id: 'T', faces, thickness: mm(size) });

describe('a thickness', () => {
  it.each([5, -5])('moves a flat face by %dmm', (size) => {
    const solid = solidOf(box(40, 30, 20), thickness(size, 'Box:right'));
    expectVolume(solid, (40 + size) * 600);
    expect(faceNames(solid)).toEqual([
      'Box:back',
      'Box:end',
      'Box:front',
      'Box:left',
      'Box:start',
      'T:offset(Box:right)',
    ]);
  });

  it.each([2, -2])('moves a round face by %dmm', (size) => {
    const solid = solidOf(cylinder(10, 20), thickness(size, 'Cylinder:side'));
    expectVolume(solid, Math.PI * (10 + size) ** 2 * 20);
    expect(faceNames(solid)).toEqual(['Cylinder:end', 'Cylinder:start', 'T:offset(Cylinder:side)']);
    expectVolume(
      solidOf(box(40, 30, 20), hole('H', 'Box:end', [15, 15], 10), thickness(size, 'H:wall')),
      24000 - Math.PI * (5 - size) ** 2 * 20,
    );
  });

  it('fills the corner between two faces', () => {
    expectVolume(solidOf(box(40, 30, 20), thickness(5, 'Box:right', 'Box:end')), 45 * 30 * 25);
  });

  it('fails when nothing would be left', () => {
    expect(failureOf(box(40, 30, 20), thickness(-50, 'Box:right'))).toMatch(/all the material/);
    expect(failureOf(cylinder(10, 20), thickness(-15, 'Cylinder:side'))).toMatch(/cannot be moved/);
    expect(failureOf(cylinder(10, 20), thickness(0, 'Cylinder:side'))).toMatch(/greater than zero/);
  });
});
