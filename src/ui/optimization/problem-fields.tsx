import { X } from 'lucide-react';
import type { FreeFields } from '../../worker/solvers/optimization.ts';
import { useView } from '../engine/use-view.ts';
import { PathInput } from '../trials/path-input.tsx';
import { IconButton } from '../widgets/button.tsx';
import { DraftInput } from '../widgets/draft-input.tsx';
import { PlainTable } from '../widgets/plain-table.tsx';
import { Select } from '../widgets/select.tsx';
import type { FieldsProps } from './settings-view.tsx';

const GOALS = [
  { value: 'minimize', label: 'Minimise' },
  { value: 'maximize', label: 'Maximise' },
  { value: 'target', label: 'Bring' },
] as const;

const BLANK: FreeFields = { parameter: '', min: '', max: '' };

interface FreeRowProps {
  number: number;
  free: FreeFields;
  onChange: (free: FreeFields) => void;
  onRemove?: () => void;
}

function FreeRow({ number, free, onChange, onRemove }: FreeRowProps) {
  const answer = useView('parameterFacts', { path: free.parameter });
  const facts = answer && 'path' in answer ? answer : undefined;
  const refusal = answer && 'refusal' in answer ? answer.refusal : undefined;
  return (
    <tr>
      <td>
        <PathInput
          label={`Free parameter ${number}`}
          suiting="free"
          placeholder="Add a parameter"
          value={free.parameter}
          onChange={(parameter) => onChange({ ...free, parameter })}
        />
      </td>
      <td className="muted" title={refusal}>
        {refusal ? 'Not usable' : facts?.text}
      </td>
      {(['min', 'max'] as const).map((end) => (
        <td key={end}>
          {onRemove && (facts?.isNumber !== false || free[end] !== '') && (
            <DraftInput
              className="short-input"
              label={`${end === 'min' ? 'Least' : 'Most'} of parameter ${number}`}
              placeholder={facts?.[end] ?? (facts?.choices ? 'Its list' : 'None')}
              value={free[end]}
              onChange={(text) => onChange({ ...free, [end]: text })}
            />
          )}
        </td>
      ))}
      <td>{onRemove && <IconButton icon={X} label={`Remove parameter ${number}`} onClick={onRemove} />}</td>
    </tr>
  );
}

/** The goal, and the free parameters with their bounds. The last row is always blank, for one more. */
export function ProblemFields({ fields, onChange }: FieldsProps) {
  const { free } = fields;
  const facts = useView('parameterFacts', { path: fields.objective });
  return (
    <div className="pane">
      <div className="optimization-bar">
        <Select label="Goal" value={fields.goal} options={GOALS} onChange={(goal) => onChange({ goal })} />
        <PathInput
          label="Objective"
          suiting="result"
          placeholder="A computed value"
          value={fields.objective}
          onChange={(objective) => onChange({ objective })}
        />
        {fields.goal === 'target' && (
          <label>
            to
            <DraftInput
              className="short-input"
              label="Target value"
              value={fields.value}
              onChange={(value) => onChange({ value })}
            />
          </label>
        )}
        {facts && 'text' in facts && <span className="muted clipped">now {facts.text}</span>}
      </div>
      <div className="pane-body">
        <PlainTable
          label="Free parameters"
          className="free-parameters"
          columns={['By varying', 'Now', 'Least', 'Most', 'Remove']}
        >
          {[...free, BLANK].map((own, index) => (
            <FreeRow
              key={index}
              number={index + 1}
              free={own}
              onChange={(changed) => onChange({ free: free.toSpliced(index, 1, changed) })}
              onRemove={index < free.length ? () => onChange({ free: free.toSpliced(index, 1) }) : undefined}
            />
          ))}
        </PlainTable>
      </div>
    </div>
  );
}
