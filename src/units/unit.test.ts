import { describe, expect, it } from 'vitest';
import { DIMENSIONLESS } from './dimension.ts';
import { MAGNITUDES } from './magnitude.ts';
import { findNumberType, LENGTH, REAL, typeOfDimension, typeOfUnit } from './number-type.ts';
import { fromDecimal } from './rational.ts';
import { findUnit, inUnit, toSI, unitOf } from './unit.ts';

const si = (number, symbol) => toSI(fromDecimal(number), unitOf(symbol));

// The exact definitions: the international yard and pound of 1959, standard gravity, and the SI prefixes.
const EXACT = {
  Length: { mm: 1e-3, cm: 0.01, m: 1, km: 1e3, micron: 1e-6, in: 0.0254, ft: 0.3048, yard: 0.9144, mile: 1609.344 },
  Angle: { deg: Math.PI / 180, rad: 1, grad: Math.PI / 200, turn: 2 * Math.PI },
  Time: { s: 1, ms: 1e-3, mn: 60, h: 3600, day: 86_400 },
  Mass: { kg: 1, g: 1e-3, mg: 1e-6, T: 1000, lb: 0.45359237, oz: 0.028349523125 },
  Area: { mm2: 1e-6, m2: 1, in2: 6.4516e-4, ft2: 0.09290304 },
  Volume: { mm3: 1e-9, cm3: 1e-6, m3: 1, in3: 1.6387064e-5, L: 1e-3, gal: 3.785411784e-3, ft3: 0.028316846592 },
  Density: { kg_m3: 1, g_cm3: 1000, lb_in3: 453_592_370_000 / 16_387_064 },
  Force: { N: 1, daN: 10, kN: 1000, lbf: 4.4482216152605, kgf: 9.80665, kip: 4448.2216152605 },
  Moment: { Nxm: 1, Nxmm: 1e-3, lbfxin: Number('0.1129848290276167'), lbfxft: Number('1.3558179483314004') },
  Pressure: {
    ...{ N_m2: 1, N_mm2: 1e6, Pa: 1, kPa: 1e3, MPa: 1e6, GPa: 1e9, bar: 1e5, atm: 101_325 },
    ...{ psi: 44_482_216_152_605 / 6_451_600_000, ksi: 44_482_216_152_605 / 6_451_600 },
  },
  Energy: { J: 1, kJ: 1000, kWxh: 3.6e6, cal: 4.184, Btu: 1055.05585262 },
  Power: { W: 1, kW: 1000, HP: Number('745.69987158227022') },
  Temperature: { Kdeg: 1, Cdeg: 274.15, Fdeg: 46_067 / 180 },
  Speed: { m_s: 1, mm_s: 1e-3, km_h: 5 / 18, mm_mn: 1 / 60_000, mile_h: 0.44704 },
  AngularSpeed: { turn_mn: Math.PI / 30, rad_s: 1 },
  Acceleration: { m_s2: 1, ft_s2: 0.3048 },
  Frequency: { Hz: 1, kHz: 1000 },
  Stiffness: { N_m: 1, N_mm: 1000 },
  LinearMass: { kg_m: 1 },
  InertiaMoment: { kgxm2: 1, gxmm2: 1e-9 },
  Inertia: { m4: 1, mm4: 1e-12, in4: 4.162314256e-7 },
  MassFlow: { kg_s: 1, kg_h: 1 / 3600 },
  VolumeFlow: { m3_s: 1, L_min: 1 / 60_000 },
  Voltage: { V: 1, mV: 1e-3 },
  Current: { A: 1, mA: 1e-3 },
  Resistance: { Ohm: 1, kOhm: 1000 },
};

describe.each(Object.entries(EXACT))('%s', (name, factors) => {
  it.each(Object.entries(factors))('1%s is the double nearest to its definition', (symbol, factor) => {
    expect(si('1', symbol)).toBe(factor);
    expect(typeOfUnit(unitOf(symbol))).toBe(findNumberType(name));
  });
});

it('offers each magnitude only units of its own', () => {
  for (const { name, units } of MAGNITUDES) for (const unit of units) expect(typeOfUnit(unit).name).toBe(name);
});

it('rounds once, so equal sizes in different units are the same double', () => {
  expect(si('1.5', 'in')).toBe(si('38.1', 'mm'));
  expect(si('-40', 'Cdeg')).toBe(si('-40', 'Fdeg'));
  expect(si('20', 'Cdeg')).toBe(293.15);
  expect(si('90', 'deg')).toBe(Math.PI / 2);
});

it.each(['mm', 'in', 'deg', 'psi', 'Cdeg', 'Fdeg'])('gives back the number of %s that was typed', (symbol) => {
  for (let tenths = -500; tenths <= 3600; tenths++)
    expect(inUnit(si(String(tenths / 10), symbol), unitOf(symbol))).toBe(tenths / 10);
});

it('passes on values that are not finite', () => {
  expect([NaN, -Infinity].map((value) => inUnit(value, unitOf('mm')))).toEqual([NaN, -Infinity]);
});

it.each(['', 'MM', 'x', '_', 'm_', 'mx', 'm1', 'constructor', 'kg__m'])('has no unit "%s"', (symbol) => {
  expect(findUnit(symbol)).toBeUndefined();
});

it('calculates with dimensions', () => {
  const { dimension } = LENGTH;
  expect(dimension.power(3).power(1 / 3)).toBe(dimension);
  expect(dimension.per(dimension)).toBe(DIMENSIONLESS);
  expect(typeOfDimension(DIMENSIONLESS)).toBe(REAL);
  expect(typeOfDimension(unitOf('N').dimension.times(dimension)).name).toBe('Moment');
  expect(typeOfDimension(unitOf('Nxs').dimension).name).toBe('kgxm_s');
});
