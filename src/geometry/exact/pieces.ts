/** Lines and arcs, by the distance along them. */
import { refuse } from '../inputs.ts';
import type { Point3, SketchPlane } from '../recipe.ts';
import { cross, dot, minus, norm, normalOf, plus, times, TURN, unit } from '../vector.ts';
import { NEAR } from './figure.ts';
import type { CircleFigure, LineFigure, Piece } from './figure.ts';
import type { Station } from './free-form.ts';

export const gap = (a: Point3, b: Point3): number => norm(minus(a, b));
export const moved = (point: Point3, along: Point3, distance: number): Point3 => plus(point, times(along, distance));
export const senseOf = (orientation: boolean): number => (orientation ? 1 : -1);
export const directionOf = ({ from, to }: LineFigure): Point3 => unit(minus(to, from));
/** From 0 up to a period. */
export const wrapped = (amount: number, period: number): number => amount - period * Math.floor(amount / period);

export function lineBetween(from: Point3, to: Point3, cause = 'The two points coincide.'): LineFigure {
  return gap(from, to) < NEAR ? refuse(cause) : { kind: 'line', from, to };
}

/** Between two signed distances from a point. */
export function lineAlong(point: Point3, along: Point3, start: number, end: number): LineFigure {
  const cause = 'The line starts where it ends, so it has no length.';
  return lineBetween(moved(point, along, start), moved(point, along, end), cause);
}

export function turned({ origin, h, v }: SketchPlane, angle: number): SketchPlane {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { origin, h: moved(times(h, cos), v, sin), v: moved(times(v, cos), h, -sin) };
}

/** With its normal reversed. */
export const flipped = (plane: SketchPlane): SketchPlane => ({ ...plane, v: times(plane.v, -1) });

/** From an angle on a plane's H axis. A negative sweep turns the other way. */
export function arcOn(plane: SketchPlane, radius: number, start = 0, sweep = TURN): CircleFigure {
  if (!(radius >= NEAR)) refuse('The radius must be greater than zero.');
  if (Math.abs(sweep) * radius < NEAR) refuse('The arc starts where it ends, so it has no length.');
  const frame = start === 0 ? plane : turned(plane, start);
  return {
    kind: 'circle',
    plane: sweep > 0 ? frame : flipped(frame),
    radius,
    sweep: Math.abs(sweep) > TURN - 1e-12 ? TURN : Math.abs(sweep),
  };
}

/** Of a point about a plane's origin, from H towards V and below a turn. */
export function bearing({ origin, h, v }: SketchPlane, point: Point3): number {
  const offset = minus(point, origin);
  const angle = Math.atan2(dot(offset, v), dot(offset, h));
  return angle < -1e-12 ? angle + TURN : Math.max(angle, 0);
}

export const lengthOf = (piece: Piece): number =>
  piece.kind === 'line' ? gap(piece.from, piece.to) : piece.radius * piece.sweep;

/** Past its ends it goes on. */
export function stationOn(piece: Piece, distance: number): Station {
  if (piece.kind === 'line') {
    const span = minus(piece.to, piece.from);
    return { point: moved(piece.from, span, distance / norm(span)), tangent: unit(span), bend: [0, 0, 0] };
  }
  const { origin, h, v } = turned(piece.plane, distance / piece.radius);
  return { point: moved(origin, h, piece.radius), tangent: v, bend: times(h, -1 / piece.radius) };
}

export const startOf = (piece: Piece): Point3 => (piece.kind === 'line' ? piece.from : stationOn(piece, 0).point);
export const endOf = (piece: Piece): Point3 =>
  piece.kind === 'line' ? piece.to : stationOn(piece, lengthOf(piece)).point;

/** The distance along a piece of its place nearest to a point. */
export function nearestOn(piece: Piece, point: Point3): number {
  if (piece.kind === 'line') {
    const distance = dot(minus(point, piece.from), directionOf(piece));
    return piece.endless ? distance : Math.min(Math.max(distance, 0), lengthOf(piece));
  }
  const { sweep, radius } = piece;
  const angle = bearing(piece.plane, point);
  return radius * (angle <= sweep ? angle : angle - sweep < TURN - angle ? sweep : 0);
}

export const footOn = (piece: Piece, point: Point3): Point3 => stationOn(piece, nearestOn(piece, point)).point;

export function stretchOf(piece: Piece, from: number, to: number): Piece {
  if (piece.kind === 'line') return lineBetween(stationOn(piece, from).point, stationOn(piece, to).point);
  return arcOn(piece.plane, piece.radius, from / piece.radius, (to - from) / piece.radius);
}

export function reversed(piece: Piece): Piece {
  return piece.kind === 'line' ? { ...piece, from: piece.to, to: piece.from } : stretchOf(piece, lengthOf(piece), 0);
}

export const heightAbove = (plane: SketchPlane, point: Point3): number =>
  dot(minus(point, plane.origin), normalOf(plane));
export const droppedOn = (plane: SketchPlane, point: Point3): Point3 =>
  moved(point, normalOf(plane), -heightAbove(plane, point));

/** Both vectors are units, and square to each other. */
export const frameOf = (origin: Point3, normal: Point3, h: Point3): SketchPlane => ({ origin, h, v: cross(normal, h) });
