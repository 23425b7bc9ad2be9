/** Circles through points. */
import { refuse } from '../inputs.ts';
import type { Point3, SketchPlane } from '../recipe.ts';
import { across, cross, minus, norm, normalOf, plus, times, TURN, unit } from '../vector.ts';
import { NEAR } from './figure.ts';
import type { CircleFigure, LineFigure, SurfaceFigure } from './figure.ts';
import type { FreeForm } from './free-form.ts';
import { footOf } from './paths.ts';
import { arcOn, bearing, directionOf, frameOf, gap, heightAbove, moved, senseOf, wrapped } from './pieces.ts';
import { liesIn, planeSquareTo, planeThrough } from './planes.ts';
import { centreThrough } from './points.ts';

/** The plane through a point that is parallel to a support, or to its tangent plane nearest to the point. */
export function planeAt(free: FreeForm, support: SurfaceFigure, origin: Point3): SketchPlane {
  if (support.kind === 'plane') return { ...support.plane, origin };
  return planeSquareTo(origin, footOf(free, support, origin).normal);
}

/** `limits` is 0 for the arc that turns from H towards V between two angles, and otherwise the circle is whole. */
export function circleAbout(plane: SketchPlane, radius: number, limits: number, start: number, end: number) {
  if (limits !== 0) return arcOn(plane, radius);
  return arcOn(plane, radius, start, end >= start ? end - start : wrapped(end - start, TURN) || TURN);
}

export function requireLevel(plane: SketchPlane, point: Point3): void {
  if (!liesIn(plane, [point])) refuse('The points of the circle are not equally far from the support.');
}

/** With its H axis towards a point. */
export function aimedAt(plane: SketchPlane, point: Point3, cause: string): SketchPlane {
  const offset = across(minus(point, plane.origin), normalOf(plane));
  return norm(offset) < NEAR ? refuse(cause) : frameOf(plane.origin, normalOf(plane), unit(offset));
}

/**
 * About a plane's origin, from the first point. `limits` is 0 or 2 for the arc to the last point, 1 for the whole
 * circle, and 3 for the rest of it. The arc passes `via`, or else is the shorter one.
 */
export function limitedCircle(plane: SketchPlane, limits: number, from: Point3, to: Point3, via?: Point3) {
  if (![0, 1, 2, 3].includes(limits)) refuse(`The limits are 0, 1, 2 or 3, not ${limits}.`);
  const frame = aimedAt(plane, from, 'The radius must be greater than zero.');
  const radius = gap(from, plane.origin);
  if (limits === 1) return arcOn(frame, radius);
  const sweep = bearing(frame, to);
  const isForward = via ? bearing(frame, via) < sweep : sweep <= Math.PI + 1e-9;
  return arcOn(frame, radius, 0, isForward === (limits !== 3) ? sweep : sweep - TURN);
}

export function circleThrough(first: Point3, second: Point3, third: Point3, limits: number): CircleFigure {
  const plane = { ...planeThrough(first, second, third), origin: centreThrough(first, second, third) };
  return limitedCircle(plane, limits, first, third, second);
}

/** The centre lies to the left of the way from the first point to the second, or to the right. */
export function centreOfChord(plane: SketchPlane, from: Point3, to: Point3, radius: number, left: boolean): Point3 {
  const half = gap(from, to) / 2;
  if (half < NEAR) refuse('The two points coincide.');
  requireLevel(plane, to);
  if (radius < half - NEAR) refuse('The radius is less than half the distance between the points.');
  const side = unit(cross(normalOf(plane), minus(to, from)));
  const rise = radius < half * (1 + 1e-13) ? 0 : Math.sqrt(radius ** 2 - half ** 2);
  return moved(times(plus(from, to), 0.5), side, senseOf(left) * rise);
}

/** Square to an axis, about the place of it that is nearest to a point. */
export function planeOnAxis(axis: LineFigure, point: Point3): SketchPlane {
  const plane = planeSquareTo(axis.from, directionOf(axis));
  return { ...plane, origin: moved(axis.from, directionOf(axis), heightAbove(plane, point)) };
}

export function revolvedPoint(point: Point3, axis: LineFigure, forward: number, back: number): CircleFigure {
  const frame = aimedAt(planeOnAxis(axis, point), point, 'The point lies on the axis.');
  return arcOn(frame, gap(point, frame.origin), -back, forward + back);
}
