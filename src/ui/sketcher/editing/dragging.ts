import type { Move, Sketch } from '../../../geometry/sketch/sketch.ts';
import { centreThrough, figureOf, isFrame, pointAlong, pointsOf } from '../plane/figure.ts';
import { cross, gap, minus, plus } from '../plane/vector.ts';
import type { Point2 } from '../plane/vector.ts';

/** What to ask of the solver when elements are pulled from one place to another. A lone circle or arc changes size if it may. */
export function movesFor({ elements, constraints }: Sketch, ids: readonly string[], from: Point2, to: Point2): Move[] {
  const figure = figureOf(elements);
  const held = elements.filter(({ id }) => ids.includes(id));
  const [only] = held.length === 1 ? held : [];
  const shape = only && figure.get(only.id);
  if (only?.kind === 'point') return [{ point: only.id, to }];
  const isSized = constraints.some(({ kind, of }) => (kind === 'radius' || kind === 'diameter') && of[0] === only?.id);
  if (only && shape?.kind === 'round' && !isSized) {
    if (only.kind !== 'arc') return [{ circle: only.id, radius: Math.max(gap(shape.center, to), shape.radius / 100) }];
    const [start, end] = [pointAlong(shape, 0), pointAlong(shape, 1)];
    const centre = cross(minus(end, start), minus(to, start)) < 0 ? centreThrough(start, end, to) : undefined;
    if (!centre) return [];
    return [
      { point: only.center, to: centre },
      { point: only.from, to: start },
      { point: only.to, to: end },
    ];
  }
  return [...new Set(held.flatMap(pointsOf))].flatMap((point) => {
    const spot = figure.get(point);
    return spot?.kind === 'point' && !isFrame(point) ? { point, to: plus(spot.at, minus(to, from)) } : [];
  });
}
