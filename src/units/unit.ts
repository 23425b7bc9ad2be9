import { Dimension, DIMENSIONLESS } from './dimension.ts';
import { fromDecimal, fromDouble, negated, ONE, over, plus, raised, times, toDecimal, toDouble } from './rational.ts';
import type { Rational } from './rational.ts';

export interface Unit {
  readonly symbol: string;
  readonly dimension: Dimension;
  /** SI value = (number + offset) × factor. Only the Celsius and Fahrenheit scales have an offset. */
  readonly factor: Rational;
  readonly offset?: Rational;
}

export const NO_UNIT: Unit = { symbol: '', dimension: DIMENSIONLESS, factor: ONE };

const simpleUnits = new Map<string, Unit>();

/** `symbols` lists the spellings of one unit, which is `amount` (a decimal or a fraction) times `base`. */
function define(symbols: string, amount: string | Rational, base: Unit, offset?: string): void {
  const ratio = typeof amount === 'string' ? amount.split('/').map(fromDecimal).reduce(over) : amount;
  for (const symbol of symbols.split(' ')) {
    const unit = { symbol, dimension: base.dimension, factor: times(ratio, base.factor) };
    simpleUnits.set(symbol, offset ? { ...unit, offset: fromDecimal(offset) } : unit);
  }
}

/** A product such as `kgxm2`. */
function productOf(symbol: string): Unit | undefined {
  let { dimension, factor } = NO_UNIT;
  for (const term of symbol.split('x')) {
    const [, name = '', power = '1'] = /^(.*?)([2-9])?$/.exec(term) ?? [];
    const unit = simpleUnits.get(name);
    if (!unit) return undefined;
    dimension = dimension.times(unit.dimension.power(Number(power)));
    factor = times(factor, raised(unit.factor, Number(power)));
  }
  return { symbol, dimension, factor };
}

const compoundUnits = new Map<string, Unit>();

/** Any symbol built from the simple units with `x` for "times", `_` for "per" and a digit for a power. */
export function findUnit(symbol: string): Unit | undefined {
  const known = simpleUnits.get(symbol) ?? compoundUnits.get(symbol);
  if (known || symbol === '' || symbol.length > 32) return known;
  const [above = '', ...below] = symbol.split('_');
  let unit = above === '' ? NO_UNIT : productOf(above);
  for (const divisor of below.map(productOf)) {
    if (!unit || !divisor) return undefined;
    unit = { symbol, dimension: unit.dimension.per(divisor.dimension), factor: over(unit.factor, divisor.factor) };
  }
  if (unit) compoundUnits.set(symbol, unit);
  return unit;
}

/** For symbols that the source code itself names. */
export function unitOf(symbol: string): Unit {
  const unit = findUnit(symbol);
  if (!unit) throw new Error(`There is no unit ${symbol}`);
  return unit;
}

export function siUnitOf(dimension: Dimension): Unit {
  return { symbol: dimension.symbol, dimension, factor: ONE };
}

export function toSI(number: Rational, unit: Unit): number {
  return toDouble(times(unit.offset ? plus(number, unit.offset) : number, unit.factor));
}

export function fromSI(value: number, unit: Unit): Rational {
  const scaled = over(fromDouble(value), unit.factor);
  return unit.offset ? plus(scaled, negated(unit.offset)) : scaled;
}

/** An SI value as a number of `unit`. What was typed as 30deg comes back as 30, not as 29.999999999999996. */
export function inUnit(value: number, unit: Unit): number {
  if (!Number.isFinite(value)) return value;
  const exact = fromSI(value, unit);
  const short = fromDecimal(likelyTyped(exact, unit));
  return toDouble(toSI(short, unit) === value ? short : exact);
}

/** A converted number without its rounding noise. On a scale with an offset, the noise is that of the offset. */
export function likelyTyped(converted: Rational, unit: Unit): string {
  if (!unit.offset) return toDecimal(converted, 15);
  const shifted = fromDecimal(toDecimal(plus(converted, unit.offset), 15));
  return toDecimal(plus(shifted, negated(unit.offset)), 15);
}

for (const base of ['m', 'kg', 's', 'rad', 'Kdeg', 'A']) define(base, '1', siUnitOf(Dimension.of({ [base]: 1 })));

/** Each row is exact by definition: spellings, amount, and the unit that the amount counts. */
const DEFINITIONS = `
  mm, 0.001, m; cm, 0.01, m; dm, 0.1, m; km, 1000, m; micron um µm μm, 1e-6, m; nm, 1e-9, m
  in inch, 0.0254, m; ft foot, 12, in; yard yd, 3, ft; mile mi, 5280, ft
  deg, 1/360, turn; grad, 1/400, turn; mrad, 0.001, rad
  ms, 0.001, s; mn min, 60, s; h, 3600, s; day, 24, h
  g, 0.001, kg; mg, 1e-6, kg; T t, 1000, kg; lb, 0.45359237, kg; oz, 1/16, lb
  L l, 0.001, m3; mL ml, 0.001, L; gal, 231, in3
  N, 1, kgxm_s2; mN, 0.001, N; daN, 10, N; kN, 1000, N; MN, 1e6, N
  kgf, 9.80665, N; lbf, 0.45359237, kgf; kip, 1000, lbf; slug, 1, lbfxs2_ft
  Pa, 1, N_m2; hPa, 100, Pa; kPa, 1000, Pa; MPa, 1e6, Pa; GPa, 1e9, Pa
  bar, 1e5, Pa; mbar, 100, Pa; atm, 101325, Pa; psi, 1, lbf_in2; ksi, 1000, psi
  J, 1, Nxm; mJ, 0.001, J; kJ, 1000, J; MJ, 1e6, J; cal, 4.184, J; kcal, 1000, cal; Btu, 1055.05585262, J
  W, 1, J_s; mW, 0.001, W; kW, 1000, W; MW, 1e6, W; HP, 550, lbfxft_s
  Hz, 1, _s; kHz, 1000, Hz; MHz, 1e6, Hz; rpm, 1, turn_mn; K, 1, Kdeg
  mA, 0.001, A; kA, 1000, A; V, 1, W_A; mV, 0.001, V; kV, 1000, V
  Ohm, 1, V_A; mOhm, 0.001, Ohm; kOhm, 1000, Ohm; MOhm, 1e6, Ohm`;

define('turn', fromDouble(2 * Math.PI), unitOf('rad'));
for (const row of DEFINITIONS.trim().split(/\s*[;\n]\s*/)) {
  const [symbols = '', amount = '', base = ''] = row.split(', ');
  define(symbols, amount, unitOf(base));
}
define('Cdeg', '1', unitOf('Kdeg'), '273.15');
define('Fdeg', '5/9', unitOf('Kdeg'), '459.67');
