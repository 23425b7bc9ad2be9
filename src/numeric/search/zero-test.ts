import type { Vector } from '../vectors.ts';
import type { Variable } from './problem.ts';

/** Some results at a point, by name, each scaled to have been about 1 at the start. Nothing if the trial fails. */
export type Measure = (x: Vector) => ReadonlyMap<string, number> | undefined;

const STEP = 1e-4;

/**
 * Judges whether a result is as good as 0, which gives it no size to be compared with. It is, if a change of the
 * variables by `precision` would cancel it. Its size at the start would not do: from far enough, anything is small.
 */
export class ZeroTest {
  private at: Vector | undefined;
  private reaches = new Map<string, number>();

  constructor(
    private readonly variables: readonly Variable[],
    private readonly precision: number,
  ) {}

  passes(key: string, value: number, x: Vector, measure: Measure): boolean {
    if (value === 0) return true;
    const { at, precision } = this;
    const isClose = Math.abs(value) <= Math.max(1e-3, 10 * precision) * Math.max(1, this.reaches.get(key) ?? 0);
    if (at && !isClose) return false;
    if (!at || x.some((own, j) => Math.abs(own - at[j]!) > 0.1 * this.sizeAt(at, j))) this.survey(x, measure);
    return Math.abs(value) <= precision * (this.reaches.get(key) ?? 0);
  }

  private sizeAt(x: Vector, j: number): number {
    return Math.max(Math.abs(x[j]!), this.variables[j]!.leastSize);
  }

  private survey(x: Vector, measure: Measure): void {
    const reaches = new Map<string, number>();
    for (const [j, { min, max, whole }] of this.variables.entries()) {
      const size = this.sizeAt(x, j);
      const ends = [Math.max(min, x[j]! - STEP * size), Math.min(max, x[j]! + STEP * size)] as const;
      if (whole || ends[0] === ends[1]) continue;
      const [low, high] = ends.map((end) => measure(x.with(j, end)) ?? measure(x));
      for (const [key, value] of low ?? []) {
        const slope = Math.abs((high?.get(key) ?? value) - value) / (ends[1] - ends[0]);
        reaches.set(key, (reaches.get(key) ?? 0) + slope * size);
      }
    }
    [this.at, this.reaches] = [x, reaches];
  }
}
