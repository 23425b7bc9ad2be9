import { Vector2 } from 'three';
import type { Point3 } from '../../geometry/recipe.ts';
import type { Anchor } from '../../worker/dimensions/anchor.ts';
import type { Screen } from './screen.ts';

type Run = readonly Vector2[];

/** One dimension, in pixels. */
export interface Figure {
  readonly label: Vector2;
  readonly lines: readonly Run[];
  /** Extension lines, and the circle that is measured. */
  readonly guides: readonly Run[];
  /** Each points from its first point to its second, where the tip is. */
  readonly arrows: readonly (readonly [Vector2, Vector2])[];
}

export interface Setting {
  readonly screen: Screen;
  /** Points on the faces that the feature made. */
  readonly surface: readonly Point3[];
  /** Of the part. Lines stand off away from it. */
  readonly middle: Vector2;
}

const [STAND_OFF, NEXT_LINE, OVERSHOOT, LEADER] = [30, 24, 5, 38];
/** A line shorter than this cannot hold its label between its arrows. */
const ROOM_FOR_LABEL = 36;
/** In degrees on the screen, whose y runs down. A leader tries them in turn. */
const BEARINGS = [-45, -135, 45, 135, -20, -160, 20, 160];

const moved = (point: Vector2, direction: Vector2, distance: number) =>
  point.clone().addScaledVector(direction, distance);
const between = (a: Vector2, b: Vector2) => a.clone().lerp(b, 0.5);
const best = <T>(items: readonly T[], score: (item: T) => number) =>
  items.reduce((a, b) => (score(b) > score(a) + 1e-6 ? b : a));

function bearingOf(attempt: number): Vector2 {
  const angle = (BEARINGS[attempt % BEARINGS.length]! * Math.PI) / 180;
  return new Vector2(Math.cos(angle), Math.sin(angle));
}

/** Gives nothing for a line that is seen end on. */
function linear(from: Vector2, to: Vector2, along: Vector2, side: Vector2, attempt: number): Figure | undefined {
  if (along.length() < 1e-6) return undefined;
  const direction = along.clone().normalize();
  const square = new Vector2(-direction.y, direction.x);
  // When the sketch is seen edge on, its own sideways direction is of no use.
  const usable = Math.abs(side.clone().normalize().dot(square)) > 0.3;
  const outward = (usable ? side.clone().normalize() : square).multiplyScalar(attempt % 4 === 3 ? -1 : 1);
  const rate = outward.dot(square);
  const [first, second] = [from.dot(square) / rate, to.dot(square) / rate];
  const level = Math.max(first, second) + (STAND_OFF + NEXT_LINE * attempt) / Math.abs(rate);
  const [start, end] = [moved(from, outward, level - first), moved(to, outward, level - second)];
  const length = start.distanceTo(end);
  if (length < 1) return undefined;
  const guides = [
    [from, moved(start, outward, OVERSHOOT)],
    [to, moved(end, outward, OVERSHOOT)],
  ];
  if (length >= ROOM_FOR_LABEL + 20) {
    return {
      label: between(start, end),
      lines: [[start, end]],
      guides,
      arrows: [
        [end, start],
        [start, end],
      ],
    };
  }
  const onward = end.clone().sub(start).normalize();
  const [tail, label] = [moved(start, onward, -14), moved(end, onward, 24 + 22 * Math.abs(onward.x))];
  return {
    label,
    lines: [[tail, label]],
    guides,
    arrows: [
      [tail, start],
      [label, end],
    ],
  };
}

function span({ starts, vector }: Extract<Anchor, { kind: 'span' }>, { screen, middle }: Setting, attempt: number) {
  const along = screen.along(vector);
  if (along.length() < 1 || starts.length === 0) return undefined;
  const side = new Vector2(-along.y, along.x).normalize();
  const points = starts.map((start) => screen.at(start));
  const reach = (sign: number) => Math.max(...points.map((point) => sign * point.clone().sub(middle).dot(side)));
  // Take the side on which it is nearer the part's outline, or else the one below and to the right.
  const lead = reach(1) - reach(-1);
  side.multiplyScalar(Math.sign(Math.abs(lead) > 8 ? lead : side.x + 2 * side.y) || 1);
  const from = best(points, (point) => point.dot(side));
  return linear(from, from.clone().add(along), along, side, attempt);
}

function round(anchor: Extract<Anchor, { rim: unknown }>, { screen }: Setting, attempt: number): Figure | undefined {
  if (anchor.rim.length === 0) return undefined;
  const centre = screen.at(anchor.centre);
  const rim = anchor.rim.map((point) => screen.at(point));
  const bearing = bearingOf(attempt);
  const tip = best(rim, (point) => point.clone().sub(centre).normalize().dot(bearing));
  if (tip.distanceTo(centre) < 0.5) return undefined;
  const outward = tip.clone().sub(centre).normalize();
  const label = moved(tip, outward, LEADER + 16 * Math.abs(outward.x) + NEXT_LINE * Math.floor(attempt / 2));
  const start = anchor.kind === 'diameter' ? centre.clone().multiplyScalar(2).sub(tip) : centre;
  const inside = tip.distanceTo(centre) > 14;
  const arrows = inside ? [[centre, tip] as const] : [[label, tip] as const];
  if (inside && anchor.kind === 'diameter') arrows.push([centre, start]);
  return { label, lines: [[start, label]], guides: [rim], arrows };
}

function angle({ plane, sweep, radius }: Extract<Anchor, { kind: 'angle' }>, { screen }: Setting, attempt: number) {
  const [centre, h, v] = [screen.at(plane.origin), screen.along(plane.h), screen.along(plane.v)];
  const scale = Math.max(h.length(), v.length());
  if (Math.abs(h.cross(v)) < 0.05 * scale ** 2) return undefined;
  const reach = (radius ?? 0) + ((radius === undefined ? 50 : 18) + NEXT_LINE * attempt) / scale;
  const on = (share: number, distance = reach) =>
    moved(moved(centre, h, distance * Math.cos(share * sweep)), v, distance * Math.sin(share * sweep));
  const arc = Array.from({ length: 49 }, (_, index) => on(index / 48));
  const isTight = Math.abs(sweep) * reach * scale < 2 * ROOM_FOR_LABEL;
  return {
    label: on(0.5, isTight ? reach + 30 / scale : reach),
    lines: [arc],
    guides: [0, 1].map((end) => [centre, on(end, reach + OVERSHOOT / scale)]),
    arrows: [
      [arc[2]!, arc[0]!],
      [arc[46]!, arc[48]!],
    ] as const,
  };
}

function note({ screen, surface, middle }: Setting, attempt: number): Figure | undefined {
  if (surface.length === 0) return undefined;
  const tip = screen.at(best(surface, (point) => -screen.depth(point)));
  // Away from the part at first, and then round the other three ways.
  const turn = Math.floor(attempt / 2);
  const [right, down] = [tip.x >= middle.x - 1 !== turn > 1, tip.y >= middle.y !== (turn % 2 === 1)];
  const label = tip.clone().add({ x: right ? 56 : -56, y: (down ? 1 : -1) * (28 + NEXT_LINE * (attempt % 2)) });
  return { label, lines: [[tip, label]], guides: [], arrows: [[label, tip]] };
}

/** Each later attempt tries another place. Gives nothing where the view cannot show the dimension. */
export function drawDimension(anchor: Anchor, setting: Setting, attempt: number): Figure | undefined {
  const { screen } = setting;
  switch (anchor.kind) {
    case 'between':
      return linear(
        screen.at(anchor.from),
        screen.at(anchor.to),
        screen.along(anchor.along),
        screen.along(anchor.outward),
        attempt,
      );
    case 'span':
      return span(anchor, setting, attempt);
    case 'angle':
      return angle(anchor, setting, attempt);
    case 'faces':
      return note(setting, attempt);
    default:
      return round(anchor, setting, attempt);
  }
}
