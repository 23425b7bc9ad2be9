import { along, clamped, combined, diagonal, dot, largest, norm, scaled, times } from '../vectors.ts';
import type { Rows, Vector } from '../vectors.ts';
import { shortfallOf } from './problem.ts';
import type { Constraint, Sample, Search, Trial, Variable } from './problem.ts';
import { solveQuadratic } from './quadratic.ts';
import type { LinearConstraint } from './quadratic.ts';

/** Large enough to stand clear of the noise in a measured solid. */
const DIFFERENCE = 2e-5;
/** Inequalities are aimed at from this far inside, so that the result really meets them. */
const CLEARANCE = 1e-10;
const MOST_ITERATIONS = 300;

/** The problem around one point, in units of the variables' sizes. */
interface Model {
  readonly x: Vector;
  readonly sample: Sample;
  readonly slope: Vector;
  readonly gradients: ReadonlyMap<string, Vector>;
}

/** A constraint may have become far smaller than it was at the start, and its clearance with it. */
function aimed({ value, equality }: Constraint, gradient: Vector = [1]): Constraint {
  return { value: equality ? value : value - CLEARANCE * Math.min(1, norm(gradient)), equality };
}

/** Central differences, or one-sided at a bound and where a trial fails. */
function* modelAt(variables: readonly Variable[], x: Vector, sample: Sample): Search<Model> {
  const slope: number[] = [];
  const gradients = new Map([...sample.constraints.keys()].map((key) => [key, [] as number[]]));
  for (const [j, { min, max, size }] of variables.entries()) {
    const reach = DIFFERENCE * Math.max(Math.abs(x[j]!), 0.1 * size);
    const sides = [];
    for (const value of [Math.max(min, x[j]! - reach), Math.min(max, x[j]! + reach)]) {
      const tried = value === x[j] ? undefined : yield x.with(j, value);
      sides.push(tried ? { value, sample: tried } : { value: x[j]!, sample });
    }
    const [low, high] = sides as [(typeof sides)[0], (typeof sides)[0]];
    const rate = (a = NaN, b = NaN) => ((b - a) * size) / (high.value - low.value) || 0;
    slope.push(rate(low.sample.objective, high.sample.objective));
    for (const [key, gradient] of gradients)
      gradient.push(rate(low.sample.constraints.get(key)?.value, high.sample.constraints.get(key)?.value));
  }
  return { x, sample, slope, gradients };
}

/** Where the linearised constraints cannot all be met in one step, ever smaller parts of their shortfall are asked for. */
function stepFrom(variables: readonly Variable[], model: Model, inverseHessian: Rows, slope: Vector) {
  const { x, sample, gradients } = model;
  const axes = diagonal(x.length, 1);
  const bounds = variables
    .flatMap(({ min, max, size }, j): LinearConstraint[] => [
      { value: (x[j]! - min) / size, gradient: axes[j]!, equality: false },
      { value: (max - x[j]!) / size, gradient: scaled(axes[j]!, -1), equality: false },
    ])
    .filter(({ value }) => Number.isFinite(value));
  const keys = [...gradients.keys()].filter((key) => largest(gradients.get(key)!) > 0);
  const weightOf = (key: string) => 1 / largest(gradients.get(key)!);
  for (const part of [1, 0.5, 0.1, 0.01, 0]) {
    const linear = keys.map((key) => {
      const { value, equality } = aimed(sample.constraints.get(key)!, gradients.get(key));
      const asked = equality || value < 0 ? value * part : value;
      return { value: asked * weightOf(key), equality, gradient: scaled(gradients.get(key)!, weightOf(key)) };
    });
    const solution = solveQuadratic(inverseHessian, slope, [...linear, ...bounds]);
    if (solution)
      return {
        step: solution.step,
        part,
        multipliers: new Map(keys.map((key, i) => [key, solution.multipliers[i]! * weightOf(key)])),
      };
  }
  return undefined;
}

function lagrangianSlope({ slope, gradients }: Model, multipliers: ReadonlyMap<string, number>): Vector {
  const keys = [...multipliers.keys()];
  const pulls = combined(
    keys.map((key) => gradients.get(key)!),
    keys.map((key) => multipliers.get(key)!),
    slope.length,
  );
  return along(slope, pulls, -1);
}

interface Curvature {
  readonly hessian: Rows;
  readonly inverse: Rows;
}

const plainCurvature = (size: number, value: number): Curvature => ({
  hessian: diagonal(size, value),
  inverse: diagonal(size, 1 / value),
});

/** The BFGS update, with Powell's damping, which keeps the Hessian positive where the problem is not convex. */
function updated({ hessian, inverse }: Curvature, s: Vector, change: Vector): Curvature {
  const bs = times(hessian, s);
  const sbs = dot(s, bs);
  const blend = dot(s, change) >= 0.2 * sbs ? 1 : (0.8 * sbs) / (sbs - dot(s, change));
  const y = along(scaled(change, blend), bs, 1 - blend);
  const [sy, hy] = [dot(s, y), times(inverse, y)];
  if (!(sy > 0 && sbs > 0)) return { hessian, inverse };
  const stretch = (1 + dot(y, hy) / sy) / sy;
  return {
    hessian: hessian.map((row, i) => row.map((value, j) => value + (y[i]! * y[j]!) / sy - (bs[i]! * bs[j]!) / sbs)),
    inverse: inverse.map((row, i) =>
      row.map((value, j) => value + stretch * s[i]! * s[j]! - (hy[i]! * s[j]! + s[i]! * hy[j]!) / sy),
    ),
  };
}

function moved(variables: readonly Variable[], x: Vector, step: Vector, length: number): Vector {
  return variables.map(({ min, max, size }, j) => {
    const value = clamped(x[j]! + length * step[j]! * size, min, max);
    return [min, max].find((bound) => Math.abs(value - bound) < 1e-12 * size) ?? value;
  });
}

/** Halves the step until it lowers the objective plus the weighed shortfalls. */
function* lineSearch(
  variables: readonly Variable[],
  model: Model,
  step: Vector,
  weights: ReadonlyMap<string, number>,
): Search<(Trial & { gain: number }) | undefined> {
  const strongest = Math.max(norm(model.slope), ...weights.values());
  // A constraint that the model does not know, or cannot see a way to meet, must not be given up lightly.
  const weightOf = (key: string) => weights.get(key) ?? 10 * strongest;
  const merit = ({ objective, constraints }: Sample) =>
    [...constraints].reduce(
      (sum, [key, constraint]) => sum + weightOf(key) * shortfallOf(aimed(constraint, model.gradients.get(key))),
      objective,
    );
  const before = merit(model.sample);
  const promised = Math.min(0, dot(model.slope, step) - (before - model.sample.objective));
  const longest = 2 * Math.max(1, largest(model.x.map((value, j) => value / variables[j]!.size)));
  for (let length = Math.min(1, longest / largest(step)), tries = 0; tries < 25; length /= tries++ < 4 ? 2 : 4) {
    const x = moved(variables, model.x, step, length);
    if (length * largest(step) < 1e-14) break;
    const sample = yield x;
    if (sample && merit(sample) < before + 1e-4 * length * promised) return { x, sample, gain: before - merit(sample) };
  }
  return undefined;
}

/** Newton's steps back onto the constraints, for a search that ended just outside them. */
function* restore(variables: readonly Variable[], from: Model): Search<void> {
  let model = from;
  for (let round = 0; round < 4 && !model.sample.feasible; round++) {
    const move = stepFrom(variables, model, diagonal(variables.length, 1), scaled(model.slope, 0));
    if (move?.part !== 1) return;
    const x = moved(variables, model.x, move.step, 1);
    const sample = yield x;
    if (!sample || sample.feasible) return;
    model = yield* modelAt(variables, x, sample);
  }
}

/** Sequential quadratic programming from the variables' starts, which finds a local optimum of a smooth problem. */
export function* sqp(variables: readonly Variable[]): Search<void> {
  const start = variables.map((variable) => variable.start);
  const first = yield start;
  if (!first || variables.length === 0) return;
  let model = yield* modelAt(variables, start, first);
  const fresh = () => plainCurvature(variables.length, 2 * norm(model.slope) || 1);
  let curvature = fresh();
  let weights = new Map<string, number>();
  for (let iteration = 0, isFresh = true, idle = 0; iteration < MOST_ITERATIONS && idle < 3; iteration++) {
    const move = stepFrom(variables, model, curvature.inverse, model.slope);
    if (move && largest(move.step) < 1e-10) break;
    const multipliers = move?.multipliers ?? new Map<string, number>();
    weights = new Map(
      [...multipliers].map(([key, own]) => [
        key,
        Math.max(1.2 * Math.abs(own), ((weights.get(key) ?? 0) + Math.abs(own)) / 2),
      ]),
    );
    const next = move && (yield* lineSearch(variables, model, move.step, weights));
    if (!next) {
      if (isFresh) break;
      [curvature, isFresh] = [fresh(), true];
      continue;
    }
    const previous = model;
    model = yield* modelAt(variables, next.x, next.sample);
    const shared = new Map([...multipliers].filter(([key]) => model.gradients.has(key)));
    const s = model.x.map((value, j) => (value - previous.x[j]!) / variables[j]!.size);
    curvature = updated(curvature, s, along(lagrangianSlope(model, shared), lagrangianSlope(previous, shared), -1));
    isFresh = false;
    idle = next.gain < 1e-12 * Math.abs(model.sample.objective) ? idle + 1 : 0;
  }
  yield* restore(variables, model);
}
