import type { Vector } from '../vectors.ts';

export interface Variable {
  readonly start: number;
  /** Either may be infinite. */
  readonly min: number;
  readonly max: number;
  /** A change that is neither tiny nor huge for it. */
  readonly size: number;
  /** Its size when it comes to lie near 0. */
  readonly leastSize: number;
  /** It takes only whole numbers. */
  readonly whole: boolean;
}

export interface Constraint {
  /** About 1 in size. It must be 0, or for an inequality 0 or more. */
  readonly value: number;
  readonly equality: boolean;
}

/** The outcome of one trial. Which constraints there are may differ from point to point. */
export interface Sample {
  /** To be minimised. */
  readonly objective: number;
  readonly constraints: ReadonlyMap<string, Constraint>;
  readonly feasible: boolean;
}

export interface Trial {
  readonly x: Vector;
  readonly sample: Sample;
}

/**
 * A search yields each point that it wants tried, and is given the sample there, or nothing if the trial failed.
 * So whoever drives it can pause, report or stop between any two trials.
 */
export type Search<Result> = Generator<Vector, Result, Sample | undefined>;

export const shortfallOf = ({ value, equality }: Constraint) => (equality ? Math.abs(value) : Math.max(0, -value));

export function violationOf({ feasible, constraints }: Sample): number {
  return feasible ? 0 : [...constraints.values()].reduce((sum, constraint) => sum + shortfallOf(constraint), 0);
}

export function isBetter(sample: Sample | undefined, than: Sample | undefined): boolean {
  if (!sample || !than) return sample !== undefined;
  if (sample.feasible !== than.feasible) return sample.feasible;
  return sample.feasible ? sample.objective < than.objective : violationOf(sample) < violationOf(than);
}

/** Runs a search, and gives the best trial that it made. `change` alters the samples that the search sees. */
export function* bestOf(
  search: Search<unknown>,
  change?: (sample: Sample, x: Vector) => Sample,
): Search<Trial | undefined> {
  let best: Trial | undefined;
  for (let step = search.next(); !step.done;) {
    const x = step.value;
    const sample = yield x;
    if (isBetter(sample, best?.sample)) best = { x, sample: sample! };
    step = search.next(sample && change ? change(sample, x) : sample);
  }
  return best;
}

/** A point anywhere in the bounds. Without them, it lies within `spread` sizes of the start. */
export function randomPoint(variables: readonly Variable[], random: () => number, spread: number): number[] {
  return variables.map(({ start, min, max, size, whole }) => {
    const bounded = Number.isFinite(max - min);
    const [low, high] = bounded
      ? [min, max]
      : [Math.max(min, start - spread * size), Math.min(max, start + spread * size)];
    return whole
      ? Math.ceil(low) + Math.floor(random() * (Math.floor(high) - Math.ceil(low) + 1))
      : low + random() * (high - low);
  });
}
