/** The section of a thin wall along a sketch's curves. */
import { refuse, TOLERANCE } from '../inputs.ts';
import type { Point2 } from '../recipe.ts';
import { TURN } from '../vector.ts';
import { meetings } from './crossing.ts';
import { bearing, type Curve, gap, isCircle, isClosed, polar, withinTurn } from './curve.ts';

/** The direction of travel at an end of a curve. */
export function heading(curve: Curve, end: 'from' | 'to'): number {
  const { round } = curve;
  if (!round) return bearing(curve.from, curve.to);
  return bearing(round.center, curve[end]) + (Math.sign(round.sweep) * TURN) / 4;
}

const tooThick = ({ id }: Curve): never => refuse(`The wall is too thick for ${id} of the sketch.`);

function shifted(curve: Curve, left: number): Curve {
  const beside = (end: 'from' | 'to') => polar(curve[end], left, heading(curve, end) + TURN / 4);
  const round = curve.round && { ...curve.round, radius: curve.round.radius - left * Math.sign(curve.round.sweep) };
  if (round && round.radius < 10 * TOLERANCE) tooThick(curve);
  return { id: curve.id, from: beside('from'), to: beside('to'), round };
}

/** Where `first` must end for `second` to go on from it. */
function joint(first: Curve, second: Curve, corner: Point2): Point2 {
  const [nearest] = meetings(first, second).sort((a, b) => gap(a, corner) - gap(b, corner));
  return nearest ?? tooThick(first);
}

function trimmed(curve: Curve, from: Point2, to: Point2): Curve {
  const { round } = curve;
  if (!round) {
    const forward = Math.cos(bearing(from, to) - heading(curve, 'from')) > 0;
    return forward && gap(from, to) > 10 * TOLERANCE ? { ...curve, from, to } : tooThick(curve);
  }
  const turned = (old: Point2, next: Point2) =>
    withinTurn(bearing(round.center, next) - bearing(round.center, old) + Math.PI) - Math.PI;
  const sweep = round.sweep + turned(curve.to, to) - turned(curve.from, from);
  return sweep * round.sweep > 0 ? { ...curve, from, to, round: { ...round, sweep } } : tooThick(curve);
}

/** Lines at which the two ends of an open chain are cut off. Without one, an end is cut square. */
export type Stops = readonly [start: Curve | undefined, end: Curve | undefined];

/** The chain moved to its left, with sharp corners. */
export function offsetChain(chain: readonly Curve[], left: number, [start, end]: Stops): Curve[] {
  const moved = chain.map((curve) => shifted(curve, left));
  if (moved.some(isCircle)) return moved;
  const closed = isClosed(chain);
  const ends = moved.map((curve, index) => {
    const next = moved[index + 1] ?? (closed ? moved[0] : undefined);
    if (!next) return end ? joint(curve, end, curve.to) : curve.to;
    return gap(curve.to, next.from) < TOLERANCE ? curve.to : joint(curve, next, chain[index]!.to);
  });
  const first = moved[0]!;
  const origin = closed ? ends.at(-1)! : start ? joint(first, start, first.from) : first.from;
  return moved.map((curve, index) => trimmed(curve, ends[index - 1] ?? origin, ends[index]!));
}

/** The outlines between the two sides of a chain. */
export function wallBetween(inside: readonly Curve[], outside: readonly Curve[], closed: boolean): Curve[] {
  const named = (side: readonly Curve[], word: string) => side.map((own) => ({ ...own, id: `${own.id} ${word}` }));
  const sides = [...named(inside, 'inside'), ...named(outside, 'outside')];
  if (closed) return sides;
  const [first, last] = [inside[0]!, inside.at(-1)!];
  return [
    ...sides,
    { id: `${first.id} start`, from: first.from, to: outside[0]!.from },
    { id: `${last.id} end`, from: last.to, to: outside.at(-1)!.to },
  ];
}
