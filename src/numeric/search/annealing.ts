import { seededRandom } from '../random.ts';
import { clamped } from '../vectors.ts';
import type { Vector } from '../vectors.ts';
import { isCountable, localSearch, patternSearch, polish } from './local.ts';
import { bestOf, randomPoint, violationOf } from './problem.ts';
import type { Sample, Search, Trial, Variable } from './problem.ts';

/** The last temperature, as a fraction of the first. */
const COLDEST = 1e-4;

/** Ingber's distribution: mostly as small as the temperature, yet with a jump across the whole range now and then. */
function jump(variable: Variable, value: number, temperature: number, random: () => number): number {
  const { min, max, size, whole } = variable;
  const range = Number.isFinite(max - min) ? max - min : 10 * Math.max(size, Math.abs(value));
  const draw = 2 * random() - 1;
  const length = range * temperature * ((1 + 1 / temperature) ** Math.abs(draw) - 1);
  const step = Math.sign(draw) * (whole ? Math.ceil(length) : length);
  return clamped(value + (value + step < min || value + step > max ? -step : step), min, max);
}

function* anneal(variables: readonly Variable[], trials: number, random: () => number): Search<void> {
  const scouts: Trial[] = [];
  const scouting = Math.ceil(trials / 10);
  for (let i = 0; i < scouting; i++) {
    const x = i === 0 ? variables.map(({ start }) => start) : randomPoint(variables, random, 5);
    const sample = yield x;
    if (sample) scouts.push({ x, sample });
  }
  const objectives = scouts.map(({ sample }) => sample.objective).sort((a, b) => a - b);
  // The gap between the best and the middle scout is the size of the hills that must be climbed at first.
  const hills = objectives[objectives.length >> 1]! - objectives[0]! || 1;
  // Constraints count for more as it cools, so that it may cross them early and must meet them late.
  const energy = (sample: Sample, temperature: number) =>
    sample.objective / hills + (10 * violationOf(sample)) / temperature ** 0.25;
  let current = scouts.sort((a, b) => energy(a.sample, 1) - energy(b.sample, 1))[0];
  for (let i = scouting; i < trials; i++) {
    const temperature = COLDEST ** ((i - scouting) / (trials - scouting));
    const only = random() < 0.6 ? Math.floor(random() * variables.length) : undefined;
    const x: Vector =
      current?.x.map((value, j) =>
        (only ?? j) === j ? jump(variables[j]!, value, Math.sqrt(temperature), random) : value,
      ) ?? randomPoint(variables, random, 5);
    const sample = yield x;
    if (!sample) continue;
    const rise = current ? energy(sample, temperature) - energy(current.sample, temperature) : 0;
    if (random() < Math.exp(-rise / (0.2 * temperature))) current = { x, sample };
  }
}

/** Simulated annealing over the whole range, and then the gradient method from the best that it found. */
export function* annealingSearch(variables: readonly Variable[], budget: number, seed: number): Search<void> {
  if (variables.every(({ whole }) => whole) && isCountable(variables, budget))
    return yield* localSearch(variables, budget, seed);
  const trials = Math.min(Math.ceil(0.75 * budget), 800 * variables.length);
  const best = yield* bestOf(anneal(variables, trials, seededRandom(seed)));
  const refined = best && (yield* patternSearch(variables, best.x));
  if (refined) yield* polish(variables, refined);
}
