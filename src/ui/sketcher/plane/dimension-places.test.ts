import { expect, test } from 'vitest';
import { inMm, mm, PIXEL, points } from '../fixtures/drawings.ts';
import { placeDimensions } from './dimension-places.ts';
import { figureOf } from './figure.ts';

test('dimensions from one datum stand in rows, and a chain of them in one row', () => {
  const figure = figureOf(points({ A: [10, 10], B: [60, 10], C: [90, 10] }));
  const rowsOf = (...spans) =>
    placeDimensions(
      figure,
      spans.map((id) => ({ id, kind: 'distance', along: 'H', of: id.split('') })),
      { pixel: PIXEL, centre: mm(50, 50) },
    ).map(({ label }) => inMm(label)[1]);
  const [outer, inner] = rowsOf('AC', 'AB');
  expect(inner - outer).toBeGreaterThan(2);
  expect(rowsOf('AB', 'BC')).toEqual([inner, inner]);
});
