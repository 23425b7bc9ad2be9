import type { SweepPoint } from '../../analysis/optimization/sweep.ts';
import { counted } from '../../errors/counted.ts';
import { shortPath } from '../nodes/short-path.ts';
import { quantityText } from '../trials/columns.ts';
import type { Shade } from '../widgets/plot-style.ts';
import type { SweepRun } from './use-sweep.ts';

const MOST_STRETCHES = 3;

export function shadeOf({ failed, unchecked, failure, outputs }: SweepPoint): Shade | undefined {
  if (failure !== undefined || outputs[0] === null) return 'unknown';
  return failed.length > 0 ? 'failed' : unchecked.length > 0 ? 'unknown' : undefined;
}

export function outcomeOf({ failed, unchecked, failure }: SweepPoint): string {
  if (failure !== undefined) return `Not computed: ${failure}`;
  const naming = (lead: string, paths: readonly string[]) =>
    paths.length > 0 ? `${lead} ${paths.map(shortPath).join(', ')}` : [];
  return [naming('Fails', failed), naming('Could not run', unchecked)].flat().join('. ') || 'No check fails';
}

/** The first and last position of each run of neighbours that pass a test. */
export function stretchesOf(points: readonly SweepPoint[], test: (point: SweepPoint) => boolean): [number, number][] {
  const stretches: [number, number][] = [];
  points.forEach((point, i) => {
    const last = stretches.at(-1);
    if (!test(point)) return;
    if (last?.[1] === i - 1) last[1] = i;
    else stretches.push([i, i]);
  });
  return stretches;
}

/** What the shading shows, in words. */
export function summaryOf({ axes, points }: SweepRun): string {
  function where(test: (point: SweepPoint) => boolean): string {
    const stretches = stretchesOf(points, test);
    if (axes.length > 1 || stretches.length > MOST_STRETCHES)
      return `at ${counted(points.filter(test).length, 'point')}`;
    const at = (i: number) => quantityText(points[i]!.values[0]!, axes[0]!);
    return stretches
      .map(([first, last]) => (first === last ? `at ${at(first)}` : `from ${at(first)} to ${at(last)}`))
      .join(' and ');
  }
  const checks = [...new Set(points.flatMap(({ failed }) => failed))];
  const isUnknown = (point: SweepPoint) => shadeOf(point) === 'unknown';
  const sentences = [
    ...checks.map((check) => `${shortPath(check)} fails ${where(({ failed }) => failed.includes(check))}.`),
    ...(points.some(isUnknown) ? [`The design could not be computed or checked ${where(isUnknown)}.`] : []),
  ];
  return sentences.join(' ') || 'No check that the sweep affects fails.';
}
