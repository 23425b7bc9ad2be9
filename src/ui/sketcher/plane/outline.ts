import type { SketchElement } from '../../../geometry/sketch/sketch.ts';
import { pointAlong } from './figure.ts';
import type { Curve, Figure } from './figure.ts';
import { gap } from './vector.ts';
import type { Point2 } from './vector.ts';

export interface Leg {
  readonly curve: Curve;
  readonly backwards: boolean;
}

/** In metres. Ends that are nearer than this are joined. */
const JOINED = 1e-8;

/** The closed outlines, to shade, and the ends where nothing goes on. */
export function outlineOf(elements: readonly SketchElement[], figure: Figure): { loops: Leg[][]; openEnds: Point2[] } {
  const curves = elements.flatMap((element) => {
    const shape = figure.get(element.id);
    return element.kind === 'point' || element.construction || !shape || shape.kind === 'point' ? [] : shape;
  });
  const legs = curves.flatMap((curve) =>
    [false, true].map((backwards) => ({
      curve,
      backwards,
      start: pointAlong(curve, Number(backwards)),
      end: pointAlong(curve, Number(!backwards)),
    })),
  );
  const onward = new Map(
    legs.map((leg) => [
      leg,
      legs.filter((next) => gap(next.start, leg.end) < JOINED && (next.curve !== leg.curve || next === leg)),
    ]),
  );
  const loops: Leg[][] = [];
  const walked = new Set<Curve>();
  for (const first of legs) {
    const loop: Leg[] = [];
    let leg: typeof first | undefined = first;
    while (leg && !walked.has(leg.curve)) {
      walked.add(leg.curve);
      loop.push(leg);
      const ways: typeof legs = onward.get(leg) ?? [];
      leg = ways.length === 1 ? ways[0] : undefined;
    }
    if (leg === first && loop.length > 0) loops.push(loop);
  }
  return { loops, openEnds: legs.filter((leg) => onward.get(leg)?.length === 0).map(({ end }) => end) };
}
