import { useState } from 'react';
import type { TemplateDraft, TemplateForm } from '../../worker/templates/template-form.ts';
import { engine } from '../engine/engine.ts';
import { useQuery } from '../engine/use-query.ts';
import { plainName } from '../nodes/plain-name.ts';
import { selectPath } from '../nodes/select-path.ts';
import { select } from '../nodes/selection.ts';
import { Property, Section } from '../properties/property.tsx';
import { PickField } from '../tools/pick-field.tsx';
import { ToolPanel } from '../tools/tool-panel.tsx';
import { useTreePicks } from '../tools/use-tree-picks.ts';
import { Checkbox } from '../widgets/checkbox.tsx';
import { Select } from '../widgets/select.tsx';
import { KIND_LOOKS } from './template-kinds.ts';
import './templates.css';

function recipeOf(draft: TemplateDraft, { components, parameters, inputs, results }: TemplateForm) {
  return {
    nodes: components.map(({ path }) => path),
    published: parameters.flatMap(({ id, path }) =>
      id in draft.published ? { path, name: draft.published[id]!.trim() } : [],
    ),
    roles: Object.fromEntries(
      inputs.flatMap(({ source }) => (draft.roles[source]?.trim() ? [[source, draft.roles[source].trim()]] : [])),
    ),
    result: results.find(({ id }) => id === draft.result)?.path ?? null,
  };
}

/** Makes or edits a template. Nothing changes until OK. */
export default function TemplateTool({ start, node }: { start: TemplateDraft; node?: string }) {
  const [draft, setDraft] = useState(start);
  const [armed, setArmed] = useState(true);
  const { kind, components, published } = draft;
  const { answer: form, busy } = useQuery('templateForm', { node, kind, components });
  const change = (changes: Partial<TemplateDraft>) => setDraft({ ...draft, ...changes });
  const { label, icon, help } = KIND_LOOKS[kind];
  const isDocument = kind === 'document';

  useTreePicks((id) => {
    if (!armed || id === node) return;
    change({ components: components.includes(id) ? components.filter((own) => own !== id) : [...components, id] });
    select(undefined);
  });

  async function apply() {
    const [recipe, name, comment] = [recipeOf(draft, form!), draft.name.trim(), draft.comment.trim()];
    const target = form!.path;
    setArmed(false);
    if (target === undefined)
      await selectPath((await engine.run({ op: 'template.create', kind, name, comment, ...recipe })).result.path);
    else
      await engine.run([
        { op: 'template.edit', target, ...recipe },
        { op: 'node.edit', target, name, comment },
      ]);
  }

  const text = (name: string, value: string, onChange: (value: string) => void, placeholder?: string) => (
    <input
      className="input"
      aria-label={name}
      spellCheck={false}
      {...{ value, placeholder }}
      onChange={({ target }) => onChange(target.value)}
    />
  );
  const publish = (id: string, name: string | undefined) =>
    change({
      published:
        name === undefined
          ? Object.fromEntries(Object.entries(published).filter(([own]) => own !== id))
          : { ...published, [id]: name },
    });

  return (
    <ToolPanel
      {...{ icon, label, busy }}
      title={node ? start.name : `New ${label.toLowerCase()}`}
      verb="OK"
      ready={!busy && !form?.problem && draft.name.trim() !== '' && (isDocument || components.length > 0)}
      problem={form?.problem === undefined ? undefined : { severity: 'error', message: form.problem }}
      onSubmit={apply}
    >
      <div className="property-section">
        <Property label="Name">{text('Name', draft.name, (name) => change({ name }), 'Required')}</Property>
        <Property label="Description">{text('Description', draft.comment, (comment) => change({ comment }))}</Property>
        <PickField
          label={isDocument ? 'Parameters to ask for' : 'Components'}
          prompt="Click in the tree"
          armed={armed}
          onArm={setArmed}
          items={form?.components.map(({ name }) => name) ?? []}
          onRemove={(index) => change({ components: components.filter((id) => id !== form!.components[index]!.id) })}
        />
        {components.length === 0 && <p className="muted">{help}</p>}
      </div>
      {form && (components.length > 0 || form.inputs.length > 0) && (
        <Section title="Inputs">
          {form.inputs.length === 0 && <p className="muted">It needs nothing from outside.</p>}
          {form.inputs.map(({ source, name, type, label: what }) => (
            <Property
              key={source}
              label={
                what === source && !source.includes(':') ? source.split('\\').slice(-2).join('\\') : plainName(what)
              }
              help={`${type}. Its role may have a name of its own.`}
            >
              {text(
                `Role of ${name}`,
                draft.roles[source] ?? '',
                (role) => change({ roles: { ...draft.roles, [source]: role } }),
                name,
              )}
            </Property>
          ))}
        </Section>
      )}
      {form && form.parameters.length > 0 && (
        <Section title="Published parameters">
          {form.parameters.map(({ id, label: own, freeName }) => (
            <div key={id} className="published-row">
              <Checkbox
                label={`Publish ${own}`}
                checked={id in published}
                onChange={(on) => publish(id, on ? freeName : undefined)}
              >
                <span className="clipped" title={own}>
                  {own}
                </span>
              </Checkbox>
              {id in published && text(`Published name of ${own}`, published[id]!, (name) => publish(id, name))}
            </div>
          ))}
        </Section>
      )}
      {form && kind === 'userFeature' && form.results.length > 1 && (
        <div className="property-section">
          <Property label="Main result" help="What an instance stands for, unless it is a feature of a body.">
            <Select
              label="Main result"
              value={draft.result ?? ''}
              options={[
                { value: '', label: 'The last' },
                ...form.results.map(({ id, name }) => ({ value: id, label: name })),
              ]}
              onChange={(id) => change({ result: id || undefined })}
            />
          </Property>
        </div>
      )}
    </ToolPanel>
  );
}
