import { ActionButton } from '../actions/action-button.tsx';
import { Section } from './property.tsx';
import type { SectionProps } from './property.tsx';

export function ScriptSection({ node }: SectionProps) {
  return (
    <Section title="Script">
      <pre className="property-script" tabIndex={0}>
        {node.body}
      </pre>
      <ActionButton id="node.edit" text={`Edit ${node.typeName.toLowerCase()}`} />
    </Section>
  );
}
