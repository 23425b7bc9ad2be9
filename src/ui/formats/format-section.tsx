import { tryStepOf } from '../../units/format/precision.ts';
import { typeOfFormat } from '../../units/format/value-format.ts';
import { ActionButton } from '../actions/action-button.tsx';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { announceError } from '../messages/message-log.ts';
import { Property, Section } from '../properties/property.tsx';
import type { SectionProps } from '../properties/property.tsx';
import { Select } from '../widgets/select.tsx';
import { TextField } from '../widgets/text-field.tsx';

const TYPES = ['Length', 'Angle'] as const;

function precisionIn(text: string) {
  if (text.trim() === '') return undefined;
  return tryStepOf(text)?.fractional === false ? Number(text) : text.trim();
}

function Choice({ node: { path: target, settings }, type }: SectionProps & { type: (typeof TYPES)[number] }) {
  const formats = useView('formats', {}) ?? [];
  const assigned = settings.formats.find((choice) => choice.type === type);
  const own = assigned?.from === undefined ? assigned : undefined;
  const name = own?.format.NDName ?? '';
  const names = formats.filter(({ format }) => typeOfFormat(format).name === type).map(({ format }) => format.NDName);
  const inherited = assigned?.from === undefined ? 'Default' : `${assigned.format.NDName}, from ${assigned.from}`;
  return (
    <>
      <Property label={`${type}s`}>
        <Select
          label={`Format of ${type.toLowerCase()}s`}
          value={name}
          options={[{ value: '', label: inherited }, ...names.map((value) => ({ value, label: value }))]}
          onChange={(format) =>
            void engine.run({ op: 'format.assign', target, type, format: format || null }).catch(announceError)
          }
        />
      </Property>
      {own && (
        <Property label="Precision">
          <TextField
            label={`Precision of ${type.toLowerCase()}s`}
            placeholder={String(own.format.precision)}
            value={String(own.precision ?? '')}
            onCommit={(text) => engine.run({ op: 'format.assign', target, format: name, precision: precisionIn(text) })}
          />
        </Property>
      )}
    </>
  );
}

/** For a dimension of a shape, and for all that may hold some. */
export function FormatSection({ node }: SectionProps) {
  const types = TYPES.filter((type) => node.settings.hasDimensions && (!node.value || node.value.type === type));
  if (types.length === 0) return null;
  return (
    <Section title="Dimension labels">
      {types.map((type) => (
        <Choice key={type} node={node} type={type} />
      ))}
      <ActionButton id="formats.open" text="Value formats…" />
    </Section>
  );
}
