import { engine } from '../engine/engine.ts';
import { announceError } from '../messages/message-log.ts';
import { NameField } from '../nodes/name-field.tsx';
import { NodeLink } from '../nodes/node-link.tsx';
import { Checkbox } from '../widgets/checkbox.tsx';
import { ParameterSwitches } from './parameter-switches.tsx';
import { Property, Section } from './property.tsx';
import type { SectionProps } from './property.tsx';

export function GeneralSection({ node }: SectionProps) {
  const edit = (change: { active: boolean }) => engine.run({ op: 'node.edit', target: node.path, ...change });
  return (
    <Section title="General">
      <Property label="Name">
        <NameField label="Name" node={node} readOnly={!node.renamable} />
      </Property>
      {node.owner && (
        <Property label="Part of">
          <NodeLink node={node.owner} text={node.owner.name} />
        </Property>
      )}
      {node.body !== undefined && node.active !== undefined && (
        <Property label="Activity">
          <Checkbox
            label="Active"
            checked={node.active}
            onChange={(active) => void edit({ active }).catch(announceError)}
          />
        </Property>
      )}
      {node.value && <ParameterSwitches node={node} value={node.value} />}
    </Section>
  );
}
