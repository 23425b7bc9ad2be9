import { LuDecomposition, Matrix, QrDecomposition } from 'ml-matrix';
import { along, combined, diagonal, dot, largest, norm, scaled, times } from '../vectors.ts';
import type { Rows, Vector } from '../vectors.ts';
import { hasValues, sizesAt } from './system.ts';
import type { Residual, System } from './system.ts';

const MOST_STEPS = 400;
/** A residual this small beside its terms is rounding noise. */
const NOISE = 4e-16;

/** Newton's step. Where the Jacobian is singular, the least-squares step with a little damping. */
function newtonStep(jacobian: Rows, residuals: Vector): Vector {
  const lu = new LuDecomposition(jacobian);
  const exact = lu.isSingular() ? undefined : lu.solve(Matrix.columnVector(scaled(residuals, -1))).to1DArray();
  if (exact && largest(exact) < 1e12) return exact;
  const size = residuals.length;
  const damping = 1e-7 * Math.max(...jacobian.map(largest));
  const qr = new QrDecomposition([...jacobian, ...diagonal(size, damping)] as number[][]);
  const target = Matrix.columnVector([...scaled(residuals, -1), ...new Array<number>(size).fill(0)]);
  return qr.isFullRank() ? qr.solve(target).to1DArray() : scaled(residuals, 0);
}

/** The point at `radius` on the path from here, down the steepest slope to its lowest point, and on to Newton's. */
function doglegStep(jacobian: Rows, residuals: Vector, newton: Vector, radius: number): Vector {
  if (norm(newton) <= radius) return newton;
  const slope = combined(jacobian, residuals, newton.length);
  const cauchy = scaled(slope, -((norm(slope) / norm(times(jacobian, slope))) ** 2));
  if (!(norm(cauchy) < radius)) return scaled(slope, -radius / norm(slope));
  const leg = along(newton, cauchy, -1);
  const [a, b, c] = [dot(leg, leg), dot(cauchy, leg), dot(cauchy, cauchy) - radius ** 2];
  return along(cauchy, leg, (Math.sqrt(b * b - a * c) - b) / a);
}

export interface Descent {
  /** Of the first step, as a fraction of the unknowns' sizes. */
  readonly radius: number;
  /** `once` keeps the weights of the start. `always` renews them, which can leave a valley that holds no root. */
  readonly weighting: 'once' | 'always';
}

/**
 * Powell's trust-region method, on unknowns and equations scaled to about 1. It goes on until nothing is gained, and
 * gives the point where it ended: whether that is a root is for the caller to judge.
 */
export function descend(system: System, start: Vector, { radius, weighting }: Descent): Vector {
  let x = start;
  let current = system.equations(x);
  let weights: Vector = [];
  const weighed = (residuals: readonly Residual[]) => residuals.map(({ value }, i) => value * weights[i]!);
  for (let step = 0, slow = 0; step < MOST_STEPS && slow < 30 && hasValues(current) && !system.outOfTime(); step++) {
    if (current.every(({ value, terms }) => Math.abs(value) <= NOISE * terms)) break;
    const sizes = sizesAt(system, x);
    const slopes = current.map(({ gradient }) => gradient.map((slope, j) => slope * sizes[j]!));
    if (step === 0 || weighting === 'always')
      weights = slopes.map((row, i) => 1 / (largest(row) || current[i]!.terms || 1));
    const jacobian = slopes.map((row, i) => scaled(row, weights[i]!));
    const residuals = weighed(current);
    const before = norm(residuals);
    const newton = newtonStep(jacobian, residuals);
    for (;;) {
      const move = doglegStep(jacobian, residuals, newton, radius);
      const next = x.map((value, j) => value + move[j]! * sizes[j]!);
      if (!(norm(move) > 0) || next.every((value, j) => value === x[j])) return x;
      const tried = system.equations(next);
      const gain = 1 - (norm(weighed(tried)) / before) ** 2;
      const promised = 1 - (norm(along(residuals, times(jacobian, move))) / before) ** 2;
      if (gain > 0.75 * promised) radius = Math.max(radius, 2 * norm(move));
      else if (!(gain > 0.1 * promised)) radius = norm(move) / 3;
      if (gain > 0) {
        [x, current, slow] = [next, tried, gain < 1e-3 ? slow + 1 : 0];
        break;
      }
      radius = Math.min(radius, norm(move) / 3);
      if (radius < 1e-30 || system.outOfTime()) return x;
    }
  }
  return x;
}
