import { Crosshair, FlaskConical } from 'lucide-react';
import type { RankedInput } from '../../worker/analysis/inspection.ts';
import { useQuery } from '../engine/use-query.ts';
import { NodeLink } from '../nodes/node-link.tsx';
import { useSelection } from '../nodes/selection.ts';
import { shortPath } from '../nodes/short-path.ts';
import { markOf, StatusMark } from '../nodes/status-mark.tsx';
import { Button } from '../widgets/button.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import { MoreRows, PlainTable } from '../widgets/plain-table.tsx';
import { GoalSeek } from './goal-seek.tsx';
import { InspectorTools } from './inspector-frame.tsx';
import { sendToWhatIf } from './what-if-state.ts';

const EFFECT = new Intl.NumberFormat('en', { maximumSignificantDigits: 3, signDisplay: 'exceptZero' });

function InputRow({ input: { node, text, locked, trial }, greatest }: { input: RankedInput; greatest: number }) {
  return (
    <tr>
      <th scope="row">
        <NodeLink node={node} text={shortPath(node.path)} />
      </th>
      <td>{text}</td>
      <td>
        {trial && (
          <span className="effect">
            <span className="effect-bar" aria-hidden>
              <span style={{ width: `${(100 * Math.abs(trial.effect)) / greatest}%` }} />
            </span>
            {trial.effect === 0 ? <span className="muted">None found</span> : EFFECT.format(trial.effect)}
          </span>
        )}
      </td>
      <td className="muted">{trial ? `${trial.input} gives ${trial.result}` : 'Not measured'}</td>
      <td>
        {locked ? (
          <span className="muted">Locked</span>
        ) : (
          <Button icon={FlaskConical} aria-label={`What if ${node.path}`} onClick={() => sendToWhatIf(node.id)}>
            What if
          </Button>
        )}
      </td>
    </tr>
  );
}

/** The free inputs behind the selected result, the most telling first. */
export function HowTo() {
  const { answer, busy } = useQuery('howTo', { id: useSelection((state) => state.selected) });
  if (!answer || 'refusal' in answer) {
    return (
      <EmptyState icon={Crosshair} title={busy ? 'Measuring…' : 'How to change a result'}>
        {busy
          ? 'Each free input is being tried in turn. Where that rebuilds a solid it takes a while, and Stop ends it.'
          : (answer?.refusal ?? 'Select a parameter or a check to rank the free inputs behind it by their effect.')}
      </EmptyState>
    );
  }
  const { target, inputs, total } = answer;
  const greatest = Math.max(...inputs.map(({ trial }) => Math.abs(trial?.effect ?? 0))) || 1;
  return (
    <>
      <InspectorTools>
        <NodeLink node={target} text={shortPath(target.path)} />
        {target.value?.text ?? <StatusMark mark={markOf(target)} withText />}
        <span className="muted clipped spacer">
          {busy
            ? 'Measuring…'
            : `An effect of +2 would mean that 1% more of the input gives 2% more ${target.value ? 'of this' : 'margin'}.`}
        </span>
      </InspectorTools>
      {target.value?.number && <GoalSeek key={target.id} target={target} inputs={inputs} />}
      <div className="pane-body inspector-answer" aria-busy={busy}>
        <PlainTable label="Inputs" columns={['Free input', 'Value', 'Effect', 'Trial', 'Try it']}>
          {inputs.map((input) => (
            <InputRow key={input.node.id} input={input} greatest={greatest} />
          ))}
        </PlainTable>
        {total === 0 && <p className="more-rows muted">No free parameter leads to it. Edit its relation instead.</p>}
        <MoreRows count={total - inputs.length} />
      </div>
    </>
  );
}
