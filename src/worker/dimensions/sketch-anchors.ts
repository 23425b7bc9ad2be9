import type { Point2, Point3, ProfileElement, SketchPlane } from '../../geometry/recipe.ts';
import { H_AXIS, SKETCH_ORIGIN, V_AXIS } from '../../geometry/sketch/sketch.ts';
import type { Dimension, Sketch } from '../../geometry/sketch/sketch.ts';
import {
  across,
  cross,
  dot,
  minus,
  norm,
  normalOf,
  ORIGIN,
  plus,
  pointOn,
  times,
  TURN,
  unit,
} from '../../geometry/vector.ts';
import { arcPoints } from './anchor.ts';
import type { Anchor } from './anchor.ts';

/** An element in space. `at` is a point itself, the middle of a line, or a centre. */
interface Placed {
  readonly at: Point3;
  readonly points: readonly Point3[];
  /** Of a line. An axis has no points. */
  readonly direction?: Point3;
}

const TINY = 1e-9;

export const middleOf = (points: readonly Point3[]) => times(points.reduce(plus, ORIGIN), 1 / (points.length || 1));

export function pointsAlong(element: ProfileElement, plane: SketchPlane): Point3[] {
  if (element.kind === 'line') return [pointOn(plane, element.from), pointOn(plane, element.to)];
  const [h, v] = element.center;
  const centred = { ...plane, origin: pointOn(plane, element.center) };
  if (element.kind === 'circle') return arcPoints(centred, element.radius);
  const bearing = (end: Point2) => Math.atan2(end[1] - v, end[0] - h);
  const start = bearing(element.from);
  const radius = Math.hypot(element.from[0] - h, element.from[1] - v);
  return arcPoints(centred, radius, start, (bearing(element.to) - start + TURN) % TURN || TURN);
}

function placeElements({ elements }: Sketch, plane: SketchPlane): Map<string, Placed> {
  const places = new Map(elements.flatMap((own) => (own.kind === 'point' ? [[own.id, own.at] as const] : [])));
  const at = (id: string): Point2 => places.get(id) ?? [0, 0];
  const placed = new Map<string, Placed>([
    [SKETCH_ORIGIN, { at: plane.origin, points: [] }],
    [H_AXIS, { at: plane.origin, points: [], direction: plane.h }],
    [V_AXIS, { at: plane.origin, points: [], direction: plane.v }],
  ]);
  for (const own of elements) {
    if (own.kind === 'point') placed.set(own.id, { at: pointOn(plane, own.at), points: [] });
    else if (own.kind === 'line') {
      const points = [pointOn(plane, at(own.from)), pointOn(plane, at(own.to))] as const;
      placed.set(own.id, { at: middleOf(points), points, direction: unit(minus(points[1], points[0])) });
    } else {
      const center = at(own.center);
      const round = own.kind === 'arc' ? { ...own, center, from: at(own.from), to: at(own.to) } : { ...own, center };
      placed.set(own.id, { at: pointOn(plane, center), points: pointsAlong(round, plane) });
    }
  }
  return placed;
}

/** The two points that a distance is measured between, and its direction where a line gives one. */
function gapBetween(first: Placed, second: Placed, normal: Point3): [Point3, Point3, Point3?] {
  // An axis has no place of its own to measure from, so it is the one that is measured to.
  const firstIsTarget = first.direction && (!second.direction || first.points.length === 0);
  const [from, line] = firstIsTarget ? [second, first] : [first, second];
  if (!line.direction) return [from.at, line.at];
  const foot = minus(from.at, across(minus(from.at, line.at), line.direction));
  return [from.at, foot, cross(normal, line.direction)];
}

function angleAnchor(first: Placed, second: Placed, sweep: number, normal: Point3): Anchor | undefined {
  const [a, b] = [first.direction, second.direction];
  const sine = a && b ? dot(cross(a, b), normal) : 0;
  if (!a || !b || !(Math.abs(sine) > 1e-3)) return undefined;
  const origin = plus(first.at, times(a, dot(cross(minus(second.at, first.at), b), normal) / sine));
  // Of the two opposite wedges, take the one in which a drawn line lies.
  const end = plus(times(a, Math.cos(sweep)), times(cross(normal, a), Math.sin(sweep)));
  const side = first.points.length > 0 ? dot(minus(first.at, origin), a) : dot(minus(second.at, origin), end);
  const h = times(a, side < 0 ? -1 : 1);
  return { kind: 'angle', plane: { origin, h, v: cross(normal, h) }, sweep };
}

/** A sketch's curves as runs of points, and where each of its dimensions is measured. */
export function drawSketch(sketch: Sketch, plane: SketchPlane) {
  const placed = placeElements(sketch, plane);
  const curves = [...placed.values()].filter(({ points }) => points.length > 0);
  const middle = middleOf(curves.map(({ points }) => middleOf(points)));
  const normal = normalOf(plane);

  function between(from: Point3, to: Point3, direction?: Point3): Anchor | undefined {
    if (!direction && norm(minus(to, from)) < TINY) return undefined;
    const along = direction ?? unit(minus(to, from));
    const side = cross(normal, along);
    return {
      kind: 'between',
      from,
      to,
      along,
      outward: times(side, dot(minus(middleOf([from, to]), middle), side) < 0 ? -1 : 1),
    };
  }

  function anchorOf({ kind, of, along, value }: Dimension): Anchor | undefined {
    const [first, second] = of.map((id) => placed.get(id));
    const axis = along && (along === 'H' ? plane.h : plane.v);
    if (!first) return undefined;
    if (kind === 'radius' || kind === 'diameter') return { kind, centre: first.at, rim: first.points };
    if (!second) return first.direction && first.points[1] && between(first.points[0]!, first.points[1], axis);
    if (kind === 'angle') return angleAnchor(first, second, value, normal);
    const [from, to, square] = gapBetween(first, second, normal);
    return between(from, to, axis ?? square);
  }

  return { outlines: curves.map(({ points }) => points), anchorOf };
}
