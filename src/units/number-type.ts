import { DIMENSIONLESS } from './dimension.ts';
import type { Dimension } from './dimension.ts';
import { magnitudeOfDimension, magnitudeOfUnit, MAGNITUDES } from './magnitude.ts';
import type { Magnitude } from './magnitude.ts';
import type { Unit } from './unit.ts';

/** What a number measures. Instances are interned, so compare them with `===`. */
export interface NumberType {
  readonly kind: 'number';
  readonly name: string;
  readonly dimension: Dimension;
  readonly magnitude?: Magnitude;
}

export const REAL: NumberType = { kind: 'number', name: 'Real', dimension: DIMENSIONLESS };
export const INTEGER: NumberType = { kind: 'number', name: 'Integer', dimension: DIMENSIONLESS };

const byMagnitude = new Map<Magnitude, NumberType>(
  MAGNITUDES.map((magnitude) => [
    magnitude,
    { kind: 'number', name: magnitude.name, dimension: magnitude.dimension, magnitude },
  ]),
);

export const NUMBER_TYPES: readonly NumberType[] = [REAL, INTEGER, ...byMagnitude.values()];

const byName = new Map(NUMBER_TYPES.map((type) => [type.name.toLowerCase(), type]));
const unnamed = new Map<Dimension, NumberType>([[DIMENSIONLESS, REAL]]);

export const LENGTH = byName.get('length')!;
export const ANGLE = byName.get('angle')!;

export function findNumberType(name: string): NumberType | undefined {
  return byName.get(name.toLowerCase());
}

/** A dimension that is no listed magnitude is named after its SI unit. */
export function typeOfDimension(dimension: Dimension): NumberType {
  const magnitude = magnitudeOfDimension(dimension);
  let type = magnitude ? byMagnitude.get(magnitude) : unnamed.get(dimension);
  if (!type) unnamed.set(dimension, (type = { kind: 'number', name: dimension.symbol, dimension }));
  return type;
}

export function typeOfUnit(unit: Unit): NumberType {
  const magnitude = magnitudeOfUnit(unit);
  return magnitude ? byMagnitude.get(magnitude)! : typeOfDimension(unit.dimension);
}

/** `a Length`, `an Area`: a type's name as a sentence needs it. */
export function withArticle(typeName: string): string {
  if (!/^[A-Z]/.test(typeName)) return `a value in ${typeName}`;
  return `${/^[AEIO]/.test(typeName) ? 'an' : 'a'} ${typeName}`;
}
