import { bodiesOf } from '../../design/body/body.ts';
import { Modeller } from '../../design/modeller.ts';
import { Sketch } from '../../design/sketch/sketch.ts';
import { SolidShape } from '../../design/solid-shape.ts';
import { usersOf } from '../../engine/computation.ts';
import { MM_PER_METRE } from '../../geometry/inputs.ts';
import { bearing } from '../../geometry/profile/curve.ts';
import type { Curve } from '../../geometry/profile/curve.ts';
import { curveOf } from '../../geometry/profile/regions.ts';
import type { Point2 } from '../../geometry/recipe.ts';
import { profileOf } from '../../geometry/sketch/sketch-profile.ts';
import { TURN } from '../../geometry/vector.ts';
import type { Session } from '../../workspace/session.ts';
import { unlessRefused } from '../refusal.ts';
import { onceKernelIsLoaded } from '../solids.ts';

export interface Wireframe {
  readonly id: string;
  /** In millimetres: x, y and z of two points for each segment. */
  readonly points: number[];
}

const SEGMENTS_PER_TURN = 96;

function segmentsOf({ from, to, round }: Curve): Point2[] {
  if (!round) return [from, to];
  const { center, radius, sweep } = round;
  const count = Math.ceil((SEGMENTS_PER_TURN * sweep) / TURN);
  return Array.from({ length: 2 * count }, (_, index) => {
    const angle = bearing(center, from) + (sweep * Math.ceil(index / 2)) / count;
    return [center[0] + radius * Math.cos(angle), center[1] + radius * Math.sin(angle)];
  });
}

function pointsOf(session: Session, sketch: Sketch): number[] {
  const { plane, elements } = profileOf(sketch.solved(session).sketch, sketch.plane(new Modeller(session)));
  return elements
    .flatMap((element) => segmentsOf(curveOf(element)))
    .flatMap(([h, v]) => plane.origin.map((start, i) => start * MM_PER_METRE + h * plane.h[i]! + v * plane.v[i]!));
}

/** The sketches that no feature uses yet, and those that are selected. */
export function sketchWireframes(session: Session, { selected }: { selected: readonly string[] }): Wireframe[] {
  const { activeDocument: document } = session;
  const isUnused = (sketch: Sketch) => !usersOf(sketch).some((user) => user instanceof SolidShape);
  return (document ? bodiesOf(document) : [])
    .flatMap(({ children }) => children.filter((child) => child instanceof Sketch))
    .filter((sketch) => selected.includes(sketch.id) || (sketch.shown && isUnused(sketch)))
    .flatMap((sketch) => {
      const points = unlessRefused(() => onceKernelIsLoaded(session, () => pointsOf(session, sketch)));
      return points?.length ? { id: sketch.id, points } : [];
    });
}
