import { create } from 'zustand';
import type { LoggedTrial, OptimizationResult } from '../../analysis/optimization/run.ts';
import type { RunPlan } from '../../worker/solvers/optimization.ts';
import { engine } from '../engine/engine.ts';
import { reasonOf } from '../messages/message-log.ts';

const DRAW_MILLISECONDS = 100;

export interface Run {
  readonly plan: RunPlan;
  readonly controller: AbortController;
  readonly trials: readonly LoggedTrial[];
  readonly result?: OptimizationResult;
  readonly refusal?: string;
  /** The state of the document as the run left it. */
  readonly stamp?: string;
}

/** The last run of each optimisation, which outlives its editor. */
const useRuns = create<Record<string, Run | undefined>>(() => ({}));
const keyOf = (document: number, node: string | undefined) => `${document} ${node ?? ''}`;

export const useRun = (document: number, node: string | undefined) => useRuns((runs) => runs[keyOf(document, node)]);
export const isRunning = (run: Run | undefined) => run !== undefined && !run.result && run.refusal === undefined;

export async function startRun(document: number, id: string): Promise<void> {
  const key = keyOf(document, id);
  const plan = await engine.query('runPlan', { id });
  if (!plan || isRunning(useRuns.getState()[key])) return;
  let run: Run = { plan, controller: new AbortController(), trials: [] };
  const change = (changes: Partial<Run>) => useRuns.setState({ [key]: (run = { ...run, ...changes }) });
  change({});
  // Reports that pile up while the page is busy are drawn together.
  let waiting: LoggedTrial[] = [];
  function gather(news: readonly LoggedTrial[]) {
    if (waiting.length === 0) setTimeout(draw, DRAW_MILLISECONDS);
    waiting = waiting.concat(news);
  }
  function draw() {
    if (!run.result) change({ trials: run.trials.concat(waiting) });
    waiting = [];
  }
  try {
    const { result } = await engine.run(
      { op: 'optimization.run', target: plan.path },
      {
        signal: run.controller.signal,
        onProgress: ({ news }) => gather(news as LoggedTrial[]),
      },
    );
    change({ result, trials: result.trials, stamp: await engine.query('stamp', {}) });
  } catch (error) {
    change({ refusal: reasonOf(error) });
  }
}
