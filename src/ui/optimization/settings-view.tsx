import type { OptimizationFields, Setting } from '../../worker/solvers/optimization.ts';
import { DraftInput } from '../widgets/draft-input.tsx';
import { Select } from '../widgets/select.tsx';

export interface FieldsProps {
  fields: OptimizationFields;
  onChange: (change: Partial<OptimizationFields>) => void;
}

export const SETTINGS: Readonly<Record<Setting, readonly [label: string, help: string]>> = {
  maxUpdates: ['Most trials', 'Each is one update of the design.'],
  maxUpdatesWithoutImprovement: ['Most trials without improvement', '0 for no limit.'],
  maxMinutes: ['Most minutes', 'At any limit, the best trial so far is kept.'],
  precision: ['Precision', 'How nearly equalities and a target must hold, as a fraction.'],
  seed: ['Seed', 'The same seed gives the same trials.'],
};

const ALGORITHMS = [
  { value: 'gradient', label: 'Gradient' },
  { value: 'annealing', label: 'Simulated annealing' },
] as const;

const ALGORITHM_HELP = {
  gradient: 'Quick and precise on smooth problems. It finds a local optimum.',
  annealing: 'Searches the whole range. It suits many valleys, and rules that make the result jump.',
};

export function SettingsView({ fields, onChange }: FieldsProps) {
  return (
    <div className="pane-body optimization-settings">
      <label>
        Algorithm
        <Select
          label="Algorithm"
          value={fields.algorithm}
          options={ALGORITHMS}
          onChange={(algorithm) => onChange({ algorithm })}
        />
        <span className="muted">{ALGORITHM_HELP[fields.algorithm]}</span>
      </label>
      {Object.entries(SETTINGS).map(([key, [label, help]]) => (
        <label key={key}>
          {label}
          <DraftInput label={label} value={fields[key as Setting]} onChange={(text) => onChange({ [key]: text })} />
          <span className="muted">{help}</span>
        </label>
      ))}
    </div>
  );
}
