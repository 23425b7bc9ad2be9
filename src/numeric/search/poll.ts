import { clamped } from '../vectors.ts';
import type { Vector } from '../vectors.ts';
import { isBetter, violationOf } from './problem.ts';
import type { Sample, Search, Trial, Variable } from './problem.ts';

/** In sizes of the variable. */
const SHORTEST = 1 / 256;
const LONGEST_ON_THE_FLAT = 64;
const LONGEST = 1e13;

/** Better by more than the noise in a measured solid. */
export function isClearlyBetter(sample: Sample | undefined, than: Sample): boolean {
  if (!sample || !isBetter(sample, than)) return false;
  if (!than.feasible) return sample.feasible || violationOf(sample) < 0.9 * violationOf(than);
  return than.objective - sample.objective > 1e-9 * Math.abs(than.objective);
}

/**
 * Tries each real variable both ways, in ever longer steps while things get no worse. Slopes say nothing on a
 * plateau or a saddle, and too little where a variable is far from its right size. Gives the best, if clearly better.
 */
export function* poll(variables: readonly Variable[], from: Trial): Search<Trial | undefined> {
  let best = from;
  for (const [j, { min, max, size, whole }] of variables.entries()) {
    for (const direction of whole ? [] : [1, -1]) {
      const origin = best;
      let last = origin.x[j]!;
      for (let reach = SHORTEST; reach < LONGEST; reach *= 4) {
        const x: Vector = origin.x.with(j, clamped(origin.x[j]! + direction * reach * size, min, max));
        if (x[j] === last && (last === min || last === max)) break;
        last = x[j]!;
        const sample = yield x;
        if (isBetter(sample, best.sample)) best = { x, sample: sample! };
        else if (isBetter(best.sample, sample) || reach >= LONGEST_ON_THE_FLAT) break;
      }
    }
  }
  return isClearlyBetter(best.sample, from.sample) ? best : undefined;
}
