import { SlidersHorizontal } from 'lucide-react';
import { useState } from 'react';
import type { SyntheticEvent } from 'react';
import { NUMBER_TYPES } from '../../units/number-type.ts';
import { GEOMETRY_TYPES } from '../../units/value.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { reasonOf } from '../messages/message-log.ts';
import { formulaIn, listIn } from '../nodes/enter-value.ts';
import { selectPath } from '../nodes/select-path.ts';
import { Button, IconButton } from '../widgets/button.tsx';
import { Checkbox } from '../widgets/checkbox.tsx';
import { Select } from '../widgets/select.tsx';

const COMMON_TYPES = ['Length', 'Angle', 'Real', 'Integer', 'Boolean', 'String'];
const DATUM_TYPES = GEOMETRY_TYPES.map(({ name }) => name);
const TYPES = [...new Set([...COMMON_TYPES, ...DATUM_TYPES, ...NUMBER_TYPES.map(({ name }) => name).sort()])];
const BLANK = { name: '', type: 'Length', value: '', values: '', min: '', max: '', step: '' };

const given = (text: string) => (text.trim() === '' ? undefined : text);

/** Only what applies to the type, since the other fields are not on show. */
function boundsOf({ type, values, min, max, step }: typeof BLANK) {
  if (type === 'Boolean' || DATUM_TYPES.includes(type)) return {};
  const list = { values: listIn(values) };
  return type === 'String' ? list : { ...list, min: given(min), max: given(max), step: given(step) };
}

export function NewParameterForm({ under: offered, onClose }: { under?: string; onClose: () => void }) {
  const [fields, setFields] = useState({ ...BLANK, under: offered, volatile: false });
  const [detailed, setDetailed] = useState(offered !== undefined);
  const [refusal, setRefusal] = useState<string>();
  const { type, value, under, volatile } = fields;
  const naming = { stem: type, family: 'parameters', under } as const;
  const isDatum = DATUM_TYPES.includes(type);
  const placing = { stem: type, near: under };
  const place = useView('geometryPlace', isDatum ? placing : undefined);
  const freshName = useView('freshName', naming);
  const holders = useView('holders', detailed ? { family: 'parameters' } : undefined) ?? [];

  function change(changed: Partial<typeof fields>) {
    setFields({ ...fields, ...changed });
    setRefusal(undefined);
  }

  async function create(event: SyntheticEvent) {
    event.preventDefault();
    // Only a formula can give geometry, so a datum needs no equals sign.
    const body = formulaIn(value) ?? (isDatum ? given(value) : undefined);
    try {
      const set = isDatum ? await engine.query('geometryPlace', placing) : undefined;
      // Asked again, since the list on show may not have arrived yet.
      const places = under === undefined ? [] : await engine.query('holders', { family: 'parameters' });
      const holder = set ? { path: set.under, prefix: set.prefix } : places.find(({ id }) => id === under);
      const name = fields.name.trim() || (set?.name ?? (await engine.query('freshName', naming)));
      const path = (holder?.prefix ?? '') + name;
      const parameter = {
        op: 'parameter.create',
        name,
        type,
        under: holder?.path,
        volatile,
        ...boundsOf(fields),
      } as const;
      if (body === undefined) await engine.run({ ...parameter, value: given(value) });
      else await engine.run([parameter, { op: 'formula.create', target: path, body }]);
      onClose();
      await selectPath(path);
    } catch (error) {
      setRefusal(reasonOf(error));
    }
  }

  const field = (key: keyof typeof BLANK, label: string, placeholder?: string) => (
    <label data-field={key}>
      {label}
      <input
        className="input"
        autoFocus={key === 'name'}
        spellCheck={false}
        placeholder={placeholder}
        value={fields[key]}
        onChange={({ target }) => change({ [key]: target.value })}
      />
    </label>
  );

  return (
    <form
      className="new-parameter"
      aria-label="New parameter"
      onSubmit={(event) => void create(event)}
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <div>
        {field('name', 'Name', isDatum ? place?.name : freshName)}
        <label>
          Type
          <Select
            label="Type"
            value={type}
            options={TYPES.map((name) => ({ value: name, label: name }))}
            onChange={(name) => change({ type: name })}
          />
        </label>
        {field('value', 'Value', isDatum ? 'A formula, such as =point(0mm, 0mm, 5mm)' : 'A value, or =formula')}
        {!detailed && <IconButton icon={SlidersHorizontal} label="More settings" onClick={() => setDetailed(true)} />}
        <Button type="submit" primary>
          Create
        </Button>
        <Button onClick={onClose}>Cancel</Button>
      </div>
      {detailed && (
        <div>
          <label data-field="under">
            Under
            <Select
              label="Under"
              value={under ?? holders[0]?.id ?? ''}
              options={holders.map(({ id, path }) => ({ value: id, label: path }))}
              onChange={(id) => change({ under: id })}
            />
          </label>
          {type !== 'Boolean' && !isDatum && field('values', 'One of', 'a; b; c')}
          {type !== 'Boolean' && type !== 'String' && !isDatum && (
            <>
              {field('min', 'Min')}
              {field('max', 'Max')}
              {field('step', 'Step')}
            </>
          )}
          <Checkbox label="Volatile" checked={volatile} onChange={(checked) => change({ volatile: checked })} />
        </div>
      )}
      {refusal && <p role="alert">{refusal}</p>}
    </form>
  );
}
