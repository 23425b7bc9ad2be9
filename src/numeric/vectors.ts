export type Vector = readonly number[];
/** By rows. */
export type Rows = readonly Vector[];

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i]! * b[i]!;
  return sum;
}

export const norm = (a: Vector) => Math.sqrt(dot(a, a));
export const largest = (a: Vector) => a.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
export const scaled = (a: Vector, factor: number) => a.map((value) => value * factor);
/** `a + factor × b`. */
export const along = (a: Vector, b: Vector, factor = 1) => a.map((value, i) => value + factor * b[i]!);
export const times = (rows: Rows, a: Vector) => rows.map((row) => dot(row, a));
export const clamped = (value: number, min: number, max: number) => Math.min(max, Math.max(min, value));

/** The sum of the rows, each times its weight. */
export function combined(rows: Rows, weights: Vector, size: number): number[] {
  const sum = new Array<number>(size).fill(0);
  rows.forEach((row, i) => {
    for (let j = 0; j < size; j++) sum[j]! += row[j]! * weights[i]!;
  });
  return sum;
}

export function diagonal(size: number, value: number): number[][] {
  return Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => (i === j ? value : 0)));
}
