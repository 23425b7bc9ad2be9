import type { RelationFields, RelationForm } from '../../worker/views/relation-form.ts';
import type { EditorProps } from '../dock/editors.ts';
import { useApply } from '../editor/use-apply.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { DraftInput } from '../widgets/draft-input.tsx';
import { MacroFrame } from './macro-frame.tsx';

async function send({ existing }: RelationForm, { name: typed, inputs, body }: RelationFields) {
  const name = typed.trim();
  if (!existing) return (await engine.run({ op: 'macro.create', name, inputs, body })).result.path;
  const edit = { op: 'macro.edit', target: existing.path, inputs, body } as const;
  await engine.run(name === existing.name ? [edit] : [edit, { op: 'node.edit', target: existing.path, name }]);
  return undefined;
}

function Form({ form, ...props }: EditorProps & { form: RelationForm }) {
  const draft = useApply(props.tab, form, 'New macro', (fields) => send(form, fields));
  const { fields, changes, edit } = draft;
  const bar = (
    <>
      <label>
        Name
        <DraftInput label="Name" value={fields.name} onChange={(name) => edit({ name })} />
      </label>
      <label className="editor-inputs">
        Arguments
        <DraftInput
          label="Arguments"
          placeholder="Optional, such as label, count"
          value={fields.inputs}
          onChange={(inputs) => edit({ inputs })}
        />
      </label>
    </>
  );
  const text = {
    value: fields.body,
    inputs: fields.inputs,
    settled: changes.body === undefined,
    onChange: (body: string) => edit({ body }),
  };
  return (
    <MacroFrame
      {...props}
      existing={form.existing}
      subject={form.existing?.id}
      draft={draft}
      fields={bar}
      text={text}
    />
  );
}

export default function StoredMacroEditor(props: EditorProps) {
  const { document, node } = props.tab;
  const form = useView('relationForm', { document, kind: 'macro', node });
  return form && <Form {...props} form={form} />;
}
