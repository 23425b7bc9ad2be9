import { LuDecomposition, SingularValueDecomposition } from 'ml-matrix';
import { dot, largest, scaled } from '../vectors.ts';
import type { Vector } from '../vectors.ts';
import { descend } from './dogleg.ts';
import { sizesAt } from './system.ts';
import type { System } from './system.ts';

export const distanceBetween = (system: System, a: Vector, b: Vector) =>
  Math.hypot(...a.map((value, j) => (value - b[j]!) / system.sizes[j]!));

/**
 * How far each equation is from holding, as a fraction. That is its residual beside its terms, but a root can make
 * all terms vanish, as in `sin(x) == 0`. It then counts if a tiny step would cancel it and it is tiny beside the terms
 * nearby: the first alone would pass `sqrt(x) == -1` at 0, and the second `x * x == -1e-12`.
 */
export function errorsAt(system: System, x: Vector): number[] {
  const sizes = sizesAt(system, x);
  const nearby = [0.1, -0.1].map((step) =>
    system.equations(x.map((value, j) => value + (step * sizes[j]!) / (1 + (j % 3)))),
  );
  return system.equations(x).map(({ value, terms, gradient }, i) => {
    if (!Number.isFinite(value)) return Infinity;
    if (value === 0) return 0;
    const around = Math.max(0, ...nearby.map((residuals) => residuals[i]!.terms).filter(Number.isFinite));
    const reach = dot(gradient.map(Math.abs), sizes);
    return Math.abs(value) / Math.max(terms, Math.min(around, reach));
  });
}

/**
 * `x / (x + 1) == 1` holds to any precision far enough out, and has no root. It is told from one by holding still
 * when the unknowns that have grown are pushed on and held there. `mayAdjust` lets the others follow.
 */
export function isAsymptote(system: System, x: Vector, precision: number, mayAdjust: boolean): boolean {
  const grown = x.map((value, j) => Math.abs(value) > 4 * system.sizes[j]!);
  const held: System = {
    ...system,
    equations: (at) =>
      system.equations(at).map((own) => ({ ...own, gradient: own.gradient.map((slope, j) => (grown[j] ? 0 : slope)) })),
  };
  const holdsAt = (factor: number) => {
    const pushed = x.map((value, j) => (grown[j] ? factor * value : value));
    const adjusted =
      mayAdjust && grown.includes(false) ? descend(held, pushed, { radius: 1, weighting: 'once' }) : pushed;
    return largest(errorsAt(system, adjusted)) <= precision;
  };
  return grown.includes(true) && [1.371, 2.903].every(holdsAt);
}

/** The equations that say the same thing at a point, if any do, and the direction that they leave free. */
export function dependenceAt(system: System, x: Vector): { equations: number[]; free: Vector } | undefined {
  const sizes = sizesAt(system, x);
  const rows = system.equations(x).map(({ gradient }) => gradient.map((slope, j) => slope * sizes[j]!));
  const jacobian = rows.map((row) => scaled(row, 1 / (largest(row) || 1)));
  // The decomposition that finds them is far dearer than this look at the pivots.
  if (new LuDecomposition(jacobian).upperTriangularMatrix.diag().every((pivot) => Math.abs(pivot) > 1e-7))
    return undefined;
  const { leftSingularVectors, rightSingularVectors } = new SingularValueDecomposition(jacobian);
  const mixture = leftSingularVectors.getColumn(x.length - 1);
  return {
    equations: [...mixture.keys()].filter((i) => Math.abs(mixture[i]!) > 1e-4),
    free: rightSingularVectors.getColumn(x.length - 1).map((part, j) => part * sizes[j]!),
  };
}

/**
 * A singular Jacobian may still mean a single root, as in `x * x == 0`. So step aside along the free direction and
 * solve again: only a whole family of roots gives another.
 */
export function redundantAt(system: System, root: Vector, precision: number): number[] | undefined {
  const dependence = dependenceAt(system, root);
  const leadsToAnother = (step: number) => {
    const aside = root.map((value, j) => value + step * dependence!.free[j]!);
    const other = descend(system, aside, { radius: Math.abs(step), weighting: 'once' });
    const stayed = distanceBetween(system, other, aside) < 0.5 * distanceBetween(system, root, aside);
    return stayed && largest(errorsAt(system, other)) <= precision;
  };
  return dependence && [1e-2, -1e-2].some(leadsToAnother) ? dependence.equations : undefined;
}
