import { Target } from 'lucide-react';
import type { LoggedTrial } from '../../analysis/optimization/run.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { announceError } from '../messages/message-log.ts';
import { headingOf, inColumn } from '../trials/columns.ts';
import { ExportButtons, TrialLog } from '../trials/trial-log.tsx';
import type { Log } from '../trials/trial-log.tsx';
import { VerdictBar } from '../trials/verdict-bar.tsx';
import { Button } from '../widgets/button.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import LineChart from '../widgets/line-chart.tsx';
import { convergenceOf } from './convergence.ts';
import { isRunning } from './runs.ts';
import type { Run } from './runs.ts';
import { verdictOf } from './verdict.ts';

function outcomeOf({ failure, feasible, improved }: LoggedTrial): string {
  if (failure !== undefined) return `Failed: ${failure}`;
  return feasible ? (improved ? 'Best so far' : 'Feasible') : 'Infeasible';
}

/** The verdict, the plot and the log of an optimisation's last run. */
export function RunView({ run, path, shown }: { run: Run | undefined; path: string | undefined; shown: boolean }) {
  const stamp = useView('stamp', shown ? {} : undefined);
  if (!run) {
    return (
      <EmptyState icon={Target} title="Not run yet">
        Run plots the search here, and logs every trial.
      </EmptyState>
    );
  }
  const { plan, trials, result } = run;
  const objective = plan.objective ?? { path: 'Objective', unit: '' };
  // The objective may be a free parameter itself.
  const ownColumn = plan.free.every((free) => free.path !== objective.path);
  const log: Log = {
    headings: ['Trial', ...(ownColumn ? [objective, ...plan.free] : plan.free).map(headingOf), 'Outcome'],
    total: trials.length,
    rowAt(index) {
      const trial = trials[index]!;
      const values = trial.values.map((value, j) => inColumn(value, plan.free[j]!));
      return [index + 1, ...(ownColumn ? [inColumn(trial.objective, objective)] : []), ...values, outcomeOf(trial)];
    },
  };
  const best = trials.findLastIndex(({ improved, feasible }) => improved && feasible);
  const isOutdated = result !== undefined && stamp !== undefined && stamp !== run.stamp;
  const verdict = verdictOf(run);
  const values = Object.fromEntries(trials[best]?.values.map((value, j) => [plan.free[j]!.path, value]) ?? []);
  const plotted = convergenceOf(trials);
  const converted = (numbers: readonly (number | null)[]) => numbers.map((number) => inColumn(number, objective));
  return (
    <>
      <VerdictBar
        verdict={isOutdated ? { ...verdict, text: `${verdict.text} The design has changed since.` } : verdict}
      >
        {path && best >= 0 && (isOutdated || run.refusal !== undefined) && (
          <Button
            onClick={() => void engine.run({ op: 'optimization.apply', target: path, values }).catch(announceError)}
          >
            Use the best trial
          </Button>
        )}
        {!isRunning(run) && trials.length > 0 && <ExportButtons name={`${plan.name} trials`} log={log} />}
      </VerdictBar>
      {trials.length > 0 && (
        <div className="trial-results">
          <div>
            <LineChart
              x={{ label: 'trial', values: plotted.numbers, whole: true }}
              caption={`${headingOf(objective)} by trial:  — best so far  ● feasible  ○ infeasible`}
              lines={[
                { label: 'best', values: converted(plotted.best), look: 'steps' },
                { label: 'feasible', values: converted(plotted.feasible), look: 'dots' },
                { label: 'infeasible', values: converted(plotted.infeasible), look: 'rings' },
              ]}
            />
          </div>
          <TrialLog label="Trials" log={log} current={best < 0 ? result?.best : best} />
        </div>
      )}
    </>
  );
}
