import { describe, expect, it } from 'vitest';
import {
  at,
  box,
  cylinder,
  deg,
  expectVolume,
  faceNames,
  failureOf,
  hole,
  mm,
  solidOf,
  sphere,
} from '../fixtures/recipes.ts';

const { PI } = Math;
const row = (direction, count, spacing) => ({ direction, count, spacing: mm(spacing) });
const grid = (of, columns, rows, spacing = 20) => ({
  kind: 'rectangularPattern',
  id: 'Grid',
  of,
  first: row([1, 0, 0], columns, spacing),
  second: row([0, 1, 0], rows, spacing),
});
const ring = (of, count, angle = 360 / count) => ({
  kind: 'circularPattern',
  id: 'Ring',
  of,
  origin: [0, 0, 0],
  axis: [0, 0, 1],
  count,
  angle: deg(angle),
});
const plate = [box(100, 100, 20), hole('Hole', 'Box:end', [20, 20], 6)];

describe('a pattern', () => {
  it.each([
    [3, 4],
    [1, 1],
    [4, 2],
  ])('repeats a hole %d by %d times', (columns, rows) => {
    expectVolume(solidOf(...plate, grid(['Hole'], columns, rows)), 200000 - columns * rows * PI * 180);
  });

  it('keeps the name of an instance when the counts change', () => {
    for (const step of [grid(['Hole'], 3, 2), grid(['Hole'], 4, 4)]) {
      expect(solidOf(...plate, step).faceNear(at(60, 40, 10)).name).toBe('Grid:3,2(Hole:wall)');
    }
  });

  it('drills through what has grown since the hole', () => {
    expectVolume(
      solidOf(...plate, box(20, 20, 900, 'Leg', [30, 10, -900]), grid(['Hole'], 2, 1)),
      560000 - PI * 9 * 940,
    );
  });

  it('joins instances that overlap', () => {
    const solid = solidOf(box(30, 10, 10), grid(undefined, 3, 1));
    expectVolume(solid, 7000);
    expect(solid.mesh().faces).toHaveLength(6);
  });

  it.each([
    [21, 21, 3],
    [6, 9, 4],
    [6, 8, 4],
  ])('keeps %d balls on a circle of %dmm apart, even when they touch', (count, pitch, radius) => {
    const solid = solidOf(sphere(radius, [pitch, 0, 0]), ring(['Sphere'], count));
    expectVolume(solid, (count * 4 * PI * radius ** 3) / 3);
    expect(new Set(faceNames(solid)).size).toBe(count);
  });

  it('draws each separate instance in its own place, with its own names', () => {
    const solid = solidOf(box(4, 2, 1, 'A', [20, 0, 0]), box(1, 1, 1, 'B', [40, 0, 0]), ring(undefined, 4));
    expectVolume(solid, 36);
    const { positions, normals, triangles, faces, edges } = solid.mesh();
    const cornersOf = (buffer, name) => {
      const { start, count } = faces.find((face) => face.name === name);
      return [...triangles.subarray(start, start + count)].map((corner) => buffer.subarray(3 * corner, 3 * corner + 3));
    };
    for (const [, y] of cornersOf(positions, 'Ring:4(A:right)')) expect(y).toBeCloseTo(-24, 5);
    for (const [, y] of cornersOf(normals, 'Ring:4(A:right)')) expect(y).toBeCloseTo(-1, 5);
    for (const [x] of cornersOf(positions, 'Ring:3(B:right)')) expect(x).toBeCloseTo(-41, 5);
    expect(edges.filter(({ count }) => count === 2)).toHaveLength(8 * 12);
  });

  it('leaves instances that can be joined and shelled', () => {
    const domes = [sphere(8, [30, 0, 20]), ring(['Sphere'], 3), cylinder(60, 20)];
    const shell = { kind: 'shell', id: 'S', faces: ['Cylinder:start'], insideThickness: mm(1), outsideThickness: 0 };
    // Each dome hollows out a cap of a ball of 7mm, from 1mm below its centre.
    const hollow = PI * 59 ** 2 * 19 + 3 * ((PI * 64 * (21 - 8)) / 3);
    expectVolume(solidOf(...domes, shell), PI * 3600 * 20 + 2 * PI * 512 - hollow);
  });

  it('repeats a pattern, and stops after a whole turn', () => {
    const steps = [
      cylinder(100, 5),
      hole('Hole', 'Cylinder:end', [30, 0], 4),
      grid(['Hole'], 2, 1),
      ring(['Grid'], 9, 60),
    ];
    expectVolume(solidOf(...steps), PI * 5 * (10000 - 12 * 4));
  });

  it.each([
    [grid(['Hole'], 0, 1), /whole number from 1/],
    [grid(['Hole'], 200, 200), /at most 10,000 instances/],
    [grid(['Hole'], 2, 1, 0), /spacing is zero/],
    [grid(['Hole'], 2, 1, 500), /removes no material/],
    [grid(['Gone'], 2, 1), /Gone cannot be repeated/],
    [ring(['Hole'], 3, 0), /would coincide/],
  ])('fails when it is impossible (%#)', (step, message) => {
    expect(failureOf(...plate, step)).toMatch(message);
  });
});

describe('a mirror', () => {
  it('doubles the body about a face', () => {
    const solid = solidOf(...plate, { kind: 'mirror', id: 'M', plane: { face: 'Box:right' } });
    expectVolume(solid, 400000 - PI * 360);
    expect(solid.faceNear(at(180, 20, 10)).name).toBe('M:mirror(Hole:wall)');
    expect(solid.faceNear(at(200, 50, 10)).name).toBe('M:mirror(Box:left)');
  });

  it('repeats a feature about a plane', () => {
    const plane = { origin: at(50, 0, 0), h: [0, 1, 0], v: [0, 0, 1] };
    const solid = solidOf(...plate, { kind: 'mirror', id: 'M', of: ['Hole'], plane });
    expectVolume(solid, 200000 - PI * 360);
    expect(solid.inertia().centerOfGravity[0]).toBeCloseTo(mm(50), 12);
  });
});
