import { ActionButton } from '../actions/action-button.tsx';
import { plainTypeName } from '../nodes/plain-type-name.ts';
import { Section } from './property.tsx';
import type { SectionProps } from './property.tsx';

export function ScriptSection({ node }: SectionProps) {
  return (
    <Section title={node.kind === 'optimization' ? 'Definition' : 'Script'}>
      {node.body && (
        <pre className="property-script" tabIndex={0} data-one-line={!node.body.trim().includes('\n')}>
          {node.body}
        </pre>
      )}
      <ActionButton id="node.edit" text={`Edit ${plainTypeName(node.typeName).toLowerCase()}`} />
    </Section>
  );
}
