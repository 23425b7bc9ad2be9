import { ActionButton } from '../actions/action-button.tsx';
import { NodeLink } from '../nodes/node-link.tsx';
import { ValueField } from '../nodes/value-field.tsx';
import { Property, Section } from './property.tsx';
import type { SectionProps } from './property.tsx';
import { StepButtons } from './step-buttons.tsx';
import { ValueSlider } from './value-slider.tsx';

export function ValueSection({ node }: SectionProps) {
  const { value } = node;
  if (!value) return null;
  const { driver, number } = value;
  const free = !driver && !value.locked;
  return (
    <Section title="Value">
      <div className="property-value">
        <ValueField label="Value" parameter={node} value={value} />
        {free && number?.step !== undefined && !value.choices && <StepButtons path={node.path} number={number} />}
      </div>
      {free && number && !value.choices && <ValueSlider path={node.path} number={number} />}
      {driver && (
        <Property label="Driven by">
          <NodeLink node={driver} text={driver.name} />
        </Property>
      )}
      {value.formula !== undefined && (
        <pre className="property-script" data-one-line>
          {value.formula}
        </pre>
      )}
      {free && (
        <div className="property-buttons">
          {value.type === 'List' && <ActionButton id="list.edit" text="Edit items" />}
          <ActionButton id="formula.create" text="Add formula" />
        </div>
      )}
      {value.formula !== undefined && <ActionButton id="node.edit" text="Edit formula" />}
    </Section>
  );
}
