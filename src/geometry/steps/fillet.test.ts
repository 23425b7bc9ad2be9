import { describe, expect, it } from 'vitest';
import {
  at,
  box,
  cylinder,
  expectVolume,
  faceNames,
  failureOf,
  fillet,
  hole,
  kernel,
  mm,
  namesOf,
  pad,
  polygon,
  solidOf,
} from '../fixtures/recipes.ts';

const { PI } = Math;
const EDGE = 'Box:back|Box:right';

describe('a fillet', () => {
  it('stays on its edge through resizing and a change upstream', () => {
    const drilled = [box(40, 30, 20), hole('Hole', 'Box:end', [10, 10], 6)];
    const { name } = solidOf(...drilled).edgeNear(at(40, 30, 10));
    const solid = solidOf(box(200, 30, 50), fillet(5, name));
    expectVolume(solid, (6000 - 25 * (1 - PI / 4)) * 50);
    expect(solid.faceNear(at(200, 30, 25)).name).toBe(`Fillet:fillet(${EDGE})`);
  });

  it('rounds every edge and corner of a box', () => {
    const solid = solidOf(box(40, 30, 20), fillet(2, ...namesOf(solidOf(box(40, 30, 20)).mesh().edges)));
    expectVolume(solid, 36 * 26 * 16 + 4 * (36 * 26 + 26 * 16 + 16 * 36) + PI * 4 * 78 + (PI * 32) / 3);
    expect(new Set(faceNames(solid)).size).toBe(26);
    expect(faceNames(solid).filter((name) => name.startsWith('Fillet:corner('))).toHaveLength(8);
  });

  it('takes a face for the sharp edges round it', () => {
    const rim = { ...fillet(2), faces: ['Cylinder:end'] };
    const arm = 10 - (2 * (10 - 3 * PI)) / (12 - 3 * PI);
    expectVolume(solidOf(cylinder(10, 30), rim), 3000 * PI - 2 * PI * arm * (4 - PI));
    const again = { ...rim, id: 'Again', faces: ['Cylinder:side'] };
    expectVolume(solidOf(cylinder(10, 30), rim, again), 3000 * PI - 4 * PI * arm * (4 - PI));
  });

  it('adds material in a hollow corner', () => {
    const ell = pad('P', polygon('L', [0, 0], [30, 0], [30, 5], [5, 5], [5, 30], [0, 30]), 10);
    expectVolume(solidOf(ell, fillet(4, 'P:side(L3)|P:side(L4)')), (275 + 16 * (1 - PI / 4)) * 10);
  });

  it('is right or fails, at every radius', () => {
    const outcomes = [1, 9, 19.9, 20.1, 25, 29, 31, 45, 100].map((radius) => {
      const { solid, failure } = kernel.build([box(20, 30, 10), fillet(radius, EDGE)]);
      if (!failure) expectVolume(solid, (600 - radius ** 2 * (1 - PI / 4)) * 10);
      return failure ? 'x' : 'o';
    });
    expect(outcomes.join('')).toBe('oooxxxxxx');
  });

  it.each([
    [[box(10, 30, 20), fillet(6, EDGE, 'Box:back|Box:left')], /6mm does not fit/],
    [[cylinder(5, 30), fillet(7, 'Cylinder:end|Cylinder:side')], /does not fit/],
    [[cylinder(30, 5), fillet(7, 'Cylinder:end|Cylinder:side')], /does not fit/],
    [
      [cylinder(10, 30), hole('H', 'Cylinder:end', [0, 0], 16), fillet(3, 'Cylinder:end|Cylinder:side')],
      /does not fit/,
    ],
    [[box(40, 30, 20), hole('H', 'Box:end', [35, 25], 4), fillet(15, EDGE)], /does not fit/],
    [
      [
        box(40, 30, 20),
        { kind: 'shell', id: 'S', faces: ['Box:start'], insideThickness: mm(1), outsideThickness: 0 },
        fillet(8, 'Box:back|Box:end'),
      ],
      /does not fit/,
    ],
    [[box(40, 30, 20), fillet(0, EDGE)], /radius must be greater than zero/],
    [[box(40, 30, 20), fillet(1)], /no edge/],
    [[box(40, 30, 20), fillet(1, 'Box:end|Hole:wall')], /edge Box:end\|Hole:wall no longer exists/],
    [
      [box(40, 30, 20), fillet(5, EDGE), { ...fillet(1, `Box:back|Fillet:fillet(${EDGE})`), id: 'Again' }],
      /meet smoothly/,
    ],
  ])('fails when it is impossible (%#)', (steps, message) => {
    expect(failureOf(...steps)).toMatch(message);
  });
});
