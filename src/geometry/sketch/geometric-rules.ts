import { refuse } from '../inputs.ts';
import { gap } from '../profile/curve.ts';
import type { Point2 } from '../recipe.ts';
import type { Equations } from './equations.ts';
import { H_SEGMENT, type Item, type Layout, pointAt, type Segment, type Spot, valueAt, type Values } from './layout.ts';
import { angleOf, nearestAngle, type Rule } from './rule.ts';
import type { GeometricConstraint } from './sketch.ts';
import { tangency } from './tangency.ts';

type Body = Omit<Rule, 'id'>;
type Maker = (layout: Layout, ...items: (Item | undefined)[]) => Body | undefined;

const QUARTER = Math.PI / 2;

/** Either way along the second, whichever is nearer in the drawing. */
function atAngle(drawn: Values, a: Segment, b: Segment, angle: number): (equations: Equations) => void {
  return (equations) => equations.angle(a, b, nearestAngle(angleOf(drawn, a, b), angle, Math.PI));
}

const coincident: Maker = (layout, a, b) => {
  if (a?.kind === 'line' && b?.kind === 'line') {
    const [moving, base] = a.ends[0] > b.ends[0] ? [a.ends, b.ends] : [b.ends, a.ends];
    const loose = moving.filter((end) => !base.includes(end));
    return { write: (e) => loose.forEach((end) => e.onLine(end, base)), turn: atAngle(layout.drawn, base, moving, 0) };
  }
  if (a?.kind !== 'point') return b?.kind === 'point' ? coincident(layout, b, a) : undefined;
  if (b?.kind === 'point') return { write: (e) => e.coincide(a.spot, b.spot) };
  if (b?.kind === 'line') return { write: (e) => e.onLine(a.spot, b.ends) };
  return b && { write: (e) => e.apart(a.spot, b.center, b.radius) };
};

const concentric: Maker = (_, a, b) =>
  a?.kind === 'round' && b?.kind === 'round' ? { write: (e) => e.coincide(a.center, b.center) } : undefined;

/** `shared` is the coordinate that both ends have in common: 0 for h, 1 for v. */
function level(shared: 0 | 1): Maker {
  return ({ drawn }, a, b) => {
    const write = (from: Spot, to: Spot) => (e: Equations) => e.equal(from + shared, to + shared);
    if (a?.kind === 'point' && b?.kind === 'point') return { write: write(a.spot, b.spot) };
    if (a?.kind !== 'line' || b) return undefined;
    return { write: write(...a.ends), turn: atAngle(drawn, H_SEGMENT, a.ends, shared ? 0 : QUARTER) };
  };
}

function linesAt(angle: number): Maker {
  return ({ drawn }, a, b) =>
    a?.kind === 'line' && b?.kind === 'line' ? { write: atAngle(drawn, a.ends, b.ends, angle) } : undefined;
}

const equal: Maker = (_, a, b) => {
  if (a?.kind === 'line' && b?.kind === 'line') return { write: (e) => e.equalLength(a.ends, b.ends) };
  return a?.kind === 'round' && b?.kind === 'round' ? { write: (e) => e.equal(a.radius, b.radius) } : undefined;
};

function reflection(drawn: Values, spot: Spot, mirror: Segment | Spot): Point2 {
  const [h, v] = pointAt(drawn, spot);
  const [h0, v0] = pointAt(drawn, typeof mirror === 'number' ? mirror : mirror[0]);
  if (typeof mirror === 'number') return [2 * h0 - h, 2 * v0 - v];
  const twice = 2 * angleOf(drawn, H_SEGMENT, mirror);
  const [cos, sin] = [Math.cos(twice), Math.sin(twice)];
  return [h0 + (h - h0) * cos + (v - v0) * sin, v0 + (h - h0) * sin - (v - v0) * cos];
}

const symmetric: Maker = ({ drawn }, a, b, about) => {
  if (!about || about.kind === 'round') return undefined;
  const mirror = about.kind === 'line' ? about.ends : about.spot;
  const pair = (e: Equations, first: Spot, second: Spot) => {
    if (typeof mirror === 'number') e.mirrorInPoint(first, second, mirror);
    else if (first === second) e.onLine(first, mirror);
    else e.mirrorInLine(first, second, mirror);
  };
  if (a?.kind === 'point' && b?.kind === 'point') return { write: (e) => pair(e, a.spot, b.spot) };
  if (a?.kind === 'round' && b?.kind === 'round') {
    return { write: (e) => [pair(e, a.center, b.center), e.equal(a.radius, b.radius)] };
  }
  if (a?.kind !== 'line' || b?.kind !== 'line') return undefined;
  const miss = (first: Spot, second: Spot) => gap(reflection(drawn, first, mirror), pointAt(drawn, second));
  const [[a0, a1], [b0, b1]] = [a.ends, b.ends];
  const [to0, to1] = miss(a0, b0) + miss(a1, b1) <= miss(a0, b1) + miss(a1, b0) ? [b0, b1] : [b1, b0];
  return { write: (e) => [pair(e, a0, to0), pair(e, a1, to1)] };
};

const fixed: Maker = ({ drawn }, a) => {
  if (!a || (a.kind === 'round' && a.ends)) return undefined;
  const spots = a.kind === 'point' ? [a.spot] : a.kind === 'line' ? a.ends : [a.center];
  const places = [...spots.flatMap((spot) => [spot, spot + 1]), ...(a.kind === 'round' ? [a.radius] : [])];
  return { write: (e) => places.forEach((place) => e.equal(place, e.constant(valueAt(drawn, place)))) };
};

const KINDS: Record<GeometricConstraint['kind'], readonly [make: Maker, most: number, needs: string]> = {
  coincident: [coincident, 2, 'a point and another element, or two lines'],
  concentric: [concentric, 2, 'two circles or arcs'],
  horizontal: [level(1), 2, 'a line or two points'],
  vertical: [level(0), 2, 'a line or two points'],
  parallel: [linesAt(0), 2, 'two lines'],
  perpendicular: [linesAt(QUARTER), 2, 'two lines'],
  tangent: [tangency, 2, 'a circle or arc, and another curve'],
  equal: [equal, 2, 'two lines, or two circles or arcs'],
  symmetric: [symmetric, 3, 'two elements of one kind, and then the line or point between them'],
  fixed: [fixed, 1, 'a point, a line or a circle'],
};

export function geometricRule(layout: Layout, { kind, id }: GeometricConstraint, items: readonly Item[]): Rule {
  const [make, most, needs] = KINDS[kind];
  return { id, ...((items.length <= most && make(layout, ...items)) || refuse(`${id} needs ${needs}.`)) };
}
