import fc from 'fast-check';
import { expect, it } from 'vitest';
import { arc, circle, is, placeOf, points, polygon, size, solver } from '../fixtures/sketches.ts';

const { abs, hypot, sin, atan2 } = Math;
const elements = [
  ...polygon({ A: [2, 1], B: [40, 0], C: [45, 30], D: [0, 30] }),
  ...points({ M: [20, 12], N: [42.5, 15] }),
  circle('Ring', 'M', 6),
  arc('Bow', 'N', 'B', 'C'),
];
const [corner, side] = [fc.constantFrom(...'ABCDM'), fc.constantFrom('AB', 'BC', 'CD', 'DA')];
const value = fc.integer({ min: 1, max: 170 });
const geometric = (kind, ...of) => fc.tuple(...of).map((ids) => is(kind, ...ids));
const dimension = (kind, ...of) => fc.tuple(value, ...of).map((all) => size(kind, ...all));
const constraint = fc.oneof(
  ...['horizontal', 'vertical'].map((kind) => geometric(kind, side)),
  ...['parallel', 'perpendicular', 'equal'].map((kind) => geometric(kind, side, side)),
  geometric('tangent', side, fc.constantFrom('Ring', 'Bow')),
  geometric('coincident', corner, side),
  dimension('length', side),
  dimension('distance', corner, side),
  dimension('radius', fc.constantFrom('Ring', 'Bow')),
  dimension('angle', side, side),
);

/** By how much a result misses a constraint, in millimetres or radians. */
function miss(result, { kind, of: [a, b], value }) {
  const span = ([from, to]) => placeOf(result, to).map((end, axis) => end - placeOf(result, from)[axis]);
  const length = (ends) => hypot(...span(ends));
  const heading = (ends) => atan2(...span(ends).reverse());
  const offset = (point, ends) => abs(length([ends[0], point]) * sin(heading([ends[0], point]) - heading(ends)));
  const radius = (id) => (id === 'Bow' ? length('NC') : 1000 * result.sketch.elements.at(-2).radius);
  return {
    horizontal: () => span(a)[1],
    vertical: () => span(a)[0],
    parallel: () => sin(heading(b) - heading(a)),
    perpendicular: () => Math.cos(heading(b) - heading(a)),
    equal: () => length(a) - length(b),
    tangent: () => offset(b === 'Bow' ? 'N' : 'M', a) - radius(b),
    coincident: () => offset(a, b),
    length: () => length(a) - 1000 * value,
    distance: () => offset(a, b) - 1000 * value,
    radius: () => radius(a) - 1000 * value,
    angle: () => sin((heading(b) - heading(a) - value) / 2),
  }[kind]();
}

it('meets every constraint of a random sketch, or fails', () => {
  const sketches = fc.uniqueArray(constraint, { selector: ({ id }) => id, minLength: 2, maxLength: 7 });
  const all = fc
    .sample(sketches, { seed: 1, numRuns: 150 })
    .map((constraints) => solver.solve({ elements, constraints }));
  const successes = all.filter(({ failure }) => !failure);
  expect(successes.length).toBeGreaterThan(30);
  for (const result of successes) {
    const { constraints } = result.sketch;
    expect(
      constraints.filter((one) => !(abs(miss(result, one)) < 1e-4)),
      JSON.stringify(constraints),
    ).toEqual([]);
  }
});
