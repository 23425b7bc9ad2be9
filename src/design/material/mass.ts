import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { Solid } from '../../geometry/kernel.ts';
import type { Point3 } from '../../geometry/recipe.ts';
import { cross, dot, minus, ORIGIN, plus, times, withoutNoise } from '../../geometry/vector.ts';

/** As much of a solid as weighing needs. */
export type Bulk = Pick<Solid, 'volume' | 'area' | 'inertia' | 'extentAlong'>;

export interface Lump {
  readonly solid: Bulk;
  readonly density: number;
}

type Triple = readonly [Point3, Point3, Point3];

export interface MassProperties {
  readonly mass: number;
  readonly centerOfGravity: Point3;
  /** About the centre of gravity. The terms off the diagonal are the negated products. */
  readonly matrix: Triple;
  /** Rising. */
  readonly principalMoments: Point3;
  readonly principalAxes: Triple;
}

const triple = <T>(make: (index: 0 | 1 | 2) => T) => [make(0), make(1), make(2)] as const;

function principal(matrix: Triple) {
  const rows = new Matrix(matrix.map((row) => [...row]));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(rows, { assumeSymmetric: true });
  const [first, second] = triple((column) => triple((row) => eigenvectorMatrix.get(row, column)));
  return {
    principalMoments: triple((rank) => realEigenvalues[rank]!),
    principalAxes: [first, second, cross(first, second)] as const,
  };
}

/** Several solids are combined by the parallel axis theorem. */
export function massPropertiesOf(lumps: readonly Lump[]): MassProperties {
  const parts = lumps.map(({ solid, density }) => ({ ...solid.inertia(), density, mass: density * solid.volume() }));
  const [only] = parts;
  if (!only) throw new KnurlError('geometry', 'There is no solid to measure.');
  const mass = parts.reduce((sum, part) => sum + part.mass, 0);
  const centre = withoutNoise(
    parts.reduce((sum, part) => plus(sum, times(part.centerOfGravity, part.mass / mass)), ORIGIN),
    Math.max(...parts.map((part) => Math.hypot(...part.centerOfGravity))),
  );
  const term = (i: 0 | 1 | 2, j: 0 | 1 | 2) =>
    parts.reduce((sum, part) => {
      const arm = minus(part.centerOfGravity, centre);
      return sum + part.density * part.matrix[i][j] + part.mass * ((i === j ? dot(arm, arm) : 0) - arm[i] * arm[j]);
    }, 0);
  const matrix = triple((i) => triple((j) => term(i, j)));
  // The kernel's own axes are steady where two moments are equal.
  const axes =
    parts.length > 1
      ? principal(matrix)
      : { principalMoments: times(only.principalMoments, only.density), principalAxes: only.principalAxes };
  return { mass, centerOfGravity: centre, matrix, ...axes };
}
