import fc from 'fast-check';
import { expect, it } from 'vitest';
import { tryReadQuantity } from '../read.ts';
import { NO_UNIT } from '../unit.ts';
import { BUILT_IN_FORMATS } from './built-in.ts';
import { layOutValue } from './layout.ts';
import { parseValueFormat } from './schema.ts';
import { layOutTolerance } from './tolerance-layout.ts';

const si = (text) => tryReadQuantity(text, NO_UNIT).value;
const format = (name, fields = {}) =>
  parseValueFormat({ ...BUILT_IN_FORMATS.find((f) => f.NDName === name), ...fields });

it.each([
  ['12.35', '12.345mm', 'MM'],
  ['-12.35', '-12.345mm', 'MM'],
  ['0', '-0.004mm', 'MM'],
  ['10', '9.999mm', 'MM'],
  ['12.25', '12.3mm', 'MM', { precision: 0.25 }],
  ['1230', '1234mm', 'MM', { precision: 10 }],
  ['1.234.567,80', '1234567.8mm', 'MM', { NDExise: 2, NDSep1000: '.', NDSepNum: ',', NDFinZer: 2 }],
  ['2.75', '2750m', 'MM', { NDGlobFact: 1e-6 }],
  ['0', '0mm', 'MM', { NDNulFac_2: 1 }],
  ['4cm0.5mm', '40.5mm', 'MM', { NDFact: 2, NDFact_2: 10, NDSepar_1: 'mm', NDSepar_2: 'cm' }],
  ['1in5mm', '30mm', 'MM', { NDFact: 2, NDFact_2: 25.4, NDSepar_1: 'mm', NDSepar_2: 'in', precision: 1 }],
  ['.500"', '12.7mm', 'INCH'],
  ['3/8"', '0.375in', 'INCHFRAC'],
  ['0 3/8"', '0.375in', 'INCHFRAC', { NDNulFac_1: 2 }],
  ['2" 3/8', '2.375in', 'INCHFRAC', { NDSepDen: 1 }],
  [`3'0"`, '35.99in', 'FEETINCH'],
  [`3'`, '35.99in', 'FEETINCH', { NDNulOther: 1 }],
  [`-3'0 1/4"`, '-36.25in', 'FEETINCH'],
  [`3' 1/4"`, '36.25in', 'FEETINCH', { NDNulOther: 1 }],
  [`0'5"`, '5in', 'FEETINCH', { NDNulFac_1: 2 }],
  [`0"`, '0in', 'FEETINCH', { NDNulOther: 1 }],
  ['57.3°', '1rad', 'DEG'],
  ['100g', '90deg', 'DEG', { NDUnit: 5, NDSepar_1: 'g' }],
  [`57°17'45"`, '1rad', 'DEGMINS'],
  [`60°0'0"`, '59.99999deg', 'DEGMINS'],
  [`10°36"`, '10.01deg', 'DEGMINS', { NDNulOther: 1 }],
  [`10°30'0"`, '10.5deg', 'DEGMINS', { NDGlobFact: 1, NDFact_1: 1 / 3600, NDFact_2: 1 / 60, NDFact_3: 1 }],
  [`300°0'0"`, '300deg', 'DEGMINS', { NDGlobFact: 1, NDFact_1: 0.000277778, NDFact_2: 0.0166667, NDFact_3: 1 }],
])('shows %s for %s in %s', (text, value, name, fields) => {
  expect(layOutValue(si(value), format(name, fields)).text).toBe(text);
});

it('lays out the pieces for drawing', () => {
  const fields = { NDValPos_1: 1, NDSepPos_1: 0.5, NDSepScl_2: 0.8, NDRestX: 0.1, NDRestY: 0.2, NDOperY: 0.3 };
  const fraction = { numerator: '3', denominator: '4', stacked: true, height: 0.7, offsetX: 0.1, offsetY: 0.2 };
  expect(layOutValue(si('-14.75in'), format('FEETINCH', fields)).pieces).toEqual([
    { kind: 'sign', text: '-', raiseMm: 0 },
    { kind: 'term', text: '1', raiseMm: 0 },
    { kind: 'suffix', text: "'", raiseMm: 0, height: 0.8 },
    { kind: 'term', text: '2', raiseMm: 1 },
    { kind: 'fraction', text: '3/4', raiseMm: 1, gap: 0.3, ...fraction },
    { kind: 'suffix', text: '"', raiseMm: 1.5, height: 1 },
  ]);
});

it('shows feet and inches that read back to within half a step', () => {
  const feet = format('FEETINCH');
  fc.assert(
    fc.property(fc.integer({ min: -1e8, max: 1e8 }), (microns) => {
      const shown = si(layOutValue(microns / 1e6, feet).text);
      expect(Math.abs(shown - microns / 1e6)).toBeLessThanOrEqual(0.0254 / 32 + 1e-12);
    }),
    { seed: 12 },
  );
});

it.each([
  ['±0.1', '-0.1mm', '0.1mm', 'MM'],
  ['+0.021/0', '0mm', '0.021mm', 'MM'],
  ['-0.007/-0.02', '-0.02mm', '-0.007mm', 'MM'],
  ['±.0039"', '-0.1mm', '0.1mm', 'INCH'],
  ['+1/32" / -1/8"', '-1/8in', '1/32in', 'FEETINCH'],
  [`±30'0"`, '-0.5deg', '0.5deg', 'DEGMINS'],
])('shows the tolerance %s', (text, lower, upper, name) => {
  expect(layOutTolerance({ lower: si(lower), upper: si(upper) }, format(name)).text).toBe(text);
});

it.each([0, -1, '3/16', '1/0', 'fine', '', NaN])('refuses the precision "%s"', (precision) => {
  expect(() => layOutValue(1, format('MM'), precision)).toThrow('is no precision');
});

it.each([
  [{ NDName: 'LONGERTHAN8' }, 'NDName: Give a name of 1 to 8 characters.'],
  [{ NDFact: 2, NDFact_2: 0.5 }, 'NDFact_2: It must be above NDFact_1.'],
  [{ NDFact: 3, NDFact_2: 10, NDFact_3: 10 }, 'NDFact_3'],
  [{ NDType: 2, NDUnit: 1 }, 'NDUnit: An angle'],
  [{ NDGlobFact: 0 }, 'NDGlobFact: Give a number above 0.'],
  [{ NDExise: 2, NDSep1000: '.' }, 'NDSep1000'],
  [{ NDSepNum: '5' }, 'NDSepNum: Give one character'],
  [{ NDTypFrac: 3 }, 'NDTypFrac: Give 1 (side by side) or 2 (stacked).'],
  [{ NDColour: 1 }, 'NDColour'],
])('refuses the fields %o', (fields, words) => {
  expect(() => parseValueFormat({ NDName: 'A', ...fields })).toThrow(words);
});

it('takes the magnitude and the unit from each other', () => {
  expect(parseValueFormat({ NDName: 'A', NDUnit: 3 }).NDType).toBe(2);
  expect(parseValueFormat({ NDName: 'A', NDType: 2 }).NDUnit).toBe(4);
});
