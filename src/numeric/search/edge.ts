import { clamped } from '../vectors.ts';
import type { Vector } from '../vectors.ts';
import { bestOf } from './problem.ts';
import type { Search, Trial, Variable } from './problem.ts';
import { sqp } from './sqp.ts';

/** As fractions of a variable's size: how near a failing trial must be to count as an edge, and how well that is placed. */
const NEAR = 1e-3;
const EXACT = 1e-8;

/** The variable that leads over an edge, and the sign of the way there. */
interface Crossing {
  readonly axis: number;
  readonly sign: number;
}

function* crossingAt(variables: readonly Variable[], x: Vector): Search<Crossing | undefined> {
  for (const [axis, { min, max, size, whole }] of variables.entries()) {
    for (const sign of whole ? [] : [1, -1]) {
      const value = clamped(x[axis]! + sign * NEAR * size, min, max);
      if (value !== x[axis] && !(yield x.with(axis, value))) return { axis, sign };
    }
  }
  return undefined;
}

/** The last trial that works on a line across the edge: found by growing steps, and then by halving. */
function* lastBeforeEdge(
  { min, max, size }: Variable,
  { axis, sign }: Crossing,
  from: Vector,
): Search<Trial | undefined> {
  let good: Trial | undefined;
  let bad: number | undefined;
  for (let value = from[axis]!, reach = 0.1 * NEAR * size; reach < 1e3 * size;) {
    const x = from.with(axis, value);
    const sample = yield x;
    if (sample) good = { x, sample };
    else bad = value;
    if (good && bad !== undefined) {
      if (Math.abs(bad - good.x[axis]!) <= EXACT * Math.max(size, Math.abs(bad))) break;
      value = (good.x[axis]! + bad) / 2;
    } else {
      const next = clamped(value + (good ? sign : -sign) * reach, min, max);
      if (next === value) break;
      [value, reach] = [next, 8 * reach];
    }
  }
  return good;
}

/**
 * Trials that fail, such as solids that cannot be built, are a constraint without a gradient. If `from` lies against
 * one, this holds one variable on that edge and optimises the others along it. Gives the best trial that it made.
 */
export function* slideAlongEdge(variables: readonly Variable[], from: Trial): Search<Trial | undefined> {
  const real = [...variables.keys()].filter((j) => !variables[j]!.whole);
  const crossing = real.length > 1 ? yield* crossingAt(variables, from.x) : undefined;
  if (!crossing) return undefined;
  const others = real.filter((j) => j !== crossing.axis);
  function* onEdge(along: Crossing): Search<void> {
    const search = sqp(others.map((j) => ({ ...variables[j]!, start: from.x[j]! })));
    let last = from.x;
    for (let step = search.next(); !step.done;) {
      const { value } = step;
      const trial = yield* lastBeforeEdge(
        variables[along.axis]!,
        along,
        last.map((held, j) => value[others.indexOf(j)] ?? held),
      );
      last = trial?.x ?? last;
      step = search.next(trial?.sample);
    }
  }
  return yield* bestOf(onEdge(crossing));
}
