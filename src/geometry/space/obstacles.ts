/**
 * The moves of one skin that make it cut another. For two triangles these moves form a convex obstacle, which is
 * bounded by a pair of planes for each of their eleven separating axes.
 */
import type { Point3 } from '../recipe.ts';
import { cross, dot, minus, plus, times } from '../vector.ts';
import { encloses } from './facets.ts';
import type { Branch, Facet, Skin } from './facets.ts';

/** In millimetres. Obstacles are this much larger, so that no move slips between two that share a wall. */
export const SEAM = 1e-8;

/** The moves for which `low < axis · move < high`. */
export interface Slab {
  readonly axis: Point3;
  readonly low: number;
  readonly high: number;
}

export type Obstacle = readonly Slab[];

function slabOf(still: Facet, moving: Facet, axis: Point3): Slab {
  const [[a, b, c], [d, e, f]] = [still.corners, moving.corners];
  const [p, q, r, s, t, u] = [dot(a, axis), dot(b, axis), dot(c, axis), dot(d, axis), dot(e, axis), dot(f, axis)];
  return {
    axis,
    low: Math.min(p, q, r) - Math.max(s, t, u) - SEAM,
    high: Math.max(p, q, r) - Math.min(s, t, u) + SEAM,
  };
}

/** Gives up at the first slab that `matters` turns down. Parallel facets cannot cut each other. */
function obstacleOf(still: Facet, moving: Facet, matters: (slab: Slab) => boolean): Obstacle | undefined {
  if (Math.abs(dot(still.normal, moving.normal)) > 1 - 1e-12) return undefined;
  const slabs: Slab[] = [];
  const add = (axis: Point3) => matters(slabs[slabs.push(slabOf(still, moving, axis)) - 1]!);
  if (!add(still.normal) || !add(moving.normal)) return undefined;
  for (const first of still.edges) {
    for (const second of moving.edges) {
      const axis = cross(first, second);
      const size = Math.sqrt(dot(axis, axis));
      if (size > 1e-7 && !add(times(axis, 1 / size))) return undefined;
    }
  }
  return slabs;
}

/** Visits the pairs of facets whose boxes `mayMeet`, until `visit` gives true. */
function forPairs(
  still: Branch,
  moving: Branch,
  mayMeet: (still: Branch, moving: Branch) => boolean,
  visit: (still: Facet, moving: Facet) => boolean,
): boolean {
  if (!mayMeet(still, moving)) return false;
  if (still.halves && still.size >= moving.size)
    return forPairs(still.halves[0], moving, mayMeet, visit) || forPairs(still.halves[1], moving, mayMeet, visit);
  if (moving.halves)
    return forPairs(still, moving.halves[0], mayMeet, visit) || forPairs(still, moving.halves[1], mayMeet, visit);
  return visit(still.facet!, moving.facet!);
}

/** Some of the obstacles that a move lies in. */
export function obstaclesAt(still: Skin, moving: Skin, move: Point3, most: number): Obstacle[] {
  still.checkTime();
  const found: Obstacle[] = [];
  const holds = ({ axis, low, high }: Slab) => dot(axis, move) > low && dot(axis, move) < high;
  const overlap = (a: Branch, b: Branch, i: 0 | 1 | 2) =>
    a.min[i] - SEAM <= b.max[i] + move[i] && b.min[i] + move[i] <= a.max[i] + SEAM;
  forPairs(
    still.tree,
    moving.tree,
    (a, b) => overlap(a, b, 0) && overlap(a, b, 1) && overlap(a, b, 2),
    (a, b) => {
      const obstacle = obstacleOf(a, b, holds);
      return obstacle !== undefined && found.push(obstacle) >= most;
    },
  );
  return found;
}

/** For a move at which the skins do not cut. */
export const isNested = (still: Skin, moving: Skin, move: Point3) =>
  moving.seeds.some((seed) => encloses(still, plus(seed, move))) ||
  still.seeds.some((seed) => encloses(moving, minus(seed, move)));

/** How far along a direction, from `start` on, the skins first cut. It is infinite if they never do. */
export function firstCut(still: Skin, moving: Skin, direction: Point3, start: number): number {
  still.checkTime();
  let [best, enter, leave] = [Infinity, 0, 0];
  const narrow = (rate: number, low: number, high: number) => {
    if (Math.abs(rate) < 1e-12) return low < 0 && high > 0;
    enter = Math.max(enter, (rate > 0 ? low : high) / rate);
    leave = Math.min(leave, (rate > 0 ? high : low) / rate);
    return enter < leave;
  };
  forPairs(
    still.tree,
    moving.tree,
    (a, b) => {
      [enter, leave] = [start, best];
      return direction.every((rate, i) => narrow(rate, a.min[i]! - b.max[i]! - SEAM, a.max[i]! - b.min[i]! + SEAM));
    },
    (a, b) => {
      if (obstacleOf(a, b, ({ axis, low, high }) => narrow(dot(axis, direction), low, high))) best = enter;
      return false;
    },
  );
  return best;
}

function exitFrom(obstacle: Obstacle, direction: Point3): number {
  return obstacle.reduce((exit, { axis, low, high }) => {
    const rate = dot(axis, direction);
    return Math.abs(rate) < 1e-12 ? exit : Math.min(exit, (rate > 0 ? high : low) / rate);
  }, Infinity);
}

/** How far along a direction the solids first come apart. It gives up once that is beyond `limit`. */
export function firstClear(still: Skin, moving: Skin, direction: Point3, limit: number): number {
  let travel = 0;
  while (travel <= limit) {
    const move = times(direction, travel);
    const exits = obstaclesAt(still, moving, move, 6).map((obstacle) => exitFrom(obstacle, direction));
    if (exits.length === 0 && !isNested(still, moving, move)) break;
    travel = (exits.length > 0 ? Math.max(travel, ...exits) : firstCut(still, moving, direction, travel)) + 100 * SEAM;
  }
  return travel;
}
