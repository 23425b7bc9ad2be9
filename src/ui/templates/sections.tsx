import { useSituation } from '../actions/situation.ts';
import { useView } from '../engine/use-view.ts';
import { announceError } from '../messages/message-log.ts';
import { plainName } from '../nodes/plain-name.ts';
import { Section, TextProperty } from '../properties/property.tsx';
import type { SectionProps } from '../properties/property.tsx';
import { Button } from '../widgets/button.tsx';
import { Notice } from '../widgets/notice.tsx';
import { editTemplate, fileInCatalog, openInstanceTool, replaceTemplate, updateInstance } from './open-tools.tsx';
import { KIND_LOOKS } from './template-kinds.ts';
import './templates.css';

export function TemplateSection({ node }: SectionProps) {
  const document = useSituation((situation) => situation.document?.id);
  const draft = useView('templateDraft', { id: node.id });
  if (!draft || document === undefined) return null;
  const names = (own: Readonly<Record<string, string>>) => Object.values(own).join(', ') || 'None';
  return (
    <Section title={KIND_LOOKS[draft.kind].label}>
      <TextProperty label="Inputs" text={names(draft.roles)} />
      {draft.kind !== 'document' && <TextProperty label="Published" text={names(draft.published)} />}
      <div className="property-buttons">
        <Button onClick={() => void editTemplate(document, node.id).catch(announceError)}>Edit</Button>
        <Button onClick={() => openInstanceTool(document, { template: node.name })}>Instantiate</Button>
        <Button onClick={() => fileInCatalog(node)}>File in a catalog…</Button>
      </div>
    </Section>
  );
}

export function InstanceSection({ node }: SectionProps) {
  const document = useSituation((situation) => situation.document?.id);
  const origin = useView('instanceOrigin', { id: node.id });
  if (!origin || document === undefined) return null;
  const update = <Button onClick={() => void updateInstance(document, node).catch(announceError)}>Update</Button>;
  return (
    <Section title="Instance">
      <TextProperty label="Template" text={origin.template} />
      <TextProperty label="From" text={origin.file ?? 'This document'} />
      {origin.inputs.map(({ name, label }) => (
        <TextProperty key={name} label={name} text={label.includes(':') ? plainName(label) : label} />
      ))}
      {origin.status === 'outdated' && (
        <Notice severity="warning" buttons={update}>
          Its template has changed.
        </Notice>
      )}
      {origin.status === 'unknown' && <p className="muted">{origin.problem} The instance works without it.</p>}
      <div className="property-buttons">
        {origin.inputs.length > 0 && (
          <Button onClick={() => openInstanceTool(document, { node: node.id })}>Change inputs</Button>
        )}
        <Button onClick={() => replaceTemplate({ document, instance: node, template: origin.template })}>
          Replace template…
        </Button>
      </div>
    </Section>
  );
}
