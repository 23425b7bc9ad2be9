import { expect, test } from 'vitest';
import { sliderScale, stepped } from './slider-scale.ts';

test.each([
  [{ amount: 30 }, { min: 0, max: 100, step: 0.5 }],
  [{ amount: 0 }, { min: 0, max: 100, step: 0.5 }],
  [{ amount: -7 }, { min: -20, max: 20, step: 0.2 }],
  [{ amount: 0.004 }, { min: 0, max: 0.01, step: 0.00005 }],
  [
    { amount: 12, min: 10, max: 14 },
    { min: 10, max: 14, step: 0.02 },
  ],
  [
    { amount: 0, max: 0 },
    { min: -100, max: 0, step: 0.5 },
  ],
  [
    { amount: 3, min: 3, max: 3 },
    { min: 3, max: 3, step: 1 },
  ],
  [
    { amount: 6, integer: true },
    { min: 0, max: 20, step: 1 },
  ],
])('%j slides over %j', (number, scale) => {
  expect(sliderScale(number)).toEqual(scale);
});

test('a step of the parameter’s own moves the slider, from a multiple of it', () => {
  expect(sliderScale({ amount: -4, unit: 'mm', step: 3 })).toEqual({ min: -12, max: 10, step: 3 });
});

test('stepping leaves no noise and stops at the bounds', () => {
  expect(stepped({ amount: 0.1, step: 0.2 }, 1)).toBe(0.3);
  expect(stepped({ amount: 9, step: 2, max: 10 }, 1)).toBe(10);
  expect(stepped({ amount: 1, step: 2, min: 0 }, -1)).toBe(0);
});
