/** The section of a shaft or groove that is a thin wall. */
import { MM_PER_METRE, positiveLength, refuse, signedLength, TOLERANCE } from '../inputs.ts';
import { operated } from '../occt/operation.ts';
import { boundsOf, gapBetween } from '../occt/properties.ts';
import type { Scope, Shape } from '../occt/scope.ts';
import { meetings } from '../profile/crossing.ts';
import { bearing, type Curve, gap, isClosed, leftOf, polar, reversedChain, signedArea } from '../profile/curve.ts';
import { chainsOf } from '../profile/regions.ts';
import { heading, offsetChain, type Stops, wallBetween } from '../profile/wall.ts';
import type { Point2, SketchPlane, Wall } from '../recipe.ts';
import { minus, norm, pointOn } from '../vector.ts';

/** How far it is from a point of the sketch to material, in a direction. */
export type Probe = (from: Point2, towards: number) => number | undefined;

export function probeOn(scope: Scope, body: Shape, plane: SketchPlane): Probe {
  const { min, max } = boundsOf(scope, body, 'loose');
  return (from, towards) => {
    const start = pointOn(plane, from);
    const end = pointOn(plane, polar(from, norm(minus(start, min)) + norm(minus(max, min)), towards));
    const ray = scope.own(new scope.oc.BRepBuilderAPI_MakeEdge(scope.point(start), scope.point(end)));
    const complaint = 'The ends of the wall cannot be followed to the body.';
    const common = operated(scope, new scope.oc.BRepAlgoAPI_Common(), scope.shape(ray.Edge()), [body], complaint);
    const within = scope.shape(common.Shape());
    if (scope.uses(within, 'TopAbs_EDGE').length === 0) return undefined;
    return gapBetween(scope, scope.vertex(start), within).distance;
  };
}

export const offAxis = (axis: Curve, point: Point2): number =>
  leftOf(axis.from, axis.to, point) / gap(axis.from, axis.to);

/** Turned so that the inside is on its left. An open chain's inside is what it encloses with the axis. */
function withInsideLeft(chain: readonly Curve[], axis: Curve): readonly Curve[] {
  const [from, to] = [chain[0]!.from, chain.at(-1)!.to];
  const along = bearing(axis.from, axis.to);
  const foot = (point: Point2) => polar(point, offAxis(axis, point), along - Math.PI / 2);
  const corners = isClosed(chain) ? [] : [to, foot(to), foot(from), from];
  const closing = corners.slice(1).map((corner, index) => ({ id: '', from: corners[index]!, to: corner }));
  const area = signedArea([...chain, ...closing]);
  // A line square to the axis encloses nothing, so its inside is the side towards the axis's start.
  const sign = Math.abs(area) > TOLERANCE ? area : Math.sin(heading(chain[0]!, 'from') - along);
  return sign > 0 ? chain : reversedChain(chain);
}

/** Runs both sides on past their ends, straight, until they meet material or else the axis. */
function extended(sides: readonly Curve[][], axis: Curve, probe: Probe | undefined): Curve[][] {
  const rays = sides.map((side) => {
    const { id, to } = side.at(-1)!;
    return { id: `${id} extension`, from: to, to: polar(to, 1, heading(side.at(-1)!, 'to')) };
  });
  const toAxis = (ray: Curve) => {
    const nearing = Math.abs(offAxis(axis, ray.from)) - Math.sign(offAxis(axis, ray.from)) * offAxis(axis, ray.to);
    return nearing > 1e-6 ? gap(ray.from, meetings(ray, axis)[0]!) : Infinity;
  };
  const lengths = rays.map((ray) => Math.min(probe?.(ray.from, bearing(ray.from, ray.to)) ?? Infinity, toAxis(ray)));
  if (lengths.includes(Infinity)) return [...sides];
  return sides.map((side, index) => {
    const [last, ray, length] = [side.at(-1)!, rays[index]!, lengths[index]!];
    if (length < 10 * TOLERANCE) return side;
    const to = polar(ray.from, length, bearing(ray.from, ray.to));
    return last.round ? [...side, { ...ray, to }] : [...side.slice(0, -1), { ...last, to }];
  });
}

export function wallSection(curves: readonly Curve[], wall: Wall, axis: Curve, probe?: Probe): Curve[] {
  const [inside, outside] = [signedLength(wall.inside, 'thickness'), signedLength(wall.outside, 'thickness')];
  if (inside < 0 || outside < 0) refuse('A thickness of the wall cannot be negative.');
  positiveLength((inside + outside) / MM_PER_METRE, 'thickness of the wall');
  if (curves.length === 0) refuse('The sketch is empty; draw the line of the wall in it.');
  return chainsOf(curves).flatMap((drawn) => {
    const chain = withInsideLeft(drawn, axis);
    const stopAt = (end: Point2) => (Math.abs(offAxis(axis, end)) < TOLERANCE ? axis : undefined);
    const stops: Stops = [stopAt(chain[0]!.from), stopAt(chain.at(-1)!.to)];
    let sides = [offsetChain(chain, inside, stops), offsetChain(chain, -outside, stops)];
    if (wall.mergeEnds && !isClosed(chain)) {
      if (!stops[1]) sides = extended(sides, axis, probe);
      if (!stops[0]) sides = extended(sides.map(reversedChain), axis, probe).map(reversedChain);
    }
    return wallBetween(sides[0]!, sides[1]!, isClosed(chain));
  });
}
