/** A sketch's elements with their points looked up, in metres. */
import type { SketchElement } from '../../../geometry/sketch/sketch.ts';
import {
  bearing,
  cross,
  dot,
  gap,
  heading,
  leftward,
  middle,
  minus,
  stepped,
  towards,
  TURN,
  withinTurn,
} from './vector.ts';
import type { Point2 } from './vector.ts';

export interface Spot {
  readonly kind: 'point';
  readonly at: Point2;
}

export interface Straight {
  readonly kind: 'line';
  readonly from: Point2;
  readonly to: Point2;
  readonly endless?: boolean;
}

/** Anticlockwise from the angle `start`. A circle sweeps a whole turn. */
export interface Round {
  readonly kind: 'round';
  readonly center: Point2;
  readonly radius: number;
  readonly start: number;
  readonly sweep: number;
}

export type Curve = Straight | Round;
export type Shape = Spot | Curve;
export type Figure = ReadonlyMap<string, Shape>;

export const ORIGIN = 'Origin';
const FRAME: Figure = new Map<string, Shape>([
  [ORIGIN, { kind: 'point', at: [0, 0] }],
  ['H', { kind: 'line', from: [0, 0], to: [1, 0], endless: true }],
  ['V', { kind: 'line', from: [0, 0], to: [0, 1], endless: true }],
]);

/** Nearer than this, in metres, two places are the same. */
export const TOUCHING = 1e-9;

export const isFrame = (id: string) => FRAME.has(id);

export const lineBetween = (from: Point2, to: Point2): Straight => ({ kind: 'line', from, to });

export const circleAbout = (center: Point2, radius: number): Round => ({
  kind: 'round',
  center,
  radius,
  start: 0,
  sweep: TURN,
});

export function arcAbout(center: Point2, from: Point2, to: Point2): Round {
  const start = bearing(center, from);
  return { kind: 'round', center, radius: gap(center, from), start, sweep: withinTurn(bearing(center, to) - start) };
}

/** The ids of the points that an element stands on. */
export function pointsOf(element: SketchElement): string[] {
  if (element.kind === 'point') return [element.id];
  return [...('from' in element ? [element.from, element.to] : []), ...('center' in element ? [element.center] : [])];
}

/** The origin and the axes come last. */
export function figureOf(elements: readonly SketchElement[]): Figure {
  const places = new Map(elements.flatMap((element) => (element.kind === 'point' ? [[element.id, element.at]] : [])));
  const at = (id: string): Point2 => places.get(id) ?? [0, 0];
  function shapeOf(element: SketchElement): Shape {
    if (element.kind === 'point') return { kind: 'point', at: element.at };
    if (element.kind === 'line') return lineBetween(at(element.from), at(element.to));
    if (element.kind === 'circle') return circleAbout(at(element.center), element.radius);
    return arcAbout(at(element.center), at(element.from), at(element.to));
  }
  return new Map([...elements.map((element) => [element.id, shapeOf(element)] as const), ...FRAME]);
}

export const directionOf = ({ from, to }: Straight) => towards(from, to);

export function pointAlong(curve: Curve, share: number): Point2 {
  if (curve.kind === 'line') return stepped(curve.from, minus(curve.to, curve.from), share);
  return stepped(curve.center, heading(curve.start + share * curve.sweep), curve.radius);
}

/** On the line, however far it must be extended. */
export const footOn = (line: Straight, at: Point2) =>
  stepped(line.from, directionOf(line), dot(minus(at, line.from), directionOf(line)));

export function nearestOn(shape: Shape, at: Point2): Point2 {
  if (shape.kind === 'point') return shape.at;
  if (shape.kind === 'line') {
    if (shape.endless) return footOn(shape, at);
    const along = dot(minus(at, shape.from), directionOf(shape));
    return along <= 0 ? shape.from : along >= gap(shape.from, shape.to) ? shape.to : footOn(shape, at);
  }
  if (withinTurn(bearing(shape.center, at) - shape.start) <= shape.sweep)
    return stepped(shape.center, towards(shape.center, at), shape.radius);
  const [from, to] = [pointAlong(shape, 0), pointAlong(shape, 1)];
  return gap(at, from) < gap(at, to) ? from : to;
}

export const distanceTo = (shape: Shape, at: Point2) => gap(at, nearestOn(shape, at));

/** Enough points to stand for a shape's extent. */
export function samplesOf(shape: Shape): Point2[] {
  if (shape.kind === 'point') return [shape.at];
  const count = shape.kind === 'line' ? 1 : 48;
  return Array.from({ length: count + 1 }, (_, index) => pointAlong(shape, index / count));
}

/** Where two curves would meet if lines were endless and arcs whole. */
export function meetings(a: Curve, b: Curve): Point2[] {
  if (a.kind === 'round') {
    if (b.kind === 'line') return meetings(b, a);
    const apart = gap(a.center, b.center);
    if (apart < TOUCHING) return [];
    const axis = towards(a.center, b.center);
    const foot = stepped(a.center, axis, (apart ** 2 + a.radius ** 2 - b.radius ** 2) / (2 * apart));
    return meetings(lineBetween(foot, stepped(foot, leftward(axis), 1)), a);
  }
  const direction = directionOf(a);
  if (b.kind === 'line') {
    const sine = cross(direction, directionOf(b));
    return Math.abs(sine) < 1e-9
      ? []
      : [stepped(a.from, direction, cross(minus(b.from, a.from), directionOf(b)) / sine)];
  }
  const foot = footOn(a, b.center);
  const half = Math.sqrt(b.radius ** 2 - gap(foot, b.center) ** 2);
  return Number.isNaN(half) ? [] : [stepped(foot, direction, half), stepped(foot, direction, -half)];
}

export function bisector(a: Point2, b: Point2): Straight {
  return lineBetween(middle(a, b), stepped(middle(a, b), leftward(towards(a, b)), 1));
}

/** Nothing for three points in a row. */
export const centreThrough = (a: Point2, b: Point2, c: Point2): Point2 | undefined =>
  Math.min(gap(a, c), gap(b, c)) < TOUCHING ? undefined : meetings(bisector(a, b), bisector(a, c))[0];
