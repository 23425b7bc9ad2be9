import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readQuantity } from '../read.ts';
import { exactText } from '../show.ts';
import { BUILT_IN_FORMATS } from './built-in.ts';
import { editingUnit } from './editing.ts';
import { parseValueFormat } from './schema.ts';
import { typeOfFormat } from './value-format.ts';

it.each([
  ['mm', {}],
  ['cm', { NDGlobFact: 0.1 }],
  ['m', { NDFact_1: 1000 }],
  ['ft', { NDUnit: 2, NDGlobFact: 1 / 12 }],
  ['mm', { NDGlobFact: 2 }],
  ['in', { NDUnit: 2, NDFact: 2, NDFact_2: 12 }],
  ['deg', { NDUnit: 4, NDGlobFact: 3600 }],
])('edits in %s under %o', (symbol, fields) => {
  expect(editingUnit(parseValueFormat({ NDName: 'A', ...fields })).symbol).toBe(symbol);
});

it.each(BUILT_IN_FORMATS)('keeps every digit of a label edited in $NDName', (format) => {
  const unit = editingUnit(format);
  fc.assert(
    fc.property(fc.double({ min: -1e6, max: 1e6, noNaN: true }), (value) => {
      expect(readQuantity(exactText(value, unit), typeOfFormat(format), unit).value).toBe(value + 0);
    }),
    { seed: 7 },
  );
});
