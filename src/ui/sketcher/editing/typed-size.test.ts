import { expect, test } from 'vitest';
import { refuseImpossibleSize } from './typed-size.ts';

test.each([
  ['length', '-5', 'A length must be more than 0.'],
  ['radius', '0in', 'A radius must be more than 0.'],
  ['distance', '-1 1/2in', 'A distance cannot be negative.'],
])('a %s of %s is refused', (kind, text, message) => {
  expect(() => refuseImpossibleSize(kind, text)).toThrow(message);
});

test.each([
  ['length', '1 1/2in'],
  ['distance', '0'],
  ['angle', '-30'],
  ['radius', '=-Offset'],
])('a %s of %s is let through', (kind, text) => {
  expect(() => refuseImpossibleSize(kind, text)).not.toThrow();
});
