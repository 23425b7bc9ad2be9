import { LuDecomposition, Matrix } from 'ml-matrix';
import { along, combined, dot, norm, scaled, times } from '../vectors.ts';
import type { Rows, Vector } from '../vectors.ts';

/** `value + gradient · step` must be 0, or for an inequality 0 or more. */
export interface LinearConstraint {
  readonly value: number;
  readonly gradient: Vector;
  readonly equality: boolean;
}

interface Active {
  readonly index: number;
  /** An equality is taken from whichever side it is broken on. */
  readonly sign: number;
  readonly normal: Vector;
  /** The inverse Hessian times the normal. */
  readonly pull: Vector;
  multiplier: number;
}

function mostBroken(constraints: readonly LinearConstraint[], active: readonly Active[], step: Vector): number {
  let [worst, worstDistance] = [-1, 1e-13 * Math.max(1, norm(step))];
  constraints.forEach(({ value, gradient, equality }, i) => {
    const slack = value + dot(gradient, step);
    const distance = (equality ? Math.abs(slack) : -slack) / norm(gradient);
    if (distance > worstDistance && !active.some(({ index }) => index === i)) [worst, worstDistance] = [i, distance];
  });
  return worst;
}

/** How much of a new constraint's pull each active one must take back, so that all of them stay met. */
function sharesOf(active: readonly Active[], pull: Vector): number[] | undefined {
  if (active.length === 0) return [];
  const gram = new LuDecomposition(active.map((row) => active.map((column) => dot(row.normal, column.pull))));
  return gram.isSingular()
    ? undefined
    : gram.solve(Matrix.columnVector(active.map(({ normal }) => dot(normal, pull)))).to1DArray();
}

/**
 * Minimises `slope · step + step · Hessian · step / 2` under linear constraints, by the dual method of Goldfarb and
 * Idnani: start at the free minimum and add one broken constraint at a time, dropping any whose multiplier reaches 0.
 * Gives nothing if the constraints contradict each other.
 */
export function solveQuadratic(inverseHessian: Rows, slope: Vector, constraints: readonly LinearConstraint[]) {
  let step: Vector = scaled(times(inverseHessian, slope), -1);
  const active: Active[] = [];
  let budget = 20 * (constraints.length + 5);
  for (let index; (index = mostBroken(constraints, active, step)) >= 0;) {
    const { value, gradient } = constraints[index]!;
    const sign = value + dot(gradient, step) > 0 ? -1 : 1;
    const normal = scaled(gradient, sign);
    const added: Active = { index, sign, normal, pull: times(inverseHessian, normal), multiplier: 0 };
    while (active.at(-1) !== added) {
      const shares = sharesOf(active, added.pull);
      if (!shares || budget-- === 0) return undefined;
      const direction = along(
        added.pull,
        combined(
          active.map(({ pull }) => pull),
          shares,
          slope.length,
        ),
        -1,
      );
      const rate = dot(direction, normal);
      const toMeet = rate > 1e-12 * dot(added.pull, normal) ? -(sign * value + dot(normal, step)) / rate : Infinity;
      const toDrop = active.map((own, k) =>
        shares[k]! > 0 && !constraints[own.index]!.equality ? own.multiplier / shares[k]! : Infinity,
      );
      const length = Math.min(toMeet, ...toDrop);
      if (!Number.isFinite(length)) return undefined;
      if (toMeet < Infinity) step = along(step, direction, length);
      active.forEach((own, k) => (own.multiplier -= length * shares[k]!));
      added.multiplier += length;
      if (length === toMeet) active.push(added);
      else active.splice(toDrop.indexOf(length), 1);
    }
  }
  const multipliers = constraints.map(() => 0);
  for (const { index, sign, multiplier } of active) multipliers[index] = sign * multiplier;
  return { step, multipliers };
}
