import { counted } from '../../errors/counted.ts';
import { useView } from '../engine/use-view.ts';
import { headingOf, inColumn } from '../trials/columns.ts';
import { ExportButtons, TrialLog } from '../trials/trial-log.tsx';
import type { Log } from '../trials/trial-log.tsx';
import { VerdictBar } from '../trials/verdict-bar.tsx';
import type { Verdict } from '../trials/verdict-bar.tsx';
import { outcomeOf, shadeOf, summaryOf } from './findings.ts';
import { SweepPlot } from './sweep-plot.tsx';
import type { SweepRun } from './use-sweep.ts';

function verdictOf(run: SweepRun, running: boolean, isOutdated: boolean): Verdict {
  const { points, total } = run;
  const part =
    total === undefined ? 'the first point' : `${points.length.toLocaleString('en')} of ${counted(total, 'point')}`;
  if (running) return { tone: 'running', title: 'Sweeping', text: `At ${part}.` };
  if (isOutdated) return { tone: 'doubtful', title: 'Out of date', text: 'The design has changed since this sweep.' };
  const text = points.length > 0 ? summaryOf(run) : '';
  if (points.length !== total) return { tone: 'doubtful', title: `Stopped at ${part}`, text };
  return { tone: points.every(shadeOf) ? 'doubtful' : 'good', title: `Swept ${counted(total, 'point')}`, text };
}

interface SweepResultsProps {
  run: SweepRun;
  running: boolean;
  shown: boolean;
  refusal: string | undefined;
}

export function SweepResults({ run, running, shown, refusal }: SweepResultsProps) {
  const stamp = useView('stamp', shown ? {} : undefined);
  const { axes, output, points, total } = run;
  const columns = axes.some(({ path }) => path === output.path) ? axes : [...axes, output];
  const log: Log = {
    headings: ['Point', ...columns.map(headingOf), 'Checks'],
    total: points.length,
    rowAt(index) {
      const point = points[index]!;
      const values = [...point.values, ...point.outputs];
      return [index + 1, ...columns.map((column, j) => inColumn(values[j] ?? null, column)), outcomeOf(point)];
    },
  };
  const verdict = verdictOf(run, running, stamp !== undefined && stamp !== run.stamp);
  return (
    <>
      <VerdictBar verdict={refusal === undefined ? verdict : { tone: 'bad', title: 'Not swept', text: refusal }}>
        {running && <progress aria-label="Points swept" value={total && points.length} max={total} />}
        {!running && points.length > 0 && <ExportButtons name="Sweep" log={log} />}
      </VerdictBar>
      {points.length > 0 && (
        <div className="trial-results sweep-results">
          <div>
            <SweepPlot run={run} />
          </div>
          <TrialLog label="Points" log={log} />
        </div>
      )}
    </>
  );
}
