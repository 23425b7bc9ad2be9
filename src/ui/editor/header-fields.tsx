import type { ScriptHeader } from '../../worker/views/script.ts';
import { useView } from '../engine/use-view.ts';
import { Select } from '../widgets/select.tsx';

interface HeaderFieldsProps {
  kind: string;
  header: ScriptHeader;
  onChange: (change: Partial<ScriptHeader>) => void;
}

/** The inputs and the result of an action, a law or a function. */
export function HeaderFields({ kind, header, onChange }: HeaderFieldsProps) {
  const types = useView('typeNames', kind === 'function' ? {} : undefined) ?? [];
  const field = (key: keyof ScriptHeader, label: string, placeholder?: string) => (
    <label className={placeholder ? 'editor-inputs' : 'editor-variable'}>
      {label}
      <input
        className="input"
        spellCheck={false}
        placeholder={placeholder}
        value={header[key]}
        onChange={({ target }) => onChange({ [key]: target.value })}
      />
    </label>
  );
  if (kind === 'action') return field('inputs', 'Inputs', 'Such as H: Hole, size: Length');
  if (kind === 'law') {
    return (
      <>
        {field('input', 'Input')}
        {field('output', 'Output')}
      </>
    );
  }
  if (kind !== 'function') return null;
  const options = [...new Set([...types, header.returns])].map((name) => ({ value: name, label: name }));
  return (
    <>
      {field('inputs', 'Inputs', 'Such as a: Length, b: Length')}
      <label>
        Returns
        <Select
          label="Returns"
          value={header.returns}
          options={options}
          onChange={(returns) => onChange({ returns })}
        />
      </label>
    </>
  );
}
