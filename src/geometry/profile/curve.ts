/** The lines and arcs of a sketch, in millimetres. */
import { TOLERANCE } from '../inputs.ts';
import type { Point2 } from '../recipe.ts';
import { TURN } from '../vector.ts';

export interface Round {
  readonly center: Point2;
  readonly radius: number;
  /** Anticlockwise when positive, and a whole turn for a circle. */
  readonly sweep: number;
}

export interface Curve {
  readonly id: string;
  readonly from: Point2;
  readonly to: Point2;
  readonly round?: Round;
}

export const gap = (a: Point2, b: Point2): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const bearing = (from: Point2, to: Point2): number => Math.atan2(to[1] - from[1], to[0] - from[0]);
export const withinTurn = (angle: number): number => ((angle % TURN) + TURN) % TURN;
export const isCircle = (curve: Curve): boolean => Math.abs(curve.round?.sweep ?? 0) === TURN;

export function polar([h, v]: Point2, radius: number, angle: number): Point2 {
  return [h + radius * Math.cos(angle), v + radius * Math.sin(angle)];
}

/** Twice the area of the triangle: positive when `point` is left of the line from `from` to `to`. */
export function leftOf(from: Point2, to: Point2, point: Point2): number {
  return (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0]);
}

export function pointAlong({ from, to, round }: Curve, fraction: number): Point2 {
  if (round) return polar(round.center, round.radius, bearing(round.center, from) + round.sweep * fraction);
  return [from[0] + (to[0] - from[0]) * fraction, from[1] + (to[1] - from[1]) * fraction];
}

export function reversed({ id, from, to, round }: Curve): Curve {
  return { id, from: to, to: from, round: round && { ...round, sweep: -round.sweep } };
}

export const reversedChain = (chain: readonly Curve[]): Curve[] => chain.map(reversed).reverse();

export const isClosed = (chain: readonly Curve[]): boolean => gap(chain[0]!.from, chain.at(-1)!.to) < TOLERANCE;

export function passesThrough({ from, to, round }: Curve, point: Point2): boolean {
  if (gap(point, from) < TOLERANCE || gap(point, to) < TOLERANCE) return true;
  if (!round) {
    const length = gap(from, to);
    return (
      Math.abs(leftOf(from, to, point)) < TOLERANCE * length && Math.max(gap(point, from), gap(point, to)) < length
    );
  }
  const turned = (bearing(round.center, point) - bearing(round.center, from)) * Math.sign(round.sweep);
  return Math.abs(gap(point, round.center) - round.radius) < TOLERANCE && withinTurn(turned) <= Math.abs(round.sweep);
}

/** Positive for an anticlockwise outline: the polygon of its chords, and the segment beyond each arc's chord. */
export function signedArea(outline: readonly Curve[]): number {
  const segment = (round?: Round) => (round ? round.radius ** 2 * (round.sweep - Math.sin(round.sweep)) : 0);
  return outline.reduce((sum, { from, to, round }) => sum + leftOf([0, 0], from, to) + segment(round), 0) / 2;
}

/** By the angle that the outline turns through, seen from a point that is not on it. */
export function encloses(outline: readonly Curve[], point: Point2): boolean {
  let turned = 0;
  for (const curve of outline) {
    const { from, to, round } = curve;
    const change = bearing(point, to) - bearing(point, from);
    if (!round || gap(point, round.center) >= round.radius) turned += withinTurn(change + Math.PI) - Math.PI;
    else if (isCircle(curve)) turned += round.sweep;
    else turned += Math.sign(round.sweep) * withinTurn(change * Math.sign(round.sweep));
  }
  return Math.abs(turned) > Math.PI;
}
