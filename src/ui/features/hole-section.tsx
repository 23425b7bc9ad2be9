import { engine } from '../engine/engine.ts';
import { announceError } from '../messages/message-log.ts';
import { Property, Section } from '../properties/property.tsx';
import type { SectionProps } from '../properties/property.tsx';
import { Select } from '../widgets/select.tsx';
import { HOLE_KINDS } from './feature-kinds.ts';

export function HoleSection({ node }: SectionProps) {
  return (
    <Section title="Hole">
      <Property label="Type" help="It keeps its name, its place and the sizes that both types have.">
        <Select
          label="Type of hole"
          value={node.typeName}
          options={HOLE_KINDS.map(({ type, label }) => ({ value: type, label: label.replace(/ hole$/, '') }))}
          onChange={(type) => void engine.run({ op: 'feature.convert', target: node.path, type }).catch(announceError)}
        />
      </Property>
    </Section>
  );
}
