import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { at, box, circle, cylinder, deg, kernel, pad, rectangle, solidOf, sphere } from '../fixtures/recipes.ts';
import { poseFrom } from '../pose.ts';

const { space } = kernel;
const put = (solid, x = 0, y = 0, z = 0, turns = [0, 0, 0]) => [
  { solid, pose: poseFrom([...at(x, y, z), ...turns.map(deg)]) },
];
const cube = (side) => solidOf(box(side, side, side));
const pin = (diameter) => solidOf(cylinder(diameter / 2, 20));
/** 60 × 60 × 8, around the Z axis. */
const plate = (opening) => solidOf(pad('Pad', [...rectangle('L', -30, -30, 60, 60), ...opening], 8));
const drilled = plate([circle('Hole', 0, 0, 5)]);
const kinds = (...pieces) => [...space.interferences(pieces, true)].map((own) => Object.values(own).join(' '));

it('tells clashes from contacts, whatever the bounding boxes say', () => {
  expect(kinds(put(cube(20)), put(cube(10), 20), put(cube(10), 5, 5, 5), put(cube(10), 0, 40))).toEqual([
    '0 1 contact',
    '0 2 clash',
  ]);
  expect(kinds(put(drilled), put(pin(10), 0, 0, -3, [0, 0, 17]))).toEqual(['0 1 contact']);
  expect(kinds(put(drilled), put(pin(9.99)))).toEqual([]);
  expect(kinds(put(drilled), put(pin(10.001)))).toEqual(['0 1 clash']);
  expect(space.overlap(put(drilled), put(pin(12))).volume * 1e9).toBeCloseTo(Math.PI * 11 * 8, 6);
});

it('measures the least distance, which is 0 to what lies inside', () => {
  expect(space.distance([put(cube(10)), put(cube(10), 13, 14), put(cube(10), 50)])).toBeCloseTo(0.005, 12);
  expect(space.distance([put(drilled), put(pin(8), 0.25)])).toBeCloseTo(0.00075, 12);
  expect(space.distance([put(cube(20)), put(cube(10), 5, 5, 5)])).toBe(0);
});

it('measures along an axis until the two meet, or else between their extents', () => {
  const along = (...given) => space.distanceAlong(...given) * 1000;
  expect(along(0, put(cube(10), 27), put(cube(20)))).toBeCloseTo(7, 6);
  expect([0, 1, 2].map((axis) => along(axis, put(cube(10)), put(cube(10), 13, 14)).toFixed(5))).toEqual([
    '3.00000',
    '4.00000',
    '0.00000',
  ]);
  expect(along(0, put(cube(10)), put(cube(10), 10, 3))).toBe(0);
  expect(along(0, put(pin(10)), put(pin(10), 30, 6))).toBeCloseTo(30 - 8, 4);
  expect(along(1, put(drilled), put(pin(8), 0.6))).toBeCloseTo(0.8, 4);
});

it('finds what is included, touching or not, in one solid or across two', () => {
  expect(space.isIncluded(put(cube(10)), put(cube(20)))).toBe(true);
  expect(space.isIncluded(put(cube(10), 10.01), put(cube(20)))).toBe(false);
  expect(space.isIncluded(put(cube(10), 15), [...put(cube(20)), ...put(cube(20), 20)])).toBe(true);
  expect(space.isIncluded(put(cube(2), 0, 0, 2), put(drilled))).toBe(false);
});

describe('penetration', () => {
  const ball = solidOf(sphere(10));
  const slotted = plate(rectangle('S', 0, 0, 10, 10));
  it.each([
    ['cubes that touch', put(cube(20)), put(cube(10), 20), 0, 9],
    ['cubes that overlap', put(cube(20)), put(cube(10), 17), 3, 6],
    ['cubes in one place', put(cube(10)), put(cube(10)), 10, 6],
    ['a cube inside another', put(cube(20)), put(cube(4), 7, 3, 8), 7, 6],
    ['a corner in a face', put(cube(20), -20, -10, -5), put(cube(10), 5, -7, 0, [0, 0, 45]), Math.sqrt(50) - 5, 6],
    ['pins side by side', put(pin(10)), put(pin(10), 4.8, 6.4), 2, 3],
    ['a pin off the centre of its hole', put(drilled), put(pin(9.8), 0.3, 0.4, -3), 0.4, 3],
    ['a pin with no clearance, far off', put(drilled), put(pin(10), 1.2, -1.6, -6), 2, 1.5],
    ['a pin that is too thick, and must be pulled out', put(drilled), put(pin(10.01), 0, 0, 2), 6, 6],
    ['a key with no clearance, off both ways', put(slotted), put(cube(10), 0.6, 0.8, -1), 1, 1.5],
    ['balls, one deep in the other', put(ball), put(ball, 1, 2, 2), 17, 3],
    ['balls that barely overlap', put(ball), put(ball, 0, 11.994, 15.992), 0.01, 5],
    ['a trace of overlap', put(cube(20)), put(cube(10), 19.99), 0.01, 6],
  ])('of %s', (_, first, second, expected, digits) => {
    expect(space.penetration(first, second) * 1000).toBeCloseTo(expected, digits);
  });

  it('ends with a limit when the search takes too long', () => {
    let now = 0;
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 1000));
    onTestFinished(() => clock.mockRestore());
    expect(() => space.penetration(put(drilled), put(pin(9.8), 0.5))).toThrow(
      expect.objectContaining({ code: 'limit', message: expect.stringMatching(/at most a minute/) }),
    );
  });
});
