import { engine } from '../engine/engine.ts';
import { announceError } from '../messages/message-log.ts';
import { setShown } from '../viewport/actions.ts';
import { Checkbox } from '../widgets/checkbox.tsx';
import { TextField } from '../widgets/text-field.tsx';
import { Property, Section } from './property.tsx';
import type { SectionProps } from './property.tsx';

export function AppearanceSection({ node }: SectionProps) {
  const { appearance, path } = node;
  if (!appearance) return null;
  return (
    <Section title="Appearance">
      <Property label="Colour">
        <TextField
          label="Colour"
          placeholder="Default"
          value={appearance.colour ?? ''}
          onCommit={(value) => engine.run({ op: 'parameter.set', target: `${path}\\Color`, value: value.trim() })}
        />
      </Property>
      <Property label="Visibility">
        <Checkbox
          label="Shown"
          checked={appearance.shown}
          onChange={(shown) => void setShown(node, shown).catch(announceError)}
        />
      </Property>
    </Section>
  );
}
