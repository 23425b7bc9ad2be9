import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  arc,
  circle,
  expectPlaces,
  is,
  line,
  placeOf,
  point,
  points,
  polygon,
  rectangle,
  size,
  solved,
  solver,
  SQUARE,
} from '../fixtures/sketches.ts';
import { measuredDimension } from './measured-dimension.ts';
import { createSketchSolverLoader } from './solver-loader.ts';

const { sqrt, cos, sin, hypot, PI } = Math;
const ANCHOR = is('coincident', 'A', 'Origin');
const sized = (width, height, ...more) =>
  rectangle(ANCHOR, size('length', width, 'AB'), size('length', height, 'BC'), ...more);
const triangle = (side, ...constraints) => ({
  elements: polygon({ A: [0, 0], B: [40, 0], C: [10, 30 * side] }),
  constraints: [ANCHOR, is('horizontal', 'AB'), ...constraints],
});
const sides = (ab, bc, ca) => [size('length', ab, 'AB'), size('length', bc, 'BC'), size('length', ca, 'CA')];
const slot = (length, radius) => ({
  elements: [
    ...points({ A: [0, -5], B: [30, -5], C: [30, 5], D: [0, 5], M: [30, 0] }),
    ...[line('A', 'B'), arc('Right', 'M', 'B', 'C'), line('C', 'D'), arc('Left', 'Origin', 'D', 'A')],
  ],
  constraints: [
    ...['AB', 'CD'].flatMap((side) => [is('tangent', side, 'Right'), is('tangent', 'Left', side)]),
    ...[is('equal', 'Left', 'Right'), is('coincident', 'M', 'H')],
    ...[size('distance', length, 'Left', 'Right'), size('radius', radius, 'Left')],
  ],
});
const lengths = fc.double({ min: -1, max: 3.5, noNaN: true }).map((power) => 10 ** power);
const forAll = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 60 });

describe('solving a sketch', () => {
  it('counts the freedom that is left', () => {
    const loose = [rectangle(), rectangle(ANCHOR), sized(50, 20), slot(30, 5), { elements: [], constraints: [] }];
    expect(loose.map((sketch) => solved(sketch).freedom)).toEqual([4, 2, 0, 0, 0]);
    const elements = [...points({ M: [0, 0], A: [5, 0], B: [0, 5] }), arc('Arc', 'M', 'A', 'B'), circle('C', 'M', 9)];
    expect(solved({ elements, constraints: [] }).freedom).toBe(6);
    expect(solved({ elements: [point('A', 1, 2)], constraints: [] }).freedom).toBe(2);
  });

  it('gives round numbers back as they were typed', () => {
    expect(solved(sized(25.4, 70)).sketch.elements[2].at).toEqual([0.0254, 0.07]);
  });

  it('squares up a rough drawing', () => {
    const elements = polygon({ A: [1, -2], B: [38, 4], C: [45, 33], D: [-3, 26] });
    const constraints = [
      ...[is('parallel', 'AB', 'CD'), is('parallel', 'BC', 'DA'), is('perpendicular', 'AB', 'BC')],
      ...[is('equal', 'AB', 'BC'), is('symmetric', 'A', 'C', 'Origin'), is('horizontal', 'A', 'B')],
      size('length', 20, 'CD'),
    ];
    expectPlaces(solved({ elements, constraints }), { A: [-10, -10], B: [10, -10], C: [10, 10], D: [-10, 10] });
  });

  it('turns an upright line that is made horizontal, instead of shrinking it away', () => {
    const elements = [...points({ A: [0, 0], B: [0, 20] }), line('A', 'B')];
    const [h, v] = placeOf(solved({ elements, constraints: [ANCHOR, is('horizontal', 'AB')] }), 'B');
    expect([Math.abs(h) > 10, v]).toEqual([true, 0]);
  });

  it('mirrors lines and circles', () => {
    const elements = [
      ...points({ A: [5, 1], B: [9, 20], C: [-8, 18], D: [-4, 3], M: [20, 5], N: [-15, 9] }),
      ...[line('A', 'B'), line('C', 'D'), circle('One', 'M', 3), circle('Two', 'N', 5)],
    ];
    const mirrored = [is('symmetric', 'AB', 'CD', 'V'), is('symmetric', 'One', 'Two', 'V')];
    const result = solved({ elements, constraints: [is('fixed', 'AB'), is('fixed', 'One'), ...mirrored] });
    expectPlaces(result, { C: [-9, 20], D: [-5, 1], N: [-20, 5] });
    expect([result.freedom, result.sketch.elements.at(-1).radius]).toEqual([0, 0.003]);
  });

  it.each([
    [28, 27],
    [11, 13],
  ])('keeps a circle drawn at %dmm outside or inside the one that it touches', (drawn, expected) => {
    const elements = [point('M', drawn, 1), circle('Big', 'Origin', 20), circle('Small', 'M', 5)];
    const constraints = [is('tangent', 'Big', 'Small'), is('coincident', 'H', 'M')];
    constraints.push(size('diameter', 40, 'Big'), size('radius', 7, 'Small'));
    expectPlaces(solved({ elements, constraints }), { M: [expected, 0] });
  });

  it('makes curves tangent where a coincidence joins them', () => {
    const elements = [
      ...points({ A: [10, 0], B: [0, 10], C: [1, 11], D: [-5, 14], M: [1, 15] }),
      ...[arc('First', 'Origin', 'A', 'B'), arc('Second', 'M', 'D', 'C')],
    ];
    const constraints = [is('coincident', 'B', 'C'), is('tangent', 'First', 'Second'), is('coincident', 'B', 'V')];
    constraints.push(size('radius', 12, 'First'), size('radius', 4, 'Second'));
    const result = solved({ elements, constraints });
    expectPlaces(result, { C: [0, 12], M: [0, 16] });
    expect(result).toMatchObject({ freedom: 2, redundant: [] });
  });

  it('takes distances along an axis, between lines, and of zero', () => {
    const along = { ...size('distance', 55, 'A', 'C'), along: 'H' };
    const sketch = rectangle(along, size('distance', 8, 'AB', 'CD'), size('distance', 0, 'A', 'Origin'));
    expectPlaces(solved(sketch), { C: [55, 8] });
  });

  it('gives the same numbers whatever was solved before', async () => {
    const loose = { ...triangle(1), constraints: [size('length', 90, 'AB'), is('perpendicular', 'BC', 'CA')] };
    const fresh = createSketchSolverLoader();
    await fresh.load();
    const expected = fresh.current().solve(loose);
    for (const other of [slot(80, 3), sized(5, 5, size('length', 6, 'CD')), rectangle()]) {
      solver.solve(other);
      expect(solved(loose)).toEqual(expected);
    }
  });
});

describe('a large change of a dimension', () => {
  it('keeps a hole on its side of the edges', () => {
    forAll(lengths, lengths, lengths, (width, height, inset) => {
      const sketch = sized(width, height, size('distance', inset, 'M', 'BC'), is('tangent', 'Hole', 'CD'));
      sketch.elements.push(point('M', 35, 27), circle('Hole', 'M', 3));
      sketch.constraints.push(size('radius', inset / 2, 'Hole'));
      expectPlaces(solved(sketch), { C: [width, height], M: [width - inset, height - inset / 2] });
    });
  });

  it('keeps the ends of a slot round', () => {
    forAll(lengths, lengths, (length, radius) => {
      expectPlaces(solved(slot(length, radius)), { A: [0, -radius], C: [length, radius] });
    });
  });

  it('keeps the apex of a triangle on its side', () => {
    const share = fc.double({ min: 0.02, max: 2, noNaN: true });
    forAll(lengths, share, share, fc.constantFrom(1, -1), (base, along, up, side) => {
      const [h, v] = [base * (along - 0.7), base * up];
      const result = solved(triangle(side, ...sides(base, hypot(h - base, v), hypot(h, v))));
      expectPlaces(result, { B: [base, 0], C: [h, side * v] });
    });
  });

  it.each([1, 45, 90, 179])('opens a corner to %d degrees', (degrees) => {
    for (const side of [1, -1]) {
      const sketch = triangle(side, size('length', 40, 'AB'), size('length', 20, 'CA'));
      const angle = measuredDimension(sketch, is('angle', 'AB', 'CA'));
      expect(angle.value).toBeCloseTo(Math.atan(3), 12);
      const radians = (degrees * PI) / 180;
      sketch.constraints.push({ ...angle, value: radians });
      expectPlaces(solved(sketch), { C: [20 * cos(radians), side * 20 * sin(radians)] });
    }
  });

  it('stretches a long flight of stairs', () => {
    const corners = Array.from({ length: 81 }, (_, i) => [`P${i}`, [Math.ceil(i / 2) * 10, Math.floor(i / 2) * 10]]);
    const elements = polygon(Object.fromEntries(corners));
    const steps = elements
      .slice(81, -1)
      .map(({ id }, i) => [is(i % 2 ? 'vertical' : 'horizontal', id), size('length', i % 2 ? 3 : 250, id)]);
    expectPlaces(solved({ elements, constraints: [is('fixed', 'P0'), ...steps.flat()] }), { P80: [10_000, 120] });
  });

  it('lets a step that has no dimension turn over', () => {
    const elements = polygon({ A: [0, 0], B: [40, 0], C: [40, 10], D: [20, 10], E: [20, 30], F: [0, 30] });
    const constraints = [
      ANCHOR,
      ...SQUARE.slice(0, 3),
      is('vertical', 'DE'),
      is('horizontal', 'EF'),
      is('vertical', 'FA'),
    ];
    constraints.push(
      ...Object.entries({ AB: 40, BC: 50, EF: 20, FA: 30 }).map(([id, value]) => size('length', value, id)),
    );
    expectPlaces(solved({ elements, constraints }), { D: [20, 50], E: [20, 30] });
  });
});

describe('constraints at odds', () => {
  it('names those that repeat others, and still solves', () => {
    const result = solved(sized(50, 20, size('length', 50, 'CD')));
    expect(result).toMatchObject({ freedom: 0, redundant: ['length CD'] });
    expectPlaces(result, { C: [50, 20] });
    expectPlaces(solved(sized(5, 12, size('distance', 13, 'A', 'C'))), { C: [5, 12] });
    expect(solver.solve(sized(5, 12, size('distance', 50, 'A', 'C'))).failure.constraints).toContain('distance A C');
    const centred = [is('symmetric', 'A', 'B', 'V'), is('symmetric', 'B', 'C', 'H'), size('length', 90, 'CD')];
    expectPlaces(solved(rectangle(...centred, size('length', 8, 'DA'))), { A: [-45, -4], C: [45, 4] });
  });

  it('names those that conflict, and moves nothing', () => {
    const sketch = sized(50, 20, size('length', 60, 'CD'));
    const { failure, ...rest } = solver.solve(sketch);
    expect(rest).toEqual({ sketch, redundant: [] });
    expect(failure.constraints).toEqual(expect.arrayContaining(['length AB', 'length CD']));
    expect(failure.constraints).not.toContain(ANCHOR.id);
    expect(failure.message).toMatch(/length AB.* and length CD cannot all be met/);
  });

  it.each([
    [triangle(1, ...sides(100, 30, 40)), ['length AB', 'length BC', 'length CA']],
    [triangle(1, is('vertical', 'AB')), ['horizontal AB', 'vertical AB']],
    [
      triangle(1, is('parallel', 'BC', 'H'), is('perpendicular', 'AB', 'BC')),
      ['horizontal AB', 'parallel BC H', 'perpendicular AB BC'],
    ],
  ])('names those that no shape can meet (%#)', (sketch, constraints) => {
    expect(solver.solve(sketch).failure.constraints).toEqual(constraints);
  });

  it.each([
    [size('length', -5, 'AB'), /value of length AB must be greater than zero/],
    [size('length', NaN, 'AB'), /not a finite number/],
    [size('distance', -5, 'A', 'C'), /must not be negative/],
    [size('radius', 5, 'AB'), /needs a circle or an arc/],
    [is('parallel', 'AB', 'A'), /needs two lines/],
    [is('parallel', 'AB', 'AB'), /twice/],
    [is('parallel', 'H', 'V'), /drawn in the sketch/],
    [is('coincident', 'A', 'Gone'), /Gone, which is not in the sketch/],
  ])('explains a constraint that makes no sense (%#)', (constraint, message) => {
    const expected = { message: expect.stringMatching(message), constraints: [constraint.id] };
    expect(solver.solve(rectangle(constraint)).failure).toEqual(expected);
  });

  it('refuses a sketch that is too large', () => {
    const elements = Array.from({ length: 1001 }, (_, index) => point(`P${index}`, index, 0));
    expect(() => solver.solve({ elements, constraints: [] })).toThrow(/at most 1,000/);
  });
});

describe('dragging', () => {
  const drag = (sketch, point, h, v) => solver.drag(sketch, [{ point, to: [h / 1000, v / 1000] }]);

  it('takes a free corner along, and leaves the opposite one', () => {
    expectPlaces(drag(rectangle(), 'C', 70, 55), { A: [0, 0], B: [70, 0], C: [70, 55] }, 4);
    expectPlaces(drag(rectangle(), 'C', -20, 55), { A: [0, 0], C: [-20, 55] }, 4);
  });

  it('goes as near as the constraints allow', () => {
    expectPlaces(drag(rectangle(ANCHOR, size('length', 40, 'AB')), 'C', 70, 55), { C: [40, 55] }, 4);
    const crank = { elements: [point('A', 10, 0), line('Origin', 'A')], constraints: [size('length', 10, 'OriginA')] };
    expectPlaces(drag(crank, 'A', -30, 30), { A: [-sqrt(50), sqrt(50)] }, 2);
  });

  it('moves nothing in a sketch that is fully constrained', () => {
    expectPlaces(drag(slot(30, 5), 'C', -70, -55), { C: [30, 5], A: [0, -5] });
  });

  it('moves a point that has no constraint', () => {
    expectPlaces(drag({ elements: [point('A', 1, 2)], constraints: [] }, 'A', 7, 8), { A: [7, 8] }, 4);
  });
});
