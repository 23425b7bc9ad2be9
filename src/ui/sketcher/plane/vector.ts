import type { Point2 } from '../../../geometry/recipe.ts';

export type { Point2 };

export const TURN = 2 * Math.PI;

export const plus = (a: Point2, b: Point2): Point2 => [a[0] + b[0], a[1] + b[1]];
export const minus = (a: Point2, b: Point2): Point2 => [a[0] - b[0], a[1] - b[1]];
export const times = (a: Point2, factor: number): Point2 => [a[0] * factor, a[1] * factor];
export const stepped = (from: Point2, direction: Point2, length: number) => plus(from, times(direction, length));
export const dot = (a: Point2, b: Point2) => a[0] * b[0] + a[1] * b[1];
export const cross = (a: Point2, b: Point2) => a[0] * b[1] - a[1] * b[0];
export const gap = (a: Point2, b: Point2) => Math.hypot(...minus(a, b));
export const middle = (a: Point2, b: Point2) => times(plus(a, b), 0.5);
export const leftward = ([h, v]: Point2): Point2 => [-v, h];
export const heading = (angle: number): Point2 => [Math.cos(angle), Math.sin(angle)];
export const bearing = (from: Point2, to: Point2) => Math.atan2(to[1] - from[1], to[0] - from[0]);
export const withinTurn = (angle: number) => ((angle % TURN) + TURN) % TURN;

/** A unit vector, which is along H if the points are the same. */
export const towards = (from: Point2, to: Point2): Point2 =>
  gap(from, to) > 0 ? times(minus(to, from), 1 / gap(from, to)) : [1, 0];

export const leastBy = <T>(all: readonly T[], size: (one: T) => number): T | undefined =>
  all.reduce<T | undefined>((best, one) => (best === undefined || size(one) < size(best) ? one : best), undefined);
