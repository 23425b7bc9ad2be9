import type { LoggedTrial } from '../../analysis/optimization/run.ts';

const MOST_POINTS = 1500;

/** What to plot of a run: every improvement, and an even sample of the other trials. Numbers stay SI. */
export function convergenceOf(trials: readonly LoggedTrial[]) {
  const stride = Math.ceil(trials.length / MOST_POINTS);
  const points: { number: number; best: number | null; trial: LoggedTrial }[] = [];
  let best: number | null = null;
  for (const [index, trial] of trials.entries()) {
    if (trial.improved && trial.feasible) best = trial.objective;
    if (trial.improved || index % stride === 0 || index === trials.length - 1)
      points.push({ number: index + 1, best, trial });
  }
  // A wild trial would flatten all the others into one line.
  const sorted = points.flatMap(({ trial }) => trial.objective ?? []).sort((a, b) => a - b);
  const bests = points.flatMap((point) => point.best ?? []);
  const usual = [sorted[sorted.length >> 2], sorted[(3 * sorted.length) >> 2], bests[0], bests.at(-1)].flatMap(
    (own) => own ?? [],
  );
  const [low, high] = [Math.min(...usual), Math.max(...usual)];
  const isUsual = (value: number) => low === high || Math.abs(value - (low + high) / 2) <= 2 * (high - low);
  const dots = (feasible: boolean) =>
    points.map(({ trial }) =>
      trial.feasible === feasible && trial.objective !== null && isUsual(trial.objective) ? trial.objective : null,
    );
  return {
    numbers: points.map(({ number }) => number),
    best: points.map((point) => point.best),
    feasible: dots(true),
    infeasible: dots(false),
  };
}
