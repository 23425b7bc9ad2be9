import { MousePointerClick, Plus, X } from 'lucide-react';
import type { LoopFields } from '../../worker/generative/views.ts';
import { Button, IconButton } from '../widgets/button.tsx';
import { DraftInput } from '../widgets/draft-input.tsx';

type Inputs = LoopFields['inputs'];

interface InputsPanelProps {
  inputs: Inputs;
  onChange: (inputs: Inputs) => void;
  /** Asks for a node to add. */
  onPick: () => void;
}

export function InputsPanel({ inputs, onChange, onPick }: InputsPanelProps) {
  const change = (index: number, own: Partial<Inputs[number]>) =>
    onChange(inputs.with(index, { ...inputs[index]!, ...own }));
  return (
    <>
      <div className="side-bar">
        <strong className="generative-note">Inputs</strong>
        <Button icon={MousePointerClick} onClick={onPick}>
          Pick input
        </Button>
        <IconButton icon={Plus} label="Type an input" onClick={() => onChange([...inputs, { name: '', path: '' }])} />
      </div>
      <div className="loop-inputs">
        {inputs.length === 0 && (
          <p className="muted">Give a list or an object a name for the script, which can then say Points[$i$].</p>
        )}
        {inputs.map(({ name, path }, index) => (
          <div key={index}>
            <DraftInput
              label={`Name of input ${index + 1}`}
              placeholder="Name"
              value={name}
              onChange={(text) => change(index, { name: text })}
            />
            <DraftInput
              label={`Path of input ${index + 1}`}
              placeholder="Path"
              value={path}
              onChange={(text) => change(index, { path: text })}
            />
            <IconButton
              icon={X}
              label={`Remove input ${index + 1}`}
              onClick={() => onChange(inputs.toSpliced(index, 1))}
            />
          </div>
        ))}
      </div>
    </>
  );
}
