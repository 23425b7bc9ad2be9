import { annealingSearch } from '../../numeric/search/annealing.ts';
import { localSearch } from '../../numeric/search/local.ts';
import { bestOf } from '../../numeric/search/problem.ts';
import type { Sample, Search, Variable } from '../../numeric/search/problem.ts';
import type { Vector } from '../../numeric/vectors.ts';
import type { Problem } from './optimization.ts';

/** How the last trial missed the target, and whether any feasible one has reached it. */
export interface Miss {
  signed: number;
  reached: boolean;
  everReached: boolean;
}

export const TARGET = 'target';

/** A target is first tried as one more equality, moving the design as little as may be. Failing that, it is neared. */
export function* searchFor(problem: Problem, variables: readonly Variable[], miss: Miss): Search<void> {
  const { goal, algorithm, maxUpdates, seed } = problem;
  if (goal === 'target' && algorithm === 'gradient') {
    const asEquality = ({ constraints, feasible }: Sample, x: Vector): Sample => ({
      objective: variables.reduce((sum, { start, size }, j) => sum + ((x[j]! - start) / size) ** 2, 0),
      constraints: new Map([...constraints, [TARGET, { value: miss.signed, equality: true }]]),
      feasible: feasible && miss.reached,
    });
    yield* bestOf(localSearch(variables, maxUpdates / 2, seed), asEquality);
    if (miss.everReached) return;
  }
  yield* (algorithm === 'annealing' ? annealingSearch : localSearch)(variables, maxUpdates, seed);
}
