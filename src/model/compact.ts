/** A document may hold a million nodes, so each keeps only what sets it apart. */

/** Gives declared fields their first values on the prototype, where they take no room in an instance until they are set. */
export function shareDefaults<T extends object>(prototype: T, defaults: Partial<T>): void {
  Object.assign(prototype, defaults);
}

/** A list that mostly has one item, kept without the 56 bytes of an array then. */
export type Packed<T> = T | readonly T[];

export const packed = <T>(items: readonly T[]): Packed<T> => (items.length === 1 ? items[0]! : items);
export const unpacked = <T>(items: Packed<T>): readonly T[] => (Array.isArray(items) ? (items as T[]) : [items as T]);
