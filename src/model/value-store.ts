import type { Value } from '../units/value.ts';

export function grown<T extends Float64Array | Int32Array>(array: T, make: new (length: number) => T): T {
  const larger = new make(array.length * 2);
  larger.set(array);
  return larger;
}

/** The values of all parameters of a workspace. Numbers are bare SI doubles. */
export class ValueStore {
  numbers = new Float64Array(256);
  readonly others: Value[] = [];
  /** For each slot, the journal's epoch when its old value was last recorded. */
  stamps = new Int32Array(256);
  /** What the engine keeps for as long as nothing but values changes. The journal drops it. */
  derived: object | undefined = undefined;

  allocate(): number {
    const slot = this.others.push(null) - 1;
    if (slot === this.numbers.length) {
      this.numbers = grown(this.numbers, Float64Array);
      this.stamps = grown(this.stamps, Int32Array);
    }
    return slot;
  }
}
