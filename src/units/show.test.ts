import fc from 'fast-check';
import { expect, it } from 'vitest';
import { commonUnitSymbols } from './magnitude.ts';
import { ANGLE, findNumberType, INTEGER, LENGTH, REAL } from './number-type.ts';
import { tryReadQuantity } from './read.ts';
import { DEFAULT_DISPLAY, exactText, showQuantity } from './show.ts';
import { NO_UNIT, unitOf } from './unit.ts';

const TEMPERATURE = findNumberType('Temperature');

it.each([
  ['20mm', 0.02, LENGTH, {}],
  ['22.5deg', Math.PI / 8, ANGLE, {}],
  ['1.001', 1.0005, REAL, {}],
  ['0mm', -0, LENGTH, {}],
  ['12345678901', 12_345_678_901, INTEGER, {}],
  ['1.5in', 0.0381, LENGTH, { units: { Length: 'in' } }],
  ['38.1mm', 0.0381, LENGTH, { units: { Length: 'kg' } }],
  ['20.00mm', 0.02, LENGTH, { decimals: 2, trailingZeros: true }],
  ['3mm', 0.0025, LENGTH, { decimals: 0 }],
  ['2.1e11N_m2', 210e9, findNumberType('Pressure'), {}],
  ['1.5e3mm', 1.5, LENGTH, { exponentAbove: 3 }],
  ['5e-3', 0.005, REAL, { exponentBelow: 2 }],
  ['-2e-4mm', -2e-7, LENGTH, {}],
  ['0Cdeg', 273.15, TEMPERATURE, { units: { Temperature: 'Cdeg' } }],
  ['212Fdeg', 373.15, TEMPERATURE, { units: { Temperature: 'Fdeg' } }],
])('shows %s', (text, value, type, options) => {
  expect(showQuantity(value, type, { ...DEFAULT_DISPLAY, ...options })).toBe(text);
});

it.each(['25.4mm', '30deg', '0.1in', '0Cdeg', '0.001Cdeg', '0Fdeg', '-40Fdeg', '1e-9mm', '1.23456789012345psi'])(
  'offers %s for editing as it was typed',
  (text) => {
    const { value, unit } = tryReadQuantity(text, NO_UNIT);
    expect(exactText(value, unit)).toBe(text);
  },
);

it('names a value that is not finite', () => {
  expect(exactText(Infinity, unitOf('mm'))).toBe('Infinity');
});

it.each(['', ...commonUnitSymbols()])('reads editing text in "%s" back to the very same double', (symbol) => {
  const unit = symbol ? unitOf(symbol) : NO_UNIT;
  const anyDouble = fc.double({ noNaN: true, noDefaultInfinity: true });
  const everyday = fc.tuple(fc.integer(), fc.integer({ min: 1 })).map(([top, bottom]) => top / bottom);
  fc.assert(
    fc.property(fc.oneof(anyDouble, everyday), (value) => {
      expect(tryReadQuantity(exactText(value, unit), NO_UNIT).value).toBe(value + 0);
    }),
    { seed: 1959, numRuns: 100 },
  );
});
