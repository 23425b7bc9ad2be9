import { ActionButton } from '../actions/action-button.tsx';
import { engine } from '../engine/engine.ts';
import { announceError } from '../messages/message-log.ts';
import { UPDATE_MODES } from '../options/update-modes.ts';
import { Checkbox } from '../widgets/checkbox.tsx';
import { Select } from '../widgets/select.tsx';
import { Section } from './property.tsx';
import type { SectionProps } from './property.tsx';

const MIXED = { value: 'mixed', label: 'Mixed' } as const;

export function UpdateSection({ node: { path: target, settings } }: SectionProps) {
  const mode = settings.update;
  if (!mode && settings.continueOnError === undefined) return null;
  return (
    <Section title={mode ? 'Update' : 'While it runs'}>
      {mode && (
        <Select
          label="Update mode"
          value={mode}
          options={mode === 'mixed' ? [MIXED, ...UPDATE_MODES] : UPDATE_MODES}
          onChange={(update) =>
            update !== 'mixed' && void engine.run({ op: 'node.edit', target, update }).catch(announceError)
          }
        />
      )}
      {settings.continueOnError !== undefined && (
        <Checkbox
          label="Go on when geometry fails"
          checked={settings.continueOnError}
          onChange={(continueOnError) =>
            void engine.run({ op: 'node.edit', target, continueOnError }).catch(announceError)
          }
        />
      )}
      {mode && mode !== 'auto' && <ActionButton id="node.update" text="Local update" />}
    </Section>
  );
}
