/** Lines and arcs end to end. */
import { refuse } from '../inputs.ts';
import type { Point3, Profile, ProfileElement } from '../recipe.ts';
import { pointOn, TURN } from '../vector.ts';
import { NEAR, piecesOf } from './figure.ts';
import type { ExactCurve, Piece } from './figure.ts';
import type { Path } from './free-form.ts';
import { arcOn, bearing, endOf, footOn, gap, lengthOf, lineBetween, nearestOn } from './pieces.ts';
import { reversed, startOf, stationOn, stretchOf, wrapped } from './pieces.ts';

/** The sketch solver leaves joints a little wider than `NEAR`. */
const JOINT = 1e-7;
const meet = (a: Point3, b: Point3) => gap(a, b) < JOINT;

export function curveOf(pieces: readonly Piece[]): ExactCurve {
  return pieces.length > 1 ? { kind: 'wire', pieces } : (pieces[0] ?? refuse('Nothing is left of the curve.'));
}

export function least<T>(items: readonly T[], size: (item: T) => number): T {
  const sizes = items.map(size);
  return items[sizes.reduce((best, own, i) => (own < sizes[best]! ? i : best), 0)]!;
}

const isClosed = (run: readonly Piece[]) => meet(startOf(run[0]!), endOf(run.at(-1)!));

/** Its connected runs of pieces. */
export function runsOf(curve: ExactCurve): Piece[][] {
  const runs: Piece[][] = [];
  for (const piece of piecesOf(curve)) {
    const run = runs.at(-1);
    if (run && !isClosed(run) && meet(endOf(run.at(-1)!), startOf(piece))) run.push(piece);
    else runs.push([piece]);
  }
  return runs;
}

/** Puts pieces end to end, turning them round as needed. Each run keeps the sense of its first given piece. */
export function chained(pieces: readonly Piece[]): ExactCurve {
  const left = pieces.map((piece) => ({ piece, start: startOf(piece), end: endOf(piece) }));
  /** Gives a piece that leaves a point. */
  const takeFrom = (point: Point3) => {
    const index = left.findIndex(({ start, end }) => meet(start, point) !== meet(end, point));
    const [own] = index < 0 ? [] : left.splice(index, 1);
    return own && (meet(own.start, point) ? own.piece : reversed(own.piece));
  };
  const all: Piece[] = [];
  while (left.length > 0) {
    const run = [left.shift()!.piece];
    for (let next; !isClosed(run) && (next = takeFrom(endOf(run.at(-1)!)));) run.push(next);
    for (let next; !isClosed(run) && (next = takeFrom(startOf(run[0]!)));) run.unshift(reversed(next));
    all.push(...run);
  }
  return curveOf(all);
}

export function exactPath(curve: ExactCurve): Path {
  const pieces = piecesOf(curve);
  let length = 0;
  const spans = pieces.map((piece) => ({ piece, start: length, end: (length += lengthOf(piece)) }));
  return {
    length,
    closed: isClosed(pieces),
    at(distance) {
      const { piece, start } = spans.find(({ end }) => distance < end) ?? spans.at(-1)!;
      return stationOn(piece, distance - start);
    },
    nearest(point) {
      const { piece, start } = least(spans, (span) => gap(footOn(span.piece, point), point));
      return start + nearestOn(piece, point);
    },
  };
}

/** The part between two distances. A closed curve is followed past its end, and a single piece is prolonged. */
export function exactPortion(curve: ExactCurve, from: number, to: number): ExactCurve {
  if (curve.kind !== 'wire') return stretchOf(curve, from, to);
  let start = 0;
  return curveOf(
    [...curve.pieces, ...curve.pieces].flatMap((piece) => {
      const [first, last] = [Math.max(from - start, 0), Math.min(to - start, lengthOf(piece))];
      start += lengthOf(piece);
      return last - first > NEAR ? [stretchOf(piece, first, last)] : [];
    }),
  );
}

export function curveOfProfile({ plane, elements }: Profile): ExactCurve {
  if (elements.length === 0) refuse('The sketch has no curve.');
  const pieceOf = (element: ProfileElement): Piece => {
    if (element.kind === 'line') return lineBetween(pointOn(plane, element.from), pointOn(plane, element.to));
    const frame = { ...plane, origin: pointOn(plane, element.center) };
    if (element.kind === 'circle') return arcOn(frame, element.radius);
    const [from, to] = [pointOn(plane, element.from), pointOn(plane, element.to)];
    const start = bearing(frame, from);
    return arcOn(frame, gap(from, frame.origin), start, wrapped(bearing(frame, to) - start, TURN) || TURN);
  };
  return chained(elements.map(pieceOf));
}
