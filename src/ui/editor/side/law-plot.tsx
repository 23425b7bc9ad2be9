import { useState } from 'react';
import type { Script } from '../../../worker/views/script.ts';
import { useView } from '../../engine/use-view.ts';
import { onDemand } from '../../widgets/on-demand.tsx';

const LineChart = onDemand(() => import('../../widgets/line-chart.tsx'));

/** The draft of a law, drawn as it is typed. */
export function LawPlot({ script }: { script: Script }) {
  const [typed, setTyped] = useState({ from: '0', to: '1' });
  const [from, to] = [parseFloat(typed.from), parseFloat(typed.to)];
  const valid = from < to && Number.isFinite(to - from);
  const drawn = useView('lawCurve', valid ? { ...script, from, to } : undefined);
  const curve = valid ? drawn : { reason: 'Give a range that runs from a smaller number to a larger one.' };
  const { input = '', output = '' } = script.header ?? {};
  return (
    <div className="law-plot">
      <div className="law-range">
        {(['from', 'to'] as const).map((end) => (
          <label key={end}>
            <span className="muted clipped">{`${input} ${end}`}</span>
            <input
              className="input"
              type="number"
              step="any"
              aria-invalid={!valid}
              value={typed[end]}
              onChange={({ target }) => setTyped({ ...typed, [end]: target.value })}
            />
          </label>
        ))}
      </div>
      {curve && 'reason' in curve && <p className="muted">{curve.reason}</p>}
      {curve && 'x' in curve && (
        <LineChart x={{ label: input, values: curve.x }} lines={[{ label: output, values: curve.y }]} />
      )}
    </div>
  );
}
