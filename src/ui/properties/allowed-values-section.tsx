import { X } from 'lucide-react';
import { engine } from '../engine/engine.ts';
import { announceError } from '../messages/message-log.ts';
import { listIn } from '../nodes/enter-value.ts';
import { IconButton } from '../widgets/button.tsx';
import { TextField } from '../widgets/text-field.tsx';
import { Section } from './property.tsx';
import type { SectionProps } from './property.tsx';

export function AllowedValuesSection({ node: { path: target, value } }: SectionProps) {
  if (!value || !(value.number ?? value.type === 'String')) return null;
  const { choices = [], exact: current, locked } = value;
  if (locked && choices.length === 0) return null;
  const listed = choices.map(({ exact }) => exact);

  function add(text: string) {
    const added = listIn(text);
    // A list must hold the present value, unless nobody has given one yet.
    const isBlank = listed.length === 0 && !value?.driver && (current === '' || value?.number?.amount === 0);
    const values = [...(listed.length > 0 || isBlank ? listed : [current]), ...added];
    return engine.run({ op: 'parameter.edit', target, values, value: isBlank ? added[0] : undefined });
  }

  function remove(exact: string) {
    const values = listed.filter((other) => other !== exact);
    const replacement = exact === current ? values[0] : undefined;
    engine.run({ op: 'parameter.edit', target, values, value: replacement }).catch(announceError);
  }

  return (
    <Section title="Allowed values">
      {choices.length > 0 && (
        <ul className="property-chips">
          {choices.map(({ text, exact }) => (
            <li key={exact} aria-current={exact === current}>
              <span className="clipped" title={exact}>
                {text}
              </span>
              {!locked && <IconButton icon={X} label={`Remove ${text}`} onClick={() => remove(exact)} />}
            </li>
          ))}
        </ul>
      )}
      {!locked && (
        <TextField label="Add to the list" placeholder="Add one, or several with ;" value="" onCommit={add} />
      )}
    </Section>
  );
}
