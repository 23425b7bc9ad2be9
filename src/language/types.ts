import { DIMENSIONLESS } from '../units/dimension.ts';
import type { NumberType } from '../units/number-type.ts';
import type { Entity, ValueType } from '../units/value.ts';

export interface ObjectType {
  readonly kind: 'object';
  readonly name: string;
  readonly help: string;
  /** A pad is both a feature and a solid, so there may be several. */
  readonly parents: readonly ObjectType[];
  /** Gives a new variable of this type an object of its own in place of NULL. */
  readonly create?: () => Entity;
}

/** Anything at all. A parameter stays a reference to that parameter. */
export const ANY = { kind: 'any', name: 'ObjectType' } as const;
/** Anything at all, but a parameter stands for its value. */
export const LITERAL = { kind: 'any', name: 'Literal' } as const;
export const VOID = { kind: 'void', name: 'VoidType' } as const;
export const NULL = { kind: 'null', name: 'NULL' } as const;
/** The type of an expression whose mistake is already reported. It fits everywhere, so one mistake gives one error. */
export const UNKNOWN = { kind: 'unknown', name: 'Unknown' } as const;
/** In a signature: a number of any dimension, in SI. */
export const NUMBER: NumberType = { kind: 'number', name: 'Number', dimension: DIMENSIONLESS };

export type Type = ValueType | ObjectType | typeof ANY | typeof LITERAL | typeof VOID | typeof NULL | typeof UNKNOWN;

export function inherits(type: ObjectType, ancestor: ObjectType): boolean {
  return type === ancestor || type.parents.some((parent) => inherits(parent, ancestor));
}

/** The type itself, then those it inherits from, nearest first. */
export function lineage(type: ObjectType): ObjectType[] {
  return [...new Set([type, ...type.parents.flatMap(lineage)])];
}

export function isValueType(type: Type): type is ValueType {
  return type.kind === 'number' || type.kind === 'boolean' || type.kind === 'string' || type.kind === 'list';
}
