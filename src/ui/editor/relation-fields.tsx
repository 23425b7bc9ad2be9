import type { NodeSummary } from '../../worker/summaries/node-summary.ts';
import type { RelationFields } from '../../worker/views/relation-form.ts';
import { NodeLink } from '../nodes/node-link.tsx';
import { Select } from '../widgets/select.tsx';
import { HeaderFields } from './header-fields.tsx';

const SEVERITIES = [
  { value: 'silent', label: 'Silent' },
  { value: 'information', label: 'Information' },
  { value: 'warning', label: 'Warning' },
] as const;

interface RelationFieldsProps {
  kind: string;
  fields: RelationFields;
  target?: NodeSummary;
  onChange: (change: Partial<RelationFields>) => void;
}

export function RelationFieldsBar({ kind, fields, target, onChange }: RelationFieldsProps) {
  return (
    <>
      <label>
        Name
        <input
          className="input"
          spellCheck={false}
          value={fields.name}
          onChange={({ target }) => onChange({ name: target.value })}
        />
      </label>
      {target?.value && (
        <span className="editor-target">
          <span className="muted">Drives</span>
          <NodeLink node={target} />
          <span className="muted">now</span> {target.value?.text}
        </span>
      )}
      <HeaderFields kind={kind} header={fields} onChange={onChange} />
      {kind === 'check' && (
        <>
          <Select
            label="Severity"
            value={fields.severity}
            options={SEVERITIES}
            onChange={(severity) => onChange({ severity })}
          />
          <label className="editor-message">
            Message
            <input
              className="input"
              placeholder="What to say when it fails"
              value={fields.message}
              onChange={({ target }) => onChange({ message: target.value })}
            />
          </label>
        </>
      )}
    </>
  );
}
