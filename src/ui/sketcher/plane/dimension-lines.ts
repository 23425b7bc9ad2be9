/** What is drawn for a dimension, after ISO 129-1: extension lines, a dimension line and its arrowheads. */
import type { Dimension } from '../../../geometry/sketch/sketch.ts';
import { arcAbout, directionOf, footOn, lineBetween, meetings, nearestOn, pointAlong, TOUCHING } from './figure.ts';
import type { Curve, Figure, Round, Shape, Straight } from './figure.ts';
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
  times,
  towards,
  TURN,
  withinTurn,
} from './vector.ts';
import type { Point2 } from './vector.ts';

export type Gauge = Omit<Dimension, 'id' | 'value'>;

export interface Arrow {
  readonly tip: Point2;
  readonly direction: Point2;
}

export interface DimensionLines {
  readonly curves: readonly Curve[];
  readonly arrows: readonly Arrow[];
}

/** A dimension as it lies in a figure, before its label has a place. */
export interface Span {
  /** What the label's offset counts from. */
  readonly anchor: Point2;
  readonly size: number;
  /** Places for a label that the user has not put anywhere, from the best on. */
  suggest(attempt: number, pixel: number, awayFrom: Point2): Point2;
  lines(label: Point2, pixel: number): DimensionLines;
}

/** In pixels. */
const [CLEARANCE, OVERSHOOT, ROOM_FOR_ARROWS, TAIL, FIRST_ROW, ROW] = [4, 5, 30, 16, 36, 22];

function extension(from: Point2, to: Point2, pixel: number): Curve[] {
  if (gap(from, to) <= CLEARANCE * pixel) return [];
  const way = towards(from, to);
  return [lineBetween(stepped(from, way, CLEARANCE * pixel), stepped(to, way, OVERSHOOT * pixel))];
}

function linear(ends: readonly [Shape, Shape], [a, b]: readonly [Point2, Point2], way: Point2): Span {
  const size = Math.abs(dot(minus(b, a), way));
  const anchor = middle(a, b);
  return {
    anchor,
    size,
    suggest(attempt, pixel, awayFrom) {
      const across = times(leftward(way), dot(leftward(way), minus(anchor, awayFrom)) < 0 ? -1 : 1);
      return stepped(anchor, across, Math.abs(dot(minus(a, anchor), across)) + (FIRST_ROW + attempt * ROW) * pixel);
    },
    lines(label, pixel) {
      const offsets = [a, b].map((end) => dot(minus(end, label), way));
      const [least, most] = [Math.min(...offsets), Math.max(...offsets)];
      const tail = size < ROOM_FOR_ARROWS * pixel ? TAIL * pixel : 0;
      const at = (offset: number) => stepped(label, way, offset);
      return {
        curves: [
          lineBetween(at(Math.min(least - tail, 0)), at(Math.max(most + tail, 0))),
          ...ends.flatMap((shape, i) => extension(nearestOn(shape, at(offsets[i]!)), at(offsets[i]!), pixel)),
        ],
        arrows: [
          { tip: at(least), direction: times(way, tail ? 1 : -1) },
          { tip: at(most), direction: times(way, tail ? -1 : 1) },
        ],
      };
    },
  };
}

const spot = (at: Point2): Shape => ({ kind: 'point', at });

function betweenPoints(a: Point2, b: Point2, along: Gauge['along']): Span {
  return linear([spot(a), spot(b)], [a, b], along === 'H' ? [1, 0] : along === 'V' ? [0, 1] : towards(a, b));
}

/** A circle counts by its centre. */
export const placeOf = (shape: Shape) =>
  shape.kind === 'point' ? shape.at : shape.kind === 'round' ? shape.center : pointAlong(shape, 0.5);

function fromLine(line: Straight, other: Shape): Span {
  const at = placeOf(other);
  return linear([line, other.kind === 'line' ? other : spot(at)], [footOn(line, at), at], leftward(directionOf(line)));
}

/** Carries an arc on to a place on its circle, the shorter way. */
function arcTo(arc: Round, at: Point2): Curve[] {
  const end = nearestOn(arc, at);
  if (gap(end, at) < TOUCHING) return [];
  return [
    cross(minus(end, arc.center), minus(at, arc.center)) > 0
      ? arcAbout(arc.center, end, at)
      : arcAbout(arc.center, at, end),
  ];
}

function radial(round: Round, across: boolean): Span {
  const { center, radius, start, sweep } = round;
  return {
    anchor: center,
    size: across ? 2 * radius : radius,
    suggest(attempt, pixel) {
      const angle = sweep === TURN ? TURN / 8 + attempt * 0.9 : start + sweep * [0.35, 0.65, 0.5][attempt % 3]!;
      const standOff = (FIRST_ROW + 8 + Math.floor(attempt / 6) * 2 * ROW) * pixel;
      const isInside = attempt % 6 >= 3 && radius > standOff;
      return stepped(center, heading(angle), radius + (isInside ? -standOff : standOff));
    },
    lines(label) {
      const way = towards(center, label);
      const [tip, opposite] = [stepped(center, way, radius), stepped(center, way, -radius)];
      if (gap(center, label) > radius)
        return {
          curves: [lineBetween(tip, label), ...arcTo(round, tip)],
          arrows: [{ tip, direction: times(way, -1) }],
        };
      return {
        curves: [lineBetween(across ? opposite : center, tip), ...arcTo(round, tip)],
        arrows: [{ tip, direction: way }, ...(across ? [{ tip: opposite, direction: times(way, -1) }] : [])],
      };
    },
  };
}

function angular(a: Straight, b: Straight, reversed: boolean): Span {
  const corner = meetings(a, b)[0] ?? a.to;
  const first = bearing(a.from, a.to);
  const sweep = withinTurn(bearing(b.from, b.to) + (reversed ? Math.PI : 0) - first);
  const halfway = heading(first + sweep / 2);
  /** Two lines have the same angle on the opposite side of their corner. */
  const isOpposite = (at: Point2) => sweep < Math.PI && dot(minus(at, corner), halfway) < 0;
  return {
    anchor: corner,
    size: sweep,
    suggest(attempt, pixel) {
      const drawn = [a, b].filter(({ endless }) => !endless).map(placeOf);
      const side = drawn.every(isOpposite) ? -1 : 1;
      const reach = Math.min(...drawn.map((at) => gap(at, corner)));
      return stepped(corner, halfway, side * (Math.max(reach, FIRST_ROW * pixel) + attempt * ROW * pixel));
    },
    lines(label, pixel) {
      const start = first + (isOpposite(label) ? Math.PI : 0);
      const arc: Round = { kind: 'round', center: corner, radius: gap(corner, label), start, sweep };
      const [from, to] = [pointAlong(arc, 0), pointAlong(arc, 1)];
      return {
        curves: [
          arc,
          ...arcTo(arc, label),
          ...extension(nearestOn(a, from), from, pixel),
          ...extension(nearestOn(b, to), to, pixel),
        ],
        arrows: [
          { tip: from, direction: heading(start - TURN / 4) },
          { tip: to, direction: heading(start + sweep + TURN / 4) },
        ],
      };
    },
  };
}

/** Nothing if the dimension does not suit its elements. */
export function spanOf(figure: Figure, { kind, of, along, reversed = false }: Gauge): Span | undefined {
  const [a, b] = of.map((id) => figure.get(id));
  if (kind === 'length') return a?.kind === 'line' ? betweenPoints(a.from, a.to, along) : undefined;
  if (kind === 'angle') return a?.kind === 'line' && b?.kind === 'line' ? angular(a, b, reversed) : undefined;
  if (kind !== 'distance') return a?.kind === 'round' ? radial(a, kind === 'diameter') : undefined;
  if (!a || !b) return undefined;
  if (b.kind === 'line' && (a.kind !== 'line' || b.endless)) return fromLine(b, a);
  return a.kind === 'line' ? fromLine(a, b) : betweenPoints(placeOf(a), placeOf(b), along);
}
