import type { Foot } from '../../exact/free-form.ts';
import { inMillimetres, MM_PER_METRE, refuse, toMetres } from '../../inputs.ts';
import type { Scope, Shape } from '../../occt/scope.ts';
import type { Point3 } from '../../recipe.ts';
import { across, minus, norm, plus, times, unit } from '../../vector.ts';
import type { Probe } from '../sheet.ts';
import { MEETING } from '../tolerances.ts';
import { facesOf } from './faces.ts';
import { type Course, type Pair, Patch } from './patch.ts';

const OFF_THE_EDGE = 'It would run off the edge of the surface.';
/** In millimetres: how far a walk steps over the edge between two faces. */
const HOP = 1e-4;
/** How far, in radians, the surface may turn in one step of a walk. */
const TURN_PER_STEP = 0.04;

/** A geodesic bends only along the normal, which gives the rates of its parameters. One step of Runge and Kutta. */
function stepped(patch: Patch, course: Course, step: number): Course {
  const rate = (at: Course): Course => {
    const { resolve, bend } = patch.jet(at);
    const [ddu, ddv] = resolve(bend(at[2], at[3]));
    return [at[2], at[3], -ddu, -ddv];
  };
  const moved = (from: Course, by: Course, share: number): Course => [
    from[0] + by[0] * share,
    from[1] + by[1] * share,
    from[2] + by[2] * share,
    from[3] + by[3] * share,
  ];
  const a = rate(course);
  const b = rate(moved(course, a, step / 2));
  const c = rate(moved(course, b, step / 2));
  const d = rate(moved(course, c, step));
  return moved(moved(moved(moved(course, a, step / 6), b, step / 3), c, step / 3), d, step / 6);
}

export class ShapeProbe implements Probe {
  private readonly patches: readonly Patch[];

  constructor(scope: Scope, shape: Shape) {
    this.patches = facesOf(scope, shape).map((face) => new Patch(scope, face));
  }

  foot(point: Point3): Foot {
    const found = this.nearest(inMillimetres(point));
    return { point: toMetres(found.point), normal: found.patch.normal(found.at) };
  }

  /** A few places all over it. */
  samples(): Foot[] {
    const shares = [0.03, 0.26, 0.49, 0.74, 0.97];
    return this.patches.flatMap((patch) =>
      shares
        .flatMap((u) => shares.map((v) => patch.placeAt(u, v)))
        .filter((at) => patch.holds(patch.jet(at).point))
        .map((at) => ({ point: toMetres(patch.jet(at).point), normal: patch.normal(at) })),
    );
  }

  /** Whether an offset by this distance would pass a centre of curvature. */
  folds(distance: number): boolean {
    return this.patches.some((patch) => patch.folds(distance * MM_PER_METRE));
  }

  walk(start: Point3, tangent: Point3, distance: number): Point3 {
    let [point, heading] = [inMillimetres(start), times(tangent, Math.sign(distance))];
    let left = Math.abs(distance) * MM_PER_METRE;
    for (let faces = 0; left > HOP; faces++) {
      const ahead = plus(point, times(heading, HOP));
      const { patch, at, gap } = this.nearest(ahead);
      const aside = norm(across(minus(ahead, patch.jet(at).point), patch.normal(at)));
      if (aside > HOP / 10 || gap > MEETING * MM_PER_METRE || faces > 1000) refuse(OFF_THE_EDGE);
      ({ point, heading, left } = this.cross(patch, at, heading, left - HOP));
    }
    const end = this.nearest(plus(point, times(heading, left)));
    return end.gap < MEETING * MM_PER_METRE ? toMetres(end.point) : refuse(OFF_THE_EDGE);
  }

  /** Walks until the distance is covered or the face's parameters end. */
  private cross(patch: Patch, at: Pair, heading: Point3, distance: number) {
    let course: Course = [...at, ...patch.jet(at).resolve(unit(across(heading, patch.normal(at))))];
    let [left, longest] = [distance, distance / 4];
    for (let steps = 0; left > 1e-9 && longest > HOP / 100; steps++) {
      if (steps > 20_000) refuse('The way on the surface cannot be followed; it may run through a tip.');
      const step = Math.min(left, longest, TURN_PER_STEP / norm(patch.jet(course).bend(course[2], course[3])));
      const next = stepped(patch, course, step);
      if (patch.margin(next) >= Math.min(patch.margin(at), 0) - 1e-9) [course, left] = [next, left - step];
      else longest = step / 2;
    }
    const { point, du, dv } = patch.jet(course);
    return { point, heading: unit(plus(times(du, course[2]), times(dv, course[3]))), left };
  }

  private nearest(point: Point3) {
    return this.patches
      .map((patch) => ({ patch, ...patch.nearest(point) }))
      .reduce((best, next) => (next.gap < best.gap - 1e-9 ? next : best));
  }
}
