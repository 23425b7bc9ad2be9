import type { SketchElement } from '../../../geometry/sketch/sketch.ts';
import { distanceTo, meetings, pointAlong } from './figure.ts';
import type { Curve, Figure } from './figure.ts';
import { gap } from './vector.ts';
import type { Point2 } from './vector.ts';

export interface Leg {
  readonly curve: Curve;
  readonly backwards: boolean;
}

/** In metres. Ends that are nearer than this are joined. */
const JOINED = 1e-8;

export interface Outline {
  readonly loops: readonly Leg[][];
  readonly openEnds: readonly Point2[];
  /** Where curves cross, or more than two meet. */
  readonly crossings: readonly Point2[];
}

/** A smooth joint is a double root, which is found much less exactly than ends are. */
const AT_JOINT = 1e-6;

function crossingsOf(a: Curve, b: Curve): Point2[] {
  const endsAt = (curve: Curve, at: Point2) => [0, 1].some((share) => gap(pointAlong(curve, share), at) < AT_JOINT);
  const isOnBoth = (at: Point2) => distanceTo(a, at) < JOINED && distanceTo(b, at) < JOINED;
  return meetings(a, b).filter((at) => isOnBoth(at) && !(endsAt(a, at) && endsAt(b, at)));
}

export function outlineOf(elements: readonly SketchElement[], figure: Figure): Outline {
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
  const endsWith = (fits: (ways: number) => boolean) =>
    legs.filter((leg) => fits(onward.get(leg)?.length ?? 0)).map(({ end }) => end);
  const crossings = curves.flatMap((a, index) => curves.slice(index + 1).flatMap((b) => crossingsOf(a, b)));
  return {
    loops,
    openEnds: endsWith((ways) => ways === 0),
    crossings: [...crossings, ...endsWith((ways) => ways > 1)],
  };
}
