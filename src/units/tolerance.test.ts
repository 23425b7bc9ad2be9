import { expect, it } from 'vitest';
import { clearlyLess, nearlyEqual, roundHalfToEven, truncate } from './tolerance.ts';

it('forgives rounding noise and nothing larger', () => {
  expect(nearlyEqual(0.1 + 0.2, 0.3)).toBe(true);
  expect(clearlyLess(0.3, 0.1 + 0.2)).toBe(false);
  expect(clearlyLess(1, 1 + 1e-11)).toBe(true);
  expect(nearlyEqual(0, 1e-300)).toBe(false);
  expect(nearlyEqual(Infinity, 1e308)).toBe(false);
});

it('cuts toward zero', () => {
  expect([0.3 / 0.1, 2.9, -2.9, -0.5].map(truncate)).toEqual([3, 2, -2, 0]);
});

it('rounds halves to the even neighbour', () => {
  expect([0.5, 1.5, 2.5, -0.5, -1.5, -2.5, 2.6, 0.35 / 0.1].map(roundHalfToEven)).toEqual([0, 2, 2, 0, -2, -2, 3, 4]);
});
