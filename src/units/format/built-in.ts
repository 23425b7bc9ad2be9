import { FORMAT_DEFAULTS } from './value-format.ts';
import type { ValueFormat } from './value-format.ts';

const FRACTIONAL_INCH = { NDUnit: 2, NDSepar_1: '"', NDTypFrac: 2, NDResScl: 0.7, precision: '1/16' } as const;
const DEGREE = { NDType: 2, NDUnit: 4 } as const;

export const BUILT_IN_FORMATS: readonly ValueFormat[] = [
  { ...FORMAT_DEFAULTS, NDName: 'MM' },
  // Inch drawings keep trailing zeros and drop the leading one.
  { ...FORMAT_DEFAULTS, NDName: 'INCH', NDUnit: 2, NDSepar_1: '"', NDFinZer: 2, NDNulFac_2: 1, precision: 0.001 },
  { ...FORMAT_DEFAULTS, ...FRACTIONAL_INCH, NDName: 'INCHFRAC', precision: '1/64' },
  { ...FORMAT_DEFAULTS, ...FRACTIONAL_INCH, NDName: 'FEETINCH', NDFact: 2, NDFact_2: 12, NDSepar_2: "'" },
  { ...FORMAT_DEFAULTS, ...DEGREE, NDName: 'DEG', NDSepar_1: '°' },
  {
    ...FORMAT_DEFAULTS,
    ...DEGREE,
    NDName: 'DEGMINS',
    NDGlobFact: 3600,
    NDFact: 3,
    NDFact_2: 60,
    NDFact_3: 3600,
    NDSepar_1: '"',
    NDSepar_2: "'",
    NDSepar_3: '°',
    precision: 1,
  },
];
