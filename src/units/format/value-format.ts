import { ANGLE, LENGTH } from '../number-type.ts';
import type { NumberType } from '../number-type.ts';
import { unitOf } from '../unit.ts';
import type { Unit } from '../unit.ts';
import type { Precision } from './precision.ts';

/** 1 hides, 2 shows. */
type Shown = 1 | 2;

/** How a dimension's value is written, under CATIA's parameter names. Terms are numbered from the right. */
export interface ValueFormat {
  readonly NDName: string;
  /** 1 length, 2 angle. */
  readonly NDType: 1 | 2;
  /** 1 mm, 2 inch, 3 radian, 4 degree, 5 grade. */
  readonly NDUnit: 1 | 2 | 3 | 4 | 5;
  readonly NDGlobFact: number;
  /** The thousands separator. */
  readonly NDExise: Shown;
  readonly NDSepNum: string;
  readonly NDSep1000: string;
  /** Trailing zeros. */
  readonly NDFinZer: Shown;
  /** Kept, and without effect, as in CATIA. */
  readonly NDAlignFrac: number;
  /** A fraction is 1 side by side, 2 stacked. */
  readonly NDTypFrac: 1 | 2;
  /** The fraction's height, offsets and the gap within it, as ratios to the character height. */
  readonly NDResScl: number;
  readonly NDRestX: number;
  readonly NDRestY: number;
  readonly NDOperY: number;
  /** The last suffix stands 1 before, 2 after the fraction. */
  readonly NDSepDen: 1 | 2;
  /** The number of terms. */
  readonly NDFact: 1 | 2 | 3;
  /** Leading null terms. */
  readonly NDNulFac_1: Shown;
  /** The zero of 0.5. */
  readonly NDNulFac_2: Shown;
  /** Kept, and without effect, as in CATIA. */
  readonly NDNulFac_3: number;
  /** Null terms after the first that is shown. */
  readonly NDNulOther: Shown;
  /** What one of each term is worth. */
  readonly NDFact_1: number;
  readonly NDFact_2: number;
  readonly NDFact_3: number;
  /** Each term's suffix. */
  readonly NDSepar_1: string;
  readonly NDSepar_2: string;
  readonly NDSepar_3: string;
  /** Each suffix's height, as a ratio to the character height. */
  readonly NDSepScl_1: number;
  readonly NDSepScl_2: number;
  readonly NDSepScl_3: number;
  /** How far each term is raised, in mm. */
  readonly NDValPos_1: number;
  readonly NDValPos_2: number;
  readonly NDValPos_3: number;
  /** How far each suffix is raised above its term, in mm. */
  readonly NDSepPos_1: number;
  readonly NDSepPos_2: number;
  readonly NDSepPos_3: number;
  /** For dimensions that name no precision of their own. */
  readonly precision: Precision;
}

export const FORMAT_DEFAULTS: Omit<ValueFormat, 'NDName'> = {
  NDType: 1,
  NDUnit: 1,
  NDGlobFact: 1,
  NDExise: 1,
  NDSepNum: '.',
  NDSep1000: ' ',
  NDFinZer: 1,
  NDAlignFrac: 1,
  NDTypFrac: 1,
  NDResScl: 1,
  NDRestX: 0,
  NDRestY: 0,
  NDOperY: 0,
  NDSepDen: 2,
  NDFact: 1,
  NDNulFac_1: 1,
  NDNulFac_2: 2,
  NDNulFac_3: 1,
  NDNulOther: 2,
  NDFact_1: 1,
  NDFact_2: 1,
  NDFact_3: 1,
  NDSepar_1: '',
  NDSepar_2: '',
  NDSepar_3: '',
  NDSepScl_1: 1,
  NDSepScl_2: 1,
  NDSepScl_3: 1,
  NDValPos_1: 0,
  NDValPos_2: 0,
  NDValPos_3: 0,
  NDSepPos_1: 0,
  NDSepPos_2: 0,
  NDSepPos_3: 0,
  precision: 0.01,
};

const UNIT_SYMBOLS = { 1: 'mm', 2: 'in', 3: 'rad', 4: 'deg', 5: 'grad' } as const;

export function unitOfFormat(format: ValueFormat): Unit {
  return unitOf(UNIT_SYMBOLS[format.NDUnit]);
}

export function typeOfFormat(format: ValueFormat): NumberType {
  return format.NDType === 1 ? LENGTH : ANGLE;
}

/** Factors such as 1/3600 can only be written rounded, which leaves their quotients just off a whole number. */
export function quotientOfFactors(dividend: number, divisor: number): number {
  const quotient = dividend / divisor;
  const whole = Math.round(quotient);
  const wasRounded = [dividend, divisor].some((factor) => Number(factor.toPrecision(5)) !== factor);
  return wasRounded && Math.abs(quotient - whole) < 1e-5 * whole ? whole : Number(quotient.toPrecision(15));
}
