import { seededRandom } from '../random.ts';
import { clamped } from '../vectors.ts';
import type { Vector } from '../vectors.ts';
import { slideAlongEdge } from './edge.ts';
import { isClearlyBetter, poll } from './poll.ts';
import { bestOf, isBetter, randomPoint } from './problem.ts';
import type { Search, Trial, Variable } from './problem.ts';
import { sqp } from './sqp.ts';

const RESTARTS = 6;
const MOST_POLLS = 40;
/** So many sizes from its start, a variable is taken to be on its way to infinity. */
export const RUNAWAY = 1e12;

/** Optimises the real variables from a point, with the whole ones held. */
function* refine(variables: readonly Variable[], from: Vector): Search<Trial | undefined> {
  const real = [...variables.keys()].filter((j) => !variables[j]!.whole);
  const search = sqp(real.map((j) => ({ ...variables[j]!, start: from[j]! })));
  function* inAllVariables(): Search<void> {
    for (let step = search.next(); !step.done;) {
      const { value } = step;
      step = search.next(yield from.map((held, j) => value[real.indexOf(j)] ?? held));
    }
  }
  return yield* bestOf(inAllVariables());
}

function* everyCombination(variables: readonly Variable[], from: Vector, j = 0): Generator<Vector> {
  const variable = variables[j];
  if (!variable) yield from;
  else if (!variable.whole) yield* everyCombination(variables, from, j + 1);
  else
    for (let value = variable.min; value <= variable.max; value++)
      yield* everyCombination(variables, from.with(j, value), j + 1);
}

/** One whole variable moved by `reach`, or two together, which lets a search slide along a constraint. */
function* neighbours(variables: readonly Variable[], x: Vector, reach: number): Generator<Vector> {
  const moves = variables.flatMap(({ whole }, j) => (whole ? [reach, -reach].map((by) => ({ j, by })) : []));
  const shifted = (from: Vector, j: number, by: number) =>
    from.with(j, clamped(from[j]! + by, variables[j]!.min, variables[j]!.max));
  for (const { j, by } of moves) yield shifted(x, j, by);
  for (const a of moves) {
    for (const b of moves.filter(({ j }) => j !== a.j))
      for (const ratio of [1, 2]) yield shifted(shifted(x, a.j, a.by), b.j, ratio * b.by);
  }
  // Where a trial is cheap, the last look takes in trades such as four of one for five of another.
  const widest = reach === 1 && variables.every(({ whole }) => whole) ? Math.floor(24 / variables.length) : 0;
  for (let far = 3; far <= widest; far++) {
    for (const a of moves) {
      for (const b of moves.filter(({ j }) => j !== a.j))
        for (let near = 1; near < far; near++) yield shifted(shifted(x, a.j, far * a.by), b.j, near * b.by);
    }
  }
}

export function* patternSearch(variables: readonly Variable[], from: Vector): Search<Trial | undefined> {
  const keyOf = (x: Vector) => x.filter((_, j) => variables[j]!.whole).join();
  const tried = new Set([keyOf(from)]);
  let best = yield* refine(variables, from);
  const widest = Math.max(0, ...variables.filter(({ whole }) => whole).map(({ size }) => size));
  for (let reach = Math.ceil(widest / 2), successes = 0; reach >= 1;) {
    const before = best;
    for (const x of neighbours(variables, best?.x ?? from, reach)) {
      if (tried.has(keyOf(x))) continue;
      tried.add(keyOf(x));
      const trial = yield* refine(variables, x);
      if (!isBetter(trial?.sample, best?.sample)) continue;
      best = trial;
      break;
    }
    successes = best === before ? 0 : successes + 1;
    if (successes === 0) reach = Math.floor(reach / 2);
    else if (successes > 2 && reach < 1e13) reach *= 2;
  }
  return best;
}

/** Goes on from where a search ended, for as long as a poll, an edge or sizes that suit that point lead further. */
export function* polish(variables: readonly Variable[], from: Trial): Search<void> {
  let [best, sized] = [from, variables];
  for (let round = 0; round < MOST_POLLS; round++) {
    const { x } = best;
    const before = sized;
    sized = before.map((variable, j) => {
      const size = Math.min(Math.max(Math.abs(x[j]!), variable.leastSize), variable.max - variable.min);
      return variable.whole || !(Math.abs(Math.log10(size / variable.size)) > 2) || size === 0
        ? variable
        : { ...variable, size };
    });
    if (x.some((value, j) => Math.abs(value - variables[j]!.start) > RUNAWAY * variables[j]!.size)) return;
    const resized = sized.some((variable, j) => variable !== before[j]) ? yield* refine(sized, x) : undefined;
    if (resized && isClearlyBetter(resized.sample, best.sample)) {
      best = resized;
      continue;
    }
    const further: Trial | undefined = (yield* poll(sized, best)) ?? (yield* slideAlongEdge(sized, best));
    if (!further || !isClearlyBetter(further.sample, best.sample)) return;
    best = (yield* refine(sized, further.x)) ?? further;
  }
}

/** Whether whole variables have few enough combinations to try them all. Real ones make each some fifty times dearer. */
export function isCountable(variables: readonly Variable[], budget: number): boolean {
  const combinations = variables.reduce((count, { whole, min, max }) => (whole ? count * (max - min + 1) : count), 1);
  const real = variables.filter(({ whole }) => !whole).length;
  return variables.length > real && combinations * (real === 0 ? 1 : 60 * real) <= budget / 4;
}

/**
 * The gradient method: SQP on the real variables, inside a search over the whole ones. It starts again from seeded
 * points while it finds nothing feasible, and once if it could not move at all.
 */
export function* localSearch(variables: readonly Variable[], budget: number, seed: number): Search<void> {
  const start = variables.map((variable) => variable.start);
  if (isCountable(variables, budget)) {
    yield start;
    let found: Trial | undefined;
    for (const x of everyCombination(variables, start)) {
      const trial = yield* refine(variables, x);
      if (isBetter(trial?.sample, found?.sample)) found = trial;
    }
    if (found) yield* polish(variables, found);
    return;
  }
  const random = seededRandom(seed);
  let best = yield* patternSearch(variables, start);
  const isStuck = best?.x.every((value, j) => Math.abs(value - start[j]!) < 1e-3 * variables[j]!.size);
  for (let restart = 0; restart < RESTARTS && (!best?.sample.feasible || (restart === 0 && isStuck)); restart++) {
    const trial = yield* patternSearch(variables, randomPoint(variables, random, 2 ** restart));
    if (isBetter(trial?.sample, best?.sample)) best = trial;
  }
  if (best) yield* polish(variables, best);
}
