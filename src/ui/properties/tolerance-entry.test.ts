import { expect, test } from 'vitest';
import { editedTolerance } from './tolerance-entry.ts';

const NONE = { lower: '', upper: '' };
const SOME = { lower: '-0.1mm', upper: '0.2mm' };

test.each([
  [NONE, 'upper', '0.1', { lower: '-0.1', upper: '0.1' }],
  [NONE, 'lower', '-0.1in', { lower: '-0.1in', upper: '0.1in' }],
  [NONE, 'upper', '-0.007', { lower: '-0.007', upper: '-0.007' }],
  [NONE, 'lower', '+0.022', { lower: '+0.022', upper: '+0.022' }],
  [SOME, 'lower', '0', { lower: '0', upper: '0.2mm' }],
  [SOME, 'lower', '± 0.05', { lower: '-0.05', upper: '0.05' }],
  [SOME, 'upper', '+/-1', { lower: '-1', upper: '1' }],
  [SOME, 'upper', ' ', null],
])('%o with %s typed as "%s"', (before, side, typed, after) => {
  expect(editedTolerance(before, side, typed)).toEqual(after);
});
