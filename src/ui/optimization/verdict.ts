import type { OptimizationResult } from '../../analysis/optimization/run.ts';
import { counted } from '../../errors/counted.ts';
import { quantityText } from '../trials/columns.ts';
import type { Verdict } from '../trials/verdict-bar.tsx';
import type { Run } from './runs.ts';

const EARLY_ENDINGS: Readonly<Record<Exclude<OptimizationResult['ending'], 'converged'>, string>> = {
  stopped: 'It was stopped',
  maxUpdates: 'It reached its limit of trials',
  maxUpdatesWithoutImprovement: 'It reached its limit of trials without improvement',
  maxMinutes: 'It reached its time limit',
};

export function verdictOf({ plan, trials, result, refusal }: Omit<Run, 'controller'>): Verdict {
  if (refusal !== undefined) return { tone: 'bad', title: 'No result', text: refusal };
  const objective = plan.objective ?? { path: '', unit: '' };
  const show = (value: number | null | undefined) => quantityText(value ?? null, objective);
  const made = counted(trials.length, 'trial');
  if (!result) {
    const best = trials.findLast(({ improved, feasible }) => improved && feasible);
    const found = best ? `The best ${objective.path} so far is ${show(best.objective)}.` : 'None is feasible yet.';
    return { tone: 'running', title: 'Running', text: `${made}. ${found}` };
  }
  const { feasible, ending, reached, unmet } = result;
  const early = ending === 'converged' ? '' : `${EARLY_ENDINGS[ending]} after ${made}. `;
  if (!feasible) {
    const cause = result.objective === null ? 'No trial could be computed:' : 'The nearest trial breaks';
    const text = `${early}Nothing was changed. ${cause} ${unmet.join('; ').replace(/\.$/, '')}.`;
    return { tone: 'bad', title: 'No feasible design found', text };
  }
  const value = `${objective.path} = ${show(result.objective)}`;
  if (reached) return { tone: 'good', title: 'Target reached', text: `${value}, in ${made}.` };
  if (reached === false) {
    return {
      tone: 'doubtful',
      title: 'Target missed',
      text: `${early}The nearest to ${show(plan.value)} was kept: ${value}.`,
    };
  }
  if (early) return { tone: 'doubtful', title: 'Ended early', text: `${early}The best so far was kept: ${value}.` };
  const scope = plan.algorithm === 'gradient' ? 'It is a local optimum' : 'It is the best that annealing found';
  const failures = trials.filter(({ failure }) => failure !== undefined).length;
  const caution = failures > 0 ? `, and ${counted(failures, 'trial')} that failed may hide a better one` : '';
  return { tone: 'good', title: 'Converged', text: `${value}, in ${made}. ${scope}${caution}.` };
}
