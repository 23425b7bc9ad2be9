import { EigenvalueDecomposition } from 'ml-matrix';
import { MM_PER_METRE, toMetres } from '../inputs.ts';
import type { Inertia } from '../kernel.ts';
import { bulkOf } from '../occt/moments.ts';
import type { Scope, Shape } from '../occt/scope.ts';
import type { Point3 } from '../recipe.ts';
import { cross, plus, times, withoutNoise, X, Y, Z } from '../vector.ts';

/** An axis has no sign of its own, so its largest part is made positive. */
function pointingForward(axis: Point3): Point3 {
  const largest = axis.reduce((a, b) => (Math.abs(b) > Math.abs(a) + 1e-9 ? b : a));
  return times(axis, Math.sign(largest));
}

export function inertiaOf(scope: Scope, shape: Shape): Inertia {
  const bulk = bulkOf(scope, shape);
  const about = (axis: Point3) => bulk.moment(axis) / MM_PER_METRE ** 5;
  const [xx, yy, zz] = [about(X), about(Y), about(Z)];
  // About the bisector of two axes the moment is the mean of theirs plus the mixed term. Rounding noise is dropped,
  // or it would choose the axes of a body of revolution.
  const mixed = (a: Point3, b: Point3) => {
    const term = about(plus(a, b)) - (about(a) + about(b)) / 2;
    return Math.abs(term) < 1e-10 * (xx + yy + zz) ? 0 : term;
  };
  const [xy, yz, zx] = [mixed(X, Y), mixed(Y, Z), mixed(Z, X)];
  const matrix: Inertia['matrix'] = [
    [xx, xy, zx],
    [xy, yy, yz],
    [zx, yz, zz],
  ];

  const eigen = new EigenvalueDecomposition(
    matrix.map((row) => [...row]),
    { assumeSymmetric: true },
  );
  const [least = 0, middle = 0, most = 0] = eigen.realEigenvalues;
  const vectors = eigen.eigenvectorMatrix;
  const axis = (rank: number) => pointingForward([vectors.get(0, rank), vectors.get(1, rank), vectors.get(2, rank)]);
  return {
    centerOfGravity: withoutNoise(toMetres(bulk.centre), Math.cbrt(Math.abs(bulk.volume)) / MM_PER_METRE),
    matrix,
    principalMoments: [least, middle, most],
    principalAxes: [axis(0), axis(1), cross(axis(0), axis(1))],
  };
}
