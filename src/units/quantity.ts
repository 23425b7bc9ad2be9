import type { NumberType } from './number-type.ts';

/** A number that carries its type, for the places where no compiler knows it, such as an item of a list. */
export class Quantity {
  constructor(
    readonly value: number,
    readonly type: NumberType,
  ) {}
}
