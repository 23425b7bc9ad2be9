import type { Vector } from '../vectors.ts';

/** One equation or inequality at one point. */
export interface Residual {
  /** It is 0 at a solution; for an inequality, 0 or more. NaN where it has no value. */
  readonly value: number;
  /** The size of the terms that were added up to give it, beside which it must be small. */
  readonly terms: number;
  readonly gradient: Vector;
}

export interface System {
  readonly start: Vector;
  /** A usual size of each unknown, above 0. */
  readonly sizes: Vector;
  /** As many as there are unknowns. */
  equations(x: Vector): Residual[];
  inequalities(x: Vector): (Residual & { readonly holds: boolean })[];
  /** Asked often; when true, the search gives up. */
  outOfTime(): boolean;
}

export const hasValues = (residuals: readonly Residual[]) => residuals.every(({ value }) => Number.isFinite(value));

/** The usual sizes, or those of the unknowns at a point where they have grown larger. */
export const sizesAt = (system: System, x: Vector) => system.sizes.map((size, j) => Math.max(size, Math.abs(x[j]!)));
