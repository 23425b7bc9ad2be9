/** Curves that are computed on a surface, by sampling until a spline fits. */
import { refuse } from '../../inputs.ts';
import type { Point3, SketchPlane } from '../../recipe.ts';
import { across, dot, minus, norm, normalOf, plus, times, X, Y, Z } from '../../vector.ts';
import type { Recipe } from '../recipes.ts';
import type { Probe } from '../sheet.ts';
import { CURVE_FIT, MEETING } from '../tolerances.ts';
import { Chain } from './chain.ts';
import { evenly, fit, remembered } from './interpolate.ts';
import { linked } from './linked.ts';
import { mappedSpan, nurbsSpan, type Span } from './span.ts';

export function planeProbe(plane: SketchPlane): Probe {
  const normal = normalOf(plane);
  return {
    foot: (point) => ({ point: plus(plane.origin, across(minus(point, plane.origin), normal)), normal }),
    walk: (point, tangent, distance) => plus(point, times(tangent, distance)),
  };
}

/** At most about `most` of the places, but at least enough for a spline. */
export function seedsAmong(places: readonly number[], from: number, to: number, most = 64): number[] {
  const margin = (to - from) / 1000;
  const inside = places.filter((place) => place > from + margin && place < to - margin);
  const stride = Math.ceil(inside.length / most);
  return inside.length < 7 ? evenly(from, to, 8) : [from, ...inside.filter((_, i) => i % stride === 0), to];
}

function withLength(spans: readonly Span[]): Span[] {
  const kept = spans.filter((span) => new Chain([span]).length > MEETING);
  return kept.length > 0 ? kept : refuse('The curve is square to the surface, so its projection is a point.');
}

export function projectedOnPlane(chains: readonly Chain[], plane: SketchPlane): Chain[] {
  const normal = normalOf(plane);
  const axes = [across(X, normal), across(Y, normal), across(Z, normal)] as const;
  const map = { origin: times(normal, dot(plane.origin, normal)), axes };
  const spans = withLength(chains.flatMap((chain) => chain.spans.map((span) => mappedSpan(span, map))));
  for (const span of spans) {
    const headings = span.stops.map((t) => span.jet(t).first).filter((heading) => norm(heading) > MEETING / 1000);
    const reverses = (heading: Point3, i: number) =>
      i > 0 && dot(heading, headings[i - 1]!) < -(1 - 1e-9) * norm(heading) * norm(headings[i - 1]!);
    if (headings.some(reverses)) refuse('The curve is seen edge-on, so its projection would run back over itself.');
  }
  return linked(spans);
}

/** The stretches of a curve that lie over the surface, and not beyond its edges. */
function stretchesOver(seeds: readonly number[], isOver: (place: number) => boolean): [number, number][] {
  const edge = (inside: number, outside: number) => {
    for (let round = 0; round < 30; round++) {
      const middle = (inside + outside) / 2;
      if (isOver(middle)) inside = middle;
      else outside = middle;
    }
    return inside;
  };
  const over = seeds.map(isOver);
  const bounds = seeds.flatMap((seed, i) =>
    over[i]
      ? [-1, 1].flatMap((way) => (over[i + way] ? [] : [i + way in seeds ? edge(seed, seeds[i + way]!) : seed]))
      : [],
  );
  return bounds.flatMap((from, i) => (i % 2 === 0 && bounds[i + 1]! - from > MEETING ? [[from, bounds[i + 1]!]] : []));
}

export function projected(chains: readonly Chain[], probe: Probe): Chain[] {
  const spans = chains
    .flatMap((chain) => chain.spans)
    .flatMap((span) => {
      const piece = new Chain([span]);
      const dropped = remembered((place) => {
        const { point } = piece.at(place);
        const foot = probe.foot(point);
        const drop = minus(point, foot.point);
        return { point: foot.point, over: norm(across(drop, foot.normal)) < CURVE_FIT + 1e-7 * norm(drop) };
      });
      const seeds = [...new Set([...seedsAmong(piece.places, 0, piece.length), ...evenly(0, piece.length, 32)])];
      return stretchesOver(
        seeds.sort((a, b) => a - b),
        (place) => dropped(place).over,
      ).map(([from, to]) =>
        nurbsSpan(fit((place) => dropped(place).point, seedsAmong(piece.places, from, to), CURVE_FIT)),
      );
    });
  if (spans.length === 0) refuse('No part of the curve lies over the surface.');
  return linked(withLength(spans));
}

export function geodesicSpan({ point, tangent, from, to }: Recipe<'geodesic'>, probe: Probe): Span {
  if (Math.abs(to - from) < MEETING) refuse('Its start and end are the same, so it has no length.');
  const way = Math.sign(to - from);
  const at = (gone: number) => probe.walk(point, tangent, from + way * gone);
  return nurbsSpan(fit(at, evenly(0, Math.abs(to - from), 8), CURVE_FIT));
}
