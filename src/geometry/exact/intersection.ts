import { refuse } from '../inputs.ts';
import type { Point3, SketchPlane } from '../recipe.ts';
import { across, cross, dot, minus, norm, normalOf, plus, times, TURN, unit } from '../vector.ts';
import { NEAR, PARALLEL, piecesOf } from './figure.ts';
import type { CircleFigure, CurveFigure, LineFigure, Piece, PlacedFigure, SurfaceFigure } from './figure.ts';
import type { FreeForm } from './free-form.ts';
import { gathered } from './paths.ts';
import { directionOf, droppedOn, endOf, footOn, gap, heightAbove, lengthOf, lineAlong, moved } from './pieces.ts';
import { startOf, stationOn } from './pieces.ts';

/** How far a line without ends is drawn to each side, and how far the kernel follows it. */
const DRAWN_REACH = 0.05;
const KERNEL_REACH = 100;

export const NO_ENDS = 'The line has no ends. Make one that has with line(point, direction, start, end, true).';

export const areParallel = (a: Point3, b: Point3): boolean => norm(cross(a, b)) < PARALLEL;
const liesOn = (piece: Piece, point: Point3) => gap(footOn(piece, point), point) < NEAR;

export const bounded = <T extends { kind: string } | LineFigure>(figure: T): T | LineFigure =>
  'endless' in figure ? lineAlong(figure.from, directionOf(figure), -KERNEL_REACH, KERNEL_REACH) : figure;

/** For a result that would depend on where a line ends. */
export const withEnds = <T extends { kind: string }>(figure: T): T => ('endless' in figure ? refuse(NO_ENDS) : figure);

/** The point of the first line, prolonged, that is nearest to the second, prolonged. They are not parallel. */
export function approach(first: LineFigure, second: LineFigure): Point3 {
  const [a, b] = [directionOf(first), directionOf(second)];
  const normal = cross(a, b);
  return moved(first.from, a, dot(cross(minus(second.from, first.from), b), normal) / dot(normal, normal));
}

/** Where a line in a circle's plane crosses the whole circle, or else comes nearest to it. */
function chordEnds({ plane, radius }: CircleFigure, point: Point3, along: Point3): Point3[] {
  const offset = across(minus(point, plane.origin), along);
  const middle = plus(plane.origin, offset);
  // A root would turn the noise of a tangent into two points.
  if (norm(offset) > radius * (1 - 1e-13)) return [middle];
  const half = Math.sqrt(radius ** 2 - dot(offset, offset));
  return [moved(middle, along, -half), moved(middle, along, half)];
}

/** A point and the direction of the line that two planes share, unless they are parallel. */
function crease(first: SketchPlane, second: SketchPlane): [Point3, Point3] | undefined {
  const [a, b] = [normalOf(first), normalOf(second)];
  if (areParallel(a, b)) return undefined;
  const climb = across(b, a);
  return [moved(first.origin, climb, -heightAbove(second, first.origin) / dot(climb, b)), unit(cross(a, b))];
}

/** Where a piece, prolonged, may cross a plane. */
function piercings(piece: Piece, plane: SketchPlane): Point3[] {
  if (piece.kind === 'circle') {
    const shared = crease(piece.plane, plane);
    return shared ? chordEnds(piece, ...shared) : [];
  }
  const slope = dot(directionOf(piece), normalOf(plane));
  return Math.abs(slope) < PARALLEL ? [] : [stationOn(piece, -heightAbove(plane, piece.from) / slope).point];
}

export const crossingsOfPlane = (piece: Piece, plane: SketchPlane): Point3[] =>
  piercings(piece, plane).filter((point) => liesOn(piece, point));

/** Where two pieces, prolonged, may meet. */
function meetings(first: Piece, second: Piece): Point3[] {
  if (second.kind === 'line') {
    if (first.kind === 'circle') return meetings(second, first);
    return areParallel(directionOf(first), directionOf(second)) ? [] : [approach(first, second)];
  }
  const pierced = piercings(first, second.plane);
  if (pierced.length > 0) return pierced;
  if (first.kind === 'line') return chordEnds(second, droppedOn(second.plane, first.from), directionOf(first));
  const apart = minus(second.plane.origin, first.plane.origin);
  if (norm(across(apart, normalOf(first.plane))) < NEAR) return [];
  const toChord = (dot(apart, apart) + first.radius ** 2 - second.radius ** 2) / (2 * dot(apart, apart));
  return chordEnds(first, moved(first.plane.origin, apart, toChord), unit(cross(normalOf(first.plane), apart)));
}

function runsAlong(piece: Piece, other: Piece): boolean {
  const length = lengthOf(piece);
  const step = length / 1000;
  const whole: Piece = other.kind === 'line' ? { ...other, endless: true } : { ...other, sweep: TURN };
  const on = (carrier: Piece) => (distance: number) => liesOn(carrier, stationOn(piece, distance).point);
  return [0, length / 3, length / 2].every(on(whole)) && [step, length - step].some(on(other));
}

export function crossingsOf(first: Piece, second: Piece): Point3[] {
  if (runsAlong(first, second) || runsAlong(second, first)) refuse('The curves overlap, so they meet in no one point.');
  const candidates = [...meetings(first, second), startOf(first), endOf(first)];
  return candidates.filter((point) => liesOn(first, point) && liesOn(second, point));
}

function intersectPlanes(first: SketchPlane, second: SketchPlane): LineFigure {
  const [point, along] =
    crease(first, second) ??
    refuse(Math.abs(heightAbove(first, second.origin)) < NEAR ? 'The planes coincide.' : 'The planes are parallel.');
  const middle = dot(times(minus(second.origin, point), 0.5), along);
  return { ...lineAlong(point, along, middle - DRAWN_REACH, middle + DRAWN_REACH), endless: true };
}

function whyEmpty(first: CurveFigure, second: CurveFigure | SurfaceFigure): string {
  const empty = 'The intersection is empty';
  if (first.kind !== 'line') return `${empty}.`;
  if (second.kind === 'plane') {
    const crosses = piercings(first, second.plane).length > 0;
    return `${empty}: the line ${crosses ? 'ends before it reaches' : 'is parallel to'} the plane.`;
  }
  if (second.kind !== 'line') return `${empty}.`;
  if (areParallel(directionOf(first), directionOf(second))) return `${empty}: the lines are parallel.`;
  const areSkew = gap(approach(first, second), approach(second, first)) > NEAR;
  return `${empty}: the lines ${areSkew ? 'are skew' : 'end before they meet'}.`;
}

export function intersection(
  free: FreeForm,
  first: CurveFigure | SurfaceFigure,
  second: CurveFigure | SurfaceFigure,
): PlacedFigure {
  if (first.kind === 'curve' || first.kind === 'surface' || second.kind === 'curve' || second.kind === 'surface')
    return free.intersect(bounded(first), bounded(second));
  if (first.kind === 'plane')
    return second.kind === 'plane' ? intersectPlanes(first.plane, second.plane) : intersection(free, second, first);
  const points = piecesOf(first).flatMap((piece) => {
    if (second.kind !== 'plane') return piecesOf(second).flatMap((other) => crossingsOf(piece, other));
    const isIn = (share: number) =>
      Math.abs(heightAbove(second.plane, stationOn(piece, share * lengthOf(piece)).point)) < NEAR;
    if ([0, 0.3, 0.7].every(isIn)) refuse('The curve lies in the plane, so they meet in no one point.');
    return crossingsOfPlane(piece, second.plane);
  });
  return gathered(points, whyEmpty(first, second));
}
