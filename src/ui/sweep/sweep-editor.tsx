import { ChartArea, Play, Plus, Square, X } from 'lucide-react';
import type { SyntheticEvent } from 'react';
import { closeEditor, enlargeForCurrentTab } from '../dock/dock-state.ts';
import type { EditorProps } from '../dock/editors.ts';
import { useKeptEdits } from '../documents/drafts.ts';
import { useView } from '../engine/use-view.ts';
import { PathInput } from '../trials/path-input.tsx';
import { VerdictBar } from '../trials/verdict-bar.tsx';
import { Button, IconButton } from '../widgets/button.tsx';
import { DraftInput } from '../widgets/draft-input.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import { SweepResults } from './sweep-results.tsx';
import './sweep.css';
import { useSweep, usualCount } from './use-sweep.ts';
import type { AxisFields, SweepFields } from './use-sweep.ts';

const BLANK: AxisFields = { parameter: '', min: '', max: '', count: '' };

interface AxisInputsProps {
  number: number;
  of: number;
  axis: AxisFields;
  shown: boolean;
  onChange: (axis: AxisFields) => void;
}

/** What is left blank takes the value that shows in grey. */
function AxisInputs({ number, of, axis, shown, onChange }: AxisInputsProps) {
  const answer = useView('parameterFacts', shown ? { path: axis.parameter } : undefined);
  const facts = answer && 'path' in answer ? answer : undefined;
  const field = (key: 'min' | 'max' | 'count', text: string, placeholder: string | undefined) => (
    <label>
      {text}
      <DraftInput
        className={key === 'count' ? 'count-input' : 'short-input'}
        label={`Parameter ${number} ${text}`}
        placeholder={placeholder}
        value={axis[key]}
        onChange={(typed) => onChange({ ...axis, [key]: typed })}
      />
    </label>
  );
  return (
    <>
      <label>
        <span className="sweep-lead">{number === 1 ? 'over' : 'and'}</span>
        <PathInput
          label={`Parameter ${number}`}
          suiting="free"
          placeholder="A free parameter"
          value={axis.parameter}
          onChange={(parameter) => onChange({ ...BLANK, count: axis.count, parameter })}
        />
      </label>
      {facts?.choices ? (
        <span className="muted">{`at its ${facts.choices} values`}</span>
      ) : (
        <>
          {field('min', 'from', facts?.around?.[0])}
          {field('max', 'to', facts?.around?.[1])}
          {field('count', 'points', String(usualCount(of)))}
        </>
      )}
    </>
  );
}

export default function SweepEditor({ tab, shown }: EditorProps) {
  const selected = useView('startingPaths', shown ? { id: tab.target } : undefined);
  const [edits, setEdits] = useKeptEdits<SweepFields>();
  const fields: SweepFields = {
    output: selected?.result ?? '',
    axes: [{ ...BLANK, parameter: selected?.free ?? '' }],
    ...edits,
  };
  const { axes } = fields;
  const edit = (change: Partial<SweepFields>) => setEdits({ ...edits, ...change });
  const { run, refusal, start, stop } = useSweep();

  function onSubmit(event: SyntheticEvent) {
    event.preventDefault();
    if (stop) return;
    // The part does not change, and the first plot needs its room.
    if (!run) enlargeForCurrentTab();
    start(fields);
  }

  return (
    <div className="pane">
      <form className="pane-bar sweep-form" aria-label="Sweep" onSubmit={onSubmit}>
        <label>
          Plot
          <PathInput
            label="Plot"
            suiting="result"
            placeholder="A computed value"
            value={fields.output}
            onChange={(output) => edit({ output })}
          />
        </label>
        <div className="sweep-axes">
          {axes.map((axis, index) => (
            <div key={index}>
              <AxisInputs
                number={index + 1}
                of={axes.length}
                axis={axis}
                shown={shown}
                onChange={(changed) => edit({ axes: axes.with(index, changed) })}
              />
              {axes.length === 1 ? (
                <IconButton
                  icon={Plus}
                  label="Add a second parameter"
                  onClick={() => edit({ axes: [...axes, BLANK] })}
                />
              ) : (
                <IconButton
                  icon={X}
                  label={`Remove parameter ${index + 1}`}
                  onClick={() => edit({ axes: axes.toSpliced(index, 1) })}
                />
              )}
            </div>
          ))}
        </div>
        {stop ? (
          <Button key="stop" icon={Square} onClick={stop}>
            Stop
          </Button>
        ) : (
          <Button key="run" primary type="submit" icon={Play}>
            Run
          </Button>
        )}
        <Button onClick={() => void closeEditor(tab)}>Close</Button>
      </form>
      {run && <SweepResults run={run} running={stop !== undefined} shown={shown} refusal={refusal} />}
      {!run && refusal !== undefined && <VerdictBar verdict={{ tone: 'bad', title: 'Not swept', text: refusal }} />}
      {!run && (
        <EmptyState icon={ChartArea} title="Sweep one or two parameters">
          See how a value responds, and where checks fail. The design is not changed.
        </EmptyState>
      )}
    </div>
  );
}
