import { positiveLength, refuse, showLength, signedLength, TOLERANCE } from '../inputs.ts';
import type { Point2, ProfileElement } from '../recipe.ts';
import { TURN } from '../vector.ts';
import { crossing } from './crossing.ts';
import {
  bearing,
  type Curve,
  encloses,
  gap,
  isCircle,
  isClosed,
  reversed,
  reversedChain,
  signedArea,
  withinTurn,
} from './curve.ts';

type Outline = readonly Curve[];

/** An anticlockwise outline with its clockwise openings. */
export interface Region {
  readonly outer: Outline;
  readonly openings: readonly Outline[];
}

const showPoint = ([h, v]: Point2) => `(${showLength(h)}, ${showLength(v)})`;

export function curveOf(element: ProfileElement): Curve {
  const { id } = element;
  const place = (point: Point2): Point2 => [
    signedLength(point[0], `position of ${id}`),
    signedLength(point[1], `position of ${id}`),
  ];
  if (element.kind === 'circle') {
    const [center, radius] = [place(element.center), positiveLength(element.radius, `radius of ${id}`)];
    const from: Point2 = [center[0] + radius, center[1]];
    return { id, from, to: from, round: { center, radius, sweep: TURN } };
  }
  const [from, to] = [place(element.from), place(element.to)];
  if (gap(from, to) < 10 * TOLERANCE) refuse(`${id} of the sketch has no length.`);
  if (element.kind === 'line') return { id, from, to };
  const center = place(element.center);
  const radius = gap(center, from);
  if (Math.abs(gap(center, to) - radius) > TOLERANCE) refuse(`The ends of ${id} are not equally far from its centre.`);
  return { id, from, to, round: { center, radius, sweep: withinTurn(bearing(center, to) - bearing(center, from)) } };
}

/** Follows the curves end to end, and makes each start exactly where the one before it ends. A chain may be open. */
export function chainsOf(curves: readonly Curve[]): Outline[] {
  const chains: Outline[] = curves.filter(isCircle).map((circle) => [circle]);
  const open = curves.filter((curve) => !isCircle(curve));
  const unused = new Set(open);
  function follow(first: Curve, start: Curve): Curve[] {
    const chain: Curve[] = [];
    for (let [source, curve] = [first, start]; ;) {
      unused.delete(source);
      const end = curve.to;
      const [next, branch] = open.filter(
        (other) => other !== source && Math.min(gap(other.from, end), gap(other.to, end)) < TOLERANCE,
      );
      if (!next) return [...chain, curve];
      if (branch)
        refuse(`The sketch branches at ${showPoint(end)}: ${curve.id}, ${next.id} and ${branch.id} meet there.`);
      if (!unused.has(next)) return [...chain, { ...curve, to: first.from }];
      chain.push(curve);
      [source, curve] = [next, { ...(gap(next.from, end) < TOLERANCE ? next : reversed(next)), from: end }];
    }
  }
  for (const first of unused) {
    const onward = follow(first, first);
    chains.push(isClosed(onward) ? onward : [...reversedChain(follow(first, reversed(first)).slice(1)), ...onward]);
  }
  return chains;
}

function outlinesOf(curves: readonly Curve[]): Outline[] {
  const chains = chainsOf(curves);
  const last = chains.find((chain) => !isClosed(chain))?.at(-1);
  if (last) refuse(`The sketch is not closed: ${last.id} ends at ${showPoint(last.to)}, where nothing goes on.`);
  return chains;
}

function refuseCrossings(outlines: readonly Outline[]): void {
  const curves = outlines.flatMap((outline) => outline.map((curve) => ({ curve, outline })));
  curves.forEach((a, index) => {
    for (const b of curves.slice(index + 1)) {
      const point = crossing(a.curve, b.curve, a.outline === b.outline);
      if (point) refuse(`${a.curve.id} and ${b.curve.id} of the sketch cross or touch at ${showPoint(point)}.`);
    }
  });
}

function turning(outline: Outline, sign: 1 | -1): Outline {
  return signedArea(outline) * sign > 0 ? outline : reversedChain(outline);
}

/** The areas that a sketch encloses. An outline inside an odd number of others is an opening. */
export function regionsOf(curves: readonly Curve[]): Region[] {
  if (curves.length === 0) refuse('The sketch is empty; draw a closed outline in it.');
  const outlines = outlinesOf(curves);
  refuseCrossings(outlines);
  const nested = outlines.map((outline) => ({
    outline,
    within: outlines.filter((other) => other !== outline && outline[0] && encloses(other, outline[0].from)),
  }));
  return nested
    .filter(({ within }) => within.length % 2 === 0)
    .map((parent) => ({
      outer: turning(parent.outline, 1),
      openings: nested
        .filter(({ within }) => within.length === parent.within.length + 1 && within.includes(parent.outline))
        .map(({ outline }) => turning(outline, -1)),
    }));
}
