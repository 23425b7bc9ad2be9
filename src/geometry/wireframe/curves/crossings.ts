/** Where curves meet curves and planes. */
import { refuse } from '../../inputs.ts';
import type { Point3, SketchPlane } from '../../recipe.ts';
import { dot, minus, norm, normalOf } from '../../vector.ts';
import { MEETING } from '../tolerances.ts';
import type { Chain } from './chain.ts';
import { evenly } from './interpolate.ts';
import { rootBetween } from './root-between.ts';

export function distinctPoints(points: readonly Point3[]): Point3[] {
  return points.filter((point, i) => !points.slice(0, i).some((other) => norm(minus(point, other)) < 10 * MEETING));
}

/** The places on the first curve, in order, where it is nearest to the second, with the gap there. */
export function approaches(first: Chain, second: Chain): { place: number; gap: number }[] {
  const offset = (place: number) => {
    const { point, tangent } = first.at(place);
    const away = minus(point, second.at(second.nearest(point)).point);
    return { place, gap: norm(away), leaving: dot(away, tangent) };
  };
  const beside = second.points.map((point) => first.nearest(point));
  const places = [...new Set([...first.places, ...beside, ...evenly(0, first.length, 16)])].sort((a, b) => a - b);
  const samples = places.map(offset);
  return samples.flatMap((sample, i) => {
    const next = samples[i + 1];
    const turns = next && sample.leaving < 0 && next.leaving > 0;
    const least = sample.gap <= (samples[i - 1]?.gap ?? Infinity) && sample.gap <= (next?.gap ?? Infinity);
    const between = turns ? [offset(rootBetween((place) => offset(place).leaving, sample.place, next.place))] : [];
    return [...(least ? [sample] : []), ...between];
  });
}

/** Of places in order that lie on something, keeps the best one of each stretch that stays on it. */
function oneEach(chain: Chain, places: readonly number[], gapAt: (place: number) => number): number[] {
  const runs: number[][] = [];
  for (const place of places) {
    const run = runs.at(-1);
    if (run && evenly(run.at(-1)!, place, 4).every((between) => gapAt(between) < MEETING)) run.push(place);
    else runs.push([place]);
  }
  return runs.map((run) => {
    const flush = run.filter((place) => gapAt(place) < MEETING / 1000);
    if (flush.length > 1 && flush.at(-1)! - flush[0]! > Math.max(chain.length / 200, 100 * MEETING))
      refuse('They run along each other, so they have no single point in common.');
    return run.reduce((best, place) => (gapAt(place) < gapAt(best) ? place : best));
  });
}

/** The places on the first curve where it meets the second. */
export function crossings(first: Chain, second: Chain): number[] {
  const places = approaches(first, second).flatMap(({ place, gap }) => (gap < MEETING ? [place] : []));
  return oneEach(first, places, (place) => second.distanceTo(first.at(place).point));
}

export function planeCrossings(chain: Chain, plane: SketchPlane): number[] {
  const normal = normalOf(plane);
  const height = (place: number) => dot(minus(chain.at(place).point, plane.origin), normal);
  // Between two of these the height only rises or only falls.
  const turning = [...chain.places, ...chain.roots(({ first }) => dot(first, normal))].sort((a, b) => a - b);
  const heights = turning.map(height);
  const places = turning.flatMap((place, i) => [
    ...(Math.abs(heights[i]!) < MEETING ? [place] : []),
    ...(heights[i]! * (heights[i + 1] ?? 0) < 0 ? [rootBetween(height, place, turning[i + 1]!)] : []),
  ]);
  return oneEach(chain, places, (place) => Math.abs(height(place)));
}
