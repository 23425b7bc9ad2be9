import { describe, expect, it } from 'vitest';
import { box, cylinder, expectVolume, faceNames, failureOf, fillet, hole, mm, solidOf } from '../fixtures/recipes.ts';

const { PI } = Math;
const shell = (inside, outside, ...faces) => ({
  kind: 'shell',
  id: 'S',
  faces,
  insideThickness: mm(inside),
  outsideThickness: mm(outside),
});

describe('a shell', () => {
  it.each([
    [shell(1, 0, 'Box:end'), 6000 - 8 * 18 * 29],
    [shell(4.9, 0, 'Box:end'), 6000 - 0.2 * 10.2 * 25.1],
    [shell(0, 2, 'Box:end'), 14 * 24 * 32 - 6000],
    [shell(1, 2, 'Box:end'), 14 * 24 * 32 - 8 * 18 * 29],
    [shell(1, 0, 'Box:end', 'Box:start'), 6000 - 8 * 18 * 30],
    [shell(1, 0), 6000 - 8 * 18 * 28],
    [shell(1, 2), 14 * 24 * 34 - 8 * 18 * 28],
  ])('hollows a box (%#)', (step, volume) => {
    expectVolume(solidOf(box(10, 20, 30), step), volume);
  });

  it('names the rim after the opened face, and the inside after the outside', () => {
    const solid = solidOf(cylinder(10, 30), shell(2, 0, 'Cylinder:end'));
    expectVolume(solid, PI * (3000 - 64 * 28));
    expect(faceNames(solid)).toEqual([
      'Cylinder:end',
      'Cylinder:side',
      'Cylinder:start',
      'S:inside(Cylinder:side)',
      'S:inside(Cylinder:start)',
    ]);
  });

  it('follows a hole and a fillet', () => {
    const solid = solidOf(
      box(40, 30, 20),
      hole('H', 'Box:end', [15, 15], 6),
      fillet(5, 'Box:back|Box:right'),
      shell(1, 0, 'Box:end'),
    );
    expectVolume(solid, (1200 - 9 * PI - 25 * (1 - PI / 4)) * 20 - (38 * 28 - 16 * PI - 16 * (1 - PI / 4)) * 19);
  });

  it.each([5, 6, 8, 11, 16, 25, 40])('fails with a wall of %dmm in a box 10mm wide', (inside) => {
    expect(failureOf(box(10, 20, 30), shell(inside, 0, 'Box:end'))).toMatch(/does not fit/);
    expect(failureOf(box(10, 20, 30), shell(inside, 0))).toMatch(/does not fit/);
    expect(failureOf(cylinder(5, 30), shell(inside, 0, 'Cylinder:end'))).toMatch(/does not fit/);
    expect(failureOf(box(100, 100, 5), shell(inside, 0, 'Box:end'))).toMatch(/does not fit/);
  });

  it('needs a thickness', () => {
    expect(failureOf(box(10, 20, 30), shell(0, 0))).toMatch(/greater than zero/);
    expect(failureOf(box(10, 20, 30), shell(-1, 2))).toMatch(/negative/);
  });
});
