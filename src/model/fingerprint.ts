import { Quantity } from '../units/quantity.ts';
import { isEntity } from '../units/value.ts';
import type { Value } from '../units/value.ts';

/** A short digest that tells whether a relation's inputs are those that it was saved with. It guards against slips only. */
export class Fingerprint {
  private low = 0x811c9dc5;
  private high = 0x9e3779b9;

  text(text: string): this {
    for (let i = 0; i <= text.length; i++) {
      // Past the end, the length keeps "ab", "c" apart from "a", "bc".
      const code = i < text.length ? text.charCodeAt(i) : text.length + 0x10000;
      this.low = Math.imul(this.low ^ code, 0x01000193);
      this.high = Math.imul(this.high ^ code ^ (this.low >>> 15), 0x85ebca6b);
    }
    return this;
  }

  value(value: Value): this {
    // JavaScript engines may differ in the last digit of a sine.
    if (typeof value === 'number') return this.text(value.toPrecision(14));
    if (value instanceof Quantity) return this.value(value.value).text(value.type.name);
    if (!Array.isArray(value))
      return this.text(isEntity(value) ? (value.content ?? value.path) : JSON.stringify(value));
    for (const item of value) this.value(item);
    return this.text(`${value.length} items`);
  }

  toString(): string {
    return [this.high, this.low].map((half) => (half >>> 0).toString(36).padStart(7, '0')).join('');
  }
}

/** For `JSON.stringify`, where texts are compared: reading a file changes the order of keys. */
export function keysInOrder(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
