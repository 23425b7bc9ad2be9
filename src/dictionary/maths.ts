import { KnurlError } from '../errors/knurl-error.ts';
import { quoted } from '../errors/suggestion.ts';
import type { MathFunction } from '../language/entry.ts';
import { fromDecimal } from '../units/rational.ts';
import { findTypedUnit } from '../units/read.ts';
import { denoised, nearlyEqual, roundHalfToEven, truncate } from '../units/tolerance.ts';
import { inUnit, NO_UNIT, toSI } from '../units/unit.ts';
import type { Unit } from '../units/unit.ts';
import { showing } from './family.ts';
import type { KnurlFamily, KnurlFunction } from './family.ts';

const SLOPES: Readonly<Record<string, KnurlFunction['slope']>> = {
  // At 0 either side will do, and a slope of 0 would leave a solver stuck there.
  abs: (x) => (x < 0 ? -1 : 1),
  sqrt: (x) => 0.5 / Math.sqrt(x),
  exp: Math.exp,
  ln: (x) => 1 / x,
  log: (x) => Math.LOG10E / x,
  sin: Math.cos,
  cos: (x) => -Math.sin(x),
  tan: (x) => Math.cos(x) ** -2,
  asin: (x) => (1 - x * x) ** -0.5,
  acos: (x) => -((1 - x * x) ** -0.5),
  atan: (x) => 1 / (1 + x * x),
  sinh: Math.cosh,
  cosh: Math.sinh,
  tanh: (x) => Math.cosh(x) ** -2,
  asinh: (x) => (x * x + 1) ** -0.5,
  acosh: (x) => (x * x - 1) ** -0.5,
  atanh: (x) => 1 / (1 - x * x),
};

function entry(
  signature: string,
  help: string,
  [expression, prints]: [string, string],
  math: MathFunction,
  dimension?: KnurlFunction['dimension'],
): KnurlFunction {
  return {
    signature,
    help,
    example: showing(expression, prints),
    math,
    dimension,
    slope: SLOPES[signature.split('(')[0]!],
  };
}

/** No double is exactly a right angle, but an engineer expects `cos(90deg)` to be 0. */
function exactAtRightAngles(function_: (angle: number) => number, values: readonly number[]) {
  return (angle: number) => {
    const quarters = angle / (Math.PI / 2);
    const whole = Math.round(quarters);
    const isRight = Math.abs(whole) < 1e6 && Math.abs(quarters - whole) < 1e-15 * Math.abs(whole);
    return isRight ? values[whole & 3]! : function_(angle);
  };
}

export function unitNamed(symbol: string): Unit {
  const unit = symbol === '' ? NO_UNIT : findTypedUnit(symbol);
  if (unit) return unit;
  throw new KnurlError('runtime', `${quoted(symbol)} is not a unit.`);
}

function roundInUnit(value: number, symbol: string, decimals: number): number {
  if (Math.abs(decimals) > 20) throw new KnurlError('runtime', 'round takes from -20 to 20 decimals.');
  const unit = unitNamed(symbol);
  const steps = roundHalfToEven(inUnit(value, unit) * 10 ** decimals);
  return Number.isSafeInteger(steps) ? toSI(fromDecimal(`${steps}e${-decimals}`), unit) : value;
}

export const maths: KnurlFamily = {
  name: 'Maths',
  functions: [
    entry('abs(x: Number): Number', 'The value without its sign.', ['abs(-3mm)', '3mm'], Math.abs, 'same'),
    entry('min(x: Number, ...): Number', 'The least of the values.', ['min(3mm, 1in, 2mm)', '2mm'], Math.min, 'same'),
    entry('max(x: Number, ...): Number', 'The greatest of the values.', ['max(3mm, 1in)', '25.4mm'], Math.max, 'same'),
    entry(
      'sqrt(x: Number): Number',
      'The square root. That of an area is a length.',
      ['sqrt(9mm2)', '3mm'],
      Math.sqrt,
      0.5,
    ),
    entry('int(x: Real): Integer', 'The whole part, cut toward zero.', ['int(-2.7)', '-2'], truncate),
    entry(
      'floor(x: Real): Integer',
      'The greatest whole number that is not above x.',
      ['floor(0.3mm / 0.1mm)', '3'],
      (x) => Math.floor(denoised(x)),
    ),
    entry(
      'ceil(x: Real): Integer',
      'The least whole number that is not below x.',
      ['ceil(2.1)', '3'],
      (x) => Math.ceil(denoised(x)) + 0,
    ),
    entry(
      'round(x: Real): Integer',
      'The nearest whole number. A half goes to the even neighbour.',
      ['round(2.5)', '2'],
      roundHalfToEven,
    ),
    {
      signature: 'round(x: Number, unit: String, decimals: Integer): Number',
      help: 'Rounds a quantity to some decimals of a unit.',
      example: showing('round(13.552mm, "mm", 1)', '13.6mm'),
      dimension: 'same',
      run: (_, value: number, symbol: string, decimals: number) => roundInUnit(value, symbol, decimals),
    },
    entry(
      'mod(x: Number, divisor: Number): Number',
      'The remainder of a division, with the sign of x.',
      ['mod(-7, 3)', '-1'],
      (x, divisor) =>
        nearlyEqual(x / divisor, Math.round(x / divisor)) && divisor !== 0 && !Number.isInteger(divisor)
          ? 0
          : (x % divisor) + 0,
      'same',
    ),
    entry('exp(x: Real): Real', 'E to the power x.', ['exp(1)', '2.718'], Math.exp),
    entry('ln(x: Real): Real', 'The natural logarithm.', ['ln(E ** 2)', '2'], Math.log),
    entry('log(x: Real): Real', 'The logarithm to base 10.', ['log(1000)', '3'], Math.log10),
    entry('sin(angle: Angle): Real', 'The sine.', ['sin(30deg)', '0.5'], exactAtRightAngles(Math.sin, [0, 1, 0, -1])),
    entry('cos(angle: Angle): Real', 'The cosine.', ['cos(60deg)', '0.5'], exactAtRightAngles(Math.cos, [1, 0, -1, 0])),
    entry(
      'tan(angle: Angle): Real',
      'The tangent. A right angle has none.',
      ['tan(45deg)', '1'],
      exactAtRightAngles(Math.tan, [0, NaN, 0, NaN]),
    ),
    entry('asin(x: Real): Angle', 'The angle from -90° to 90° whose sine is x.', ['asin(0.5)', '30deg'], (x) =>
      Math.asin(denoised(x)),
    ),
    entry('acos(x: Real): Angle', 'The angle from 0° to 180° whose cosine is x.', ['acos(0.5)', '60deg'], (x) =>
      Math.acos(denoised(x)),
    ),
    entry(
      'atan(x: Real): Angle',
      'The angle between -90° and 90° whose tangent is x.',
      ['atan(1)', '45deg'],
      Math.atan,
    ),
    entry(
      'atan2(y: Number, x: Number): Angle',
      'The angle of the point (x, y) from the x axis, from -180° to 180°.',
      ['atan2(1mm, -1mm)', '135deg'],
      (y, x) => Math.atan2(y + 0, x + 0),
      'alike',
    ),
    entry('sinh(x: Real): Real', 'The hyperbolic sine.', ['sinh(ln(2))', '0.75'], Math.sinh),
    entry('cosh(x: Real): Real', 'The hyperbolic cosine.', ['cosh(ln(2))', '1.25'], Math.cosh),
    entry('tanh(x: Real): Real', 'The hyperbolic tangent.', ['tanh(ln(2))', '0.6'], Math.tanh),
    entry('asinh(x: Real): Real', 'The inverse of sinh.', ['exp(asinh(0.75))', '2'], Math.asinh),
    entry('acosh(x: Real): Real', 'The inverse of cosh.', ['exp(acosh(1.25))', '2'], (x) => Math.acosh(denoised(x))),
    entry('atanh(x: Real): Real', 'The inverse of tanh.', ['exp(atanh(0.6))', '2'], Math.atanh),
    entry(
      'LinearInterpolation(from: Number, to: Number, t: Real): Number',
      'Goes evenly from one value to the other as t goes from 0 to 1.',
      ['LinearInterpolation(10mm, 50mm, 0.25)', '20mm'],
      (a, b, t) => a + (b - a) * t,
      'same',
    ),
    entry(
      'CubicInterpolation(from: Number, to: Number, t: Real): Number',
      'Goes from one value to the other as t goes from 0 to 1, level at both ends.',
      ['CubicInterpolation(0, 32, 0.25)', '5'],
      (a, b, t) => a + (b - a) * t * t * (3 - 2 * t),
      'same',
    ),
    entry('PI(): Real', 'The constant PI, for where a parameter has taken its name.', ['PI()', '3.142'], () => Math.PI),
    entry('E(): Real', 'The constant E, for where a parameter has taken its name.', ['E()', '2.718'], () => Math.E),
    {
      signature: 'not(condition: Boolean): Boolean',
      help: 'True when the condition is false.',
      example: showing('not(1 > 2)', 'true'),
      run: (_, condition: boolean) => !condition,
    },
  ],
};
