import { expect, it } from 'vitest';
import { ANGLE, findNumberType, LENGTH } from './number-type.ts';
import { readQuantity, tryReadQuantity } from './read.ts';
import { unitOf } from './unit.ts';

const mm = unitOf('mm');

it.each([
  ['25', 0.025],
  [' +2.5e1 mm ', 0.025],
  ['.5in', 0.0127],
  ['1/2"', 0.0127],
  ['1 1/2in', 0.0381],
  ['1-1/2in', 0.0381],
  ['-1 1/2in', -0.0381],
  ['−3cm', -0.03],
  [`5' 6"`, 1.6764],
  [`5'-6"`, 1.6764],
  [`5' - 6"`, 1.6764],
  ['5′-6″', 1.6764],
  ['5’6”', 1.6764],
  [`-5'6 1/2''`, -1.6891],
  ['5ft 6in', 1.6764],
  ['7µm', 7e-6],
  ['-0', 0],
])('reads the length %s', (text, metres) => {
  expect(readQuantity(text, LENGTH, mm).value).toBe(metres);
});

it.each([
  [`30°15'`, 30.25],
  [`-30° 30' 45"`, -30.5125],
  [`30º15'`, 30.25],
  [`90'`, 1.5],
  ['45', 45],
])('reads the angle %s', (text, degrees) => {
  expect(readQuantity(text, ANGLE, unitOf('deg')).value).toBeCloseTo((degrees * Math.PI) / 180, 15);
});

it.each([
  ['2 N/mm²', 'Pressure', 2e6],
  ['2 kg/m^3', 'Density', 2],
  ['2 cm⁴', 'Inertia', 2e-8],
  ['2 N·m', 'Moment', 2],
  ['2 Nm', 'Moment', 2],
  ['2 kWh', 'Energy', 7.2e6],
  ['20℃', 'Temperature', 293.15],
  ['20 ºC', 'Temperature', 293.15],
  ['2 k\u2126', 'Resistance', 2000],
  ['-40°F', 'Temperature', 233.15],
])('reads the everyday spelling %s', (text, name, value) => {
  expect(readQuantity(text, findNumberType(name), mm).value).toBe(value);
});

it.each([
  '',
  '-',
  'mm',
  '1 2',
  '1/0',
  '1.2.3',
  '1-2',
  '--1',
  `5'-`,
  '1m 2kg',
  '1Cdeg 2Cdeg',
  'NaN',
  '10mm 20mm',
  '1in 2ft',
])('takes "%s" for no number', (text) => expect(tryReadQuantity(text, mm)).toBeUndefined());

it.each([
  ['2kg', 'type', '"2kg" is a Mass, and a Length is needed.'],
  ['12,5', 'type', 'Write decimals with a full stop'],
  ['3MM', 'type', 'Did you mean mm?'],
  ['1e999', 'out-of-range', 'too large'],
])('refuses %s', (text, code, words) => {
  expect(() => readQuantity(text, LENGTH, mm)).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(words) }),
  );
});
