import type { Host } from '../../engine/host.ts';
import type { Inertia, Solid } from '../../geometry/kernel.ts';
import { carry, inverse, turn } from '../../geometry/pose.ts';
import type { Pose } from '../../geometry/pose.ts';
import type { Point3 } from '../../geometry/recipe.ts';
import { dot } from '../../geometry/vector.ts';
import type { Entity } from '../../units/value.ts';
import type { Body } from '../body/body.ts';
import type { Bulk } from '../material/mass.ts';
import { placedSolids } from './placed.ts';
import type { Reader } from './placed.ts';

function once<T>(compute: () => T): () => T {
  let known: { value: T } | undefined;
  return () => (known ??= { value: compute() }).value;
}

function movedInertia({ centerOfGravity, matrix, principalMoments, principalAxes }: Inertia, pose: Pose): Inertia {
  const each = (make: (i: 0 | 1 | 2) => Point3) => [make(0), make(1), make(2)] as const;
  // R I Rᵀ: the columns of I are turned, and then the rows of that.
  const turned = each((i) => turn(pose, matrix[i]));
  return {
    centerOfGravity: carry(pose, centerOfGravity),
    matrix: each((i) => turn(pose, [turned[0][i], turned[1][i], turned[2][i]])),
    principalMoments,
    principalAxes: each((i) => turn(pose, principalAxes[i])),
  };
}

function movedBulk(bulk: Bulk, pose: Pose): Bulk {
  return {
    ...bulk,
    inertia: () => movedInertia(bulk.inertia(), pose),
    extentAlong(direction) {
      const { min, max } = bulk.extentAlong(turn(inverse(pose), direction));
      return { min: min + dot(pose.origin, direction), max: max + dot(pose.origin, direction) };
    },
  };
}

/** The solids of a product where they lie. The kernel measures each part once, however often it is used. */
export function bulksOf(host: Host, entity: Entity | null, reader?: Reader, options?: { placed: boolean }) {
  const measured = new Map<Solid, Bulk>();
  return placedSolids(host, entity, reader, options).map(({ solid, body, pose }): { solid: Bulk; body: Body } => {
    const bulk = measured.get(solid) ?? {
      volume: once(() => solid.volume()),
      area: once(() => solid.area()),
      inertia: once(() => solid.inertia()),
      extentAlong: (direction) => solid.extentAlong(direction),
    };
    measured.set(solid, bulk);
    return { solid: movedBulk(bulk, pose), body };
  });
}
