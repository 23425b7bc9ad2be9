import { ActionButton } from '../actions/action-button.tsx';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { announceError } from '../messages/message-log.ts';
import { enterValue } from '../nodes/enter-value.ts';
import { ValueField } from '../nodes/value-field.tsx';
import { Figure } from '../properties/figure.tsx';
import { Property, Section, TextProperty } from '../properties/property.tsx';
import type { SectionProps } from '../properties/property.tsx';
import { Checkbox } from '../widgets/checkbox.tsx';
import { TextField } from '../widgets/text-field.tsx';
import './products.css';

export function ComponentSection({ node }: SectionProps) {
  const component = useView('component', { id: node.id });
  if (!component) return null;
  const { file, activation, missing, own } = component;
  return (
    <Section title="Component">
      <TextProperty label="File" text={file} />
      <Property label="Activated">
        <ValueField label="Component Activation State" parameter={activation} value={activation.value} />
      </Property>
      <div className="property-buttons">
        {!missing && <ActionButton id="component.edit" text="Edit in place" />}
        {own && <ActionButton id="component.replace" text={missing ? 'Relink…' : 'Replace…'} />}
      </div>
    </Section>
  );
}

export function TotalMassSection({ node }: SectionProps) {
  const { mass, whyNoMass } = useView('totalMass', { id: node.id }) ?? {};
  return (
    (mass ?? whyNoMass) !== undefined && (
      <Section title="Measures">
        {mass ? <Figure label="Total mass" text={mass} /> : <p className="muted">There is no mass yet. {whyNoMass}</p>}
      </Section>
    )
  );
}

export function ProductPropertiesSection({ node }: SectionProps) {
  const properties = useView('productProperties', { id: node.id });
  if (!properties) return null;
  return (
    <Section title="Product properties">
      {properties.rows.map((row, index) => (
        <Property key={row.id} label={row.name}>
          {row.value.driver ? (
            <ValueField label={row.name} parameter={row} value={row.value} />
          ) : (
            <TextField
              label={row.name}
              value={row.value.exact}
              placeholder={index === 0 ? properties.name : undefined}
              onCommit={(text) => enterValue(row.path, text)}
            />
          )}
        </Property>
      ))}
    </Section>
  );
}

export function ExternalSection({ node }: SectionProps) {
  const link = useView('externalLink', { id: node.id });
  if (!link) return null;
  const follow = (active: boolean) => engine.run({ op: 'node.edit', target: link.path, active }).catch(announceError);
  return (
    <Section title="Link">
      <TextProperty label="File" text={link.file} />
      <TextProperty label="Follows" text={link.source} />
      <Property label="Activity">
        <Checkbox label="Active" checked={link.status !== 'inactive'} onChange={(active) => void follow(active)} />
      </Property>
      <div className="property-buttons">
        <ActionButton id="external.sync" text="Synchronise" />
        <ActionButton id="external.relink" text="Relink…" />
        <ActionButton id="external.isolate" text="Isolate" />
      </div>
    </Section>
  );
}
