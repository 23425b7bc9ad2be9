import { engine } from '../engine/engine.ts';
import { announceError } from '../messages/message-log.ts';
import { setShown } from '../viewport/actions.ts';
import { Checkbox } from '../widgets/checkbox.tsx';
import { TextField } from '../widgets/text-field.tsx';
import { Property, Section } from './property.tsx';
import type { SectionProps } from './property.tsx';

/** React's `onChange` fires all through a drag in the picker. The native event comes once, so a choice is one undo step. */
function ColourWell({ colour, onChoose }: { colour?: string; onChoose: (colour: string) => void }) {
  function listen(well: HTMLInputElement) {
    const choose = () => onChoose(well.value);
    well.addEventListener('change', choose);
    return () => well.removeEventListener('change', choose);
  }
  return <input key={colour} ref={listen} type="color" aria-label="Pick a shade" defaultValue={colour ?? '#b4bdca'} />;
}

export function AppearanceSection({ node }: SectionProps) {
  const { appearance, path } = node;
  if (!appearance) return null;
  const paint = (value: string) => engine.run({ op: 'parameter.set', target: `${path}\\Color`, value: value.trim() });
  return (
    <Section title="Appearance">
      <Property label="Colour">
        <div className="property-colour">
          <ColourWell colour={appearance.colour} onChoose={(colour) => void paint(colour).catch(announceError)} />
          <TextField label="Colour" placeholder="Default" value={appearance.colour ?? ''} onCommit={paint} />
        </div>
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
