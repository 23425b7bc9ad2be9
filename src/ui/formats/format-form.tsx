import { Select } from '../widgets/select.tsx';
import type { FormatDraft } from './format-draft.ts';
import { FIELD_GROUPS, TERM_FIELDS } from './format-fields.ts';
import type { FieldName, FormatField } from './format-fields.ts';

interface FormatFormProps {
  draft: FormatDraft;
  fault?: string;
  readOnly: boolean;
  /** A kept format is known by its name. */
  nameIsFixed: boolean;
  onChange: (name: FieldName, text: string) => void;
}

export function FormatForm({ draft, fault, readOnly, nameIsFixed, onChange }: FormatFormProps) {
  const terms = ([3, 2, 1] as const).filter((term) => term <= Number(draft.NDFact));

  function control({ name, label, choices }: FormatField) {
    const offered = choices
      ?.map((text, index) => ({ value: String(index + 1), label: text }))
      .filter((_, index) => name !== 'NDUnit' || index < 2 === (draft.NDType === '1'));
    return offered ? (
      <Select
        label={label}
        value={draft[name]}
        options={offered}
        disabled={readOnly}
        onChange={(code) => onChange(name, code)}
      />
    ) : (
      <input
        className="input"
        aria-label={label}
        aria-invalid={fault?.includes(`${name}:`)}
        spellCheck={false}
        readOnly={readOnly || (name === 'NDName' && nameIsFixed)}
        value={draft[name]}
        onChange={({ target }) => onChange(name, target.value)}
      />
    );
  }

  const [first, ...others] = Object.entries(FIELD_GROUPS).map(([title, fields]) => (
    <fieldset key={title}>
      <legend>{title}</legend>
      {fields.map((field) => (
        <div key={field.name} className="format-setting">
          <span className="clipped">
            {field.label} <code className="muted">{field.name === 'precision' ? '0.01, 1/16' : field.name}</code>
          </span>
          {control(field)}
        </div>
      ))}
    </fieldset>
  ));

  return (
    <div className="format-form">
      {first}
      <fieldset>
        <legend>Terms, from left to right</legend>
        <div className="format-setting muted" aria-hidden>
          <span />
          {terms.map((term) => (
            <span key={term}>Term {term}</span>
          ))}
        </div>
        {TERM_FIELDS.map(([stem, label]) => (
          <div key={stem} className="format-setting">
            <span className="clipped">
              {label} <code className="muted">{stem}</code>
            </span>
            {terms.map((term) => (
              <div key={term}>{control({ name: `${stem}_${term}`, label: `${label} of term ${term}` })}</div>
            ))}
          </div>
        ))}
      </fieldset>
      {others}
    </div>
  );
}
