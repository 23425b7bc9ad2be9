import { useState } from 'react';
import type { SyntheticEvent } from 'react';
import { NUMBER_TYPES } from '../../units/number-type.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { reasonOf } from '../messages/message-log.ts';
import { formulaIn } from '../nodes/enter-value.ts';
import { selectPath } from '../nodes/select-path.ts';
import { Button } from '../widgets/button.tsx';
import { Select } from '../widgets/select.tsx';

const COMMON_TYPES = ['Length', 'Angle', 'Real', 'Integer', 'Boolean', 'String'];
const TYPES = [...new Set([...COMMON_TYPES, ...NUMBER_TYPES.map(({ name }) => name).sort()])];

export function NewParameterForm({ onClose }: { onClose: () => void }) {
  const [fields, setFields] = useState({ name: '', type: 'Length', value: '' });
  const [refusal, setRefusal] = useState<string>();
  const { type, value } = fields;
  const freshName = useView('freshParameterName', { type });

  function change(changed: Partial<typeof fields>) {
    setFields({ ...fields, ...changed });
    setRefusal(undefined);
  }

  async function create(event: SyntheticEvent) {
    event.preventDefault();
    const body = formulaIn(value);
    try {
      const name = fields.name.trim() || (await engine.query('freshParameterName', { type }));
      const parameter = { op: 'parameter.create', name, type } as const;
      if (body === undefined) await engine.run({ ...parameter, value: value.trim() === '' ? undefined : value });
      else await engine.run([parameter, { op: 'formula.create', target: name, body }]);
      onClose();
      await selectPath(name);
    } catch (error) {
      setRefusal(reasonOf(error));
    }
  }

  return (
    <form
      className="pane-bar new-parameter"
      aria-label="New parameter"
      onSubmit={(event) => void create(event)}
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <label>
        Name
        <input
          className="input"
          autoFocus
          spellCheck={false}
          placeholder={freshName}
          value={fields.name}
          onChange={({ target }) => change({ name: target.value })}
        />
      </label>
      <Select
        label="Type"
        value={type}
        options={TYPES.map((name) => ({ value: name, label: name }))}
        onChange={(name) => change({ type: name })}
      />
      <label>
        Value
        <input
          className="input"
          spellCheck={false}
          placeholder="A value, or =formula"
          value={value}
          onChange={({ target }) => change({ value: target.value })}
        />
      </label>
      <Button type="submit" primary>
        Create
      </Button>
      <Button onClick={onClose}>Cancel</Button>
      {refusal && <p role="alert">{refusal}</p>}
    </form>
  );
}
