import { LogIn, MousePointerClick } from 'lucide-react';
import { counted } from '../../errors/counted.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { LoopFields, LoopForm } from '../../worker/generative/views.ts';
import type { EditorProps } from '../dock/editors.ts';
import { DraftFrame } from '../editor/draft-frame.tsx';
import { useApply } from '../editor/use-apply.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { announceError } from '../messages/message-log.ts';
import { IconButton } from '../widgets/button.tsx';
import { DraftInput } from '../widgets/draft-input.tsx';
import { GenerativeEditor } from './generative-editor.tsx';
import { InputsPanel } from './inputs-panel.tsx';
import { useGetting } from './use-getting.ts';

const filled = (inputs: LoopFields['inputs']) => inputs.filter(({ name, path }) => name !== '' || path !== '');

async function send({ existing }: LoopForm, { name, inputs, ...rest }: LoopFields) {
  const given = filled(inputs).map((own) => [own.name.trim(), own.path] as const);
  const twice = given.find(([own], i) => given.findIndex(([other]) => other === own) !== i);
  if (twice) throw new KnurlError('duplicate-name', `Two inputs are called ${twice[0]}.`);
  const fields = { ...rest, name: name.trim(), inputs: Object.fromEntries(given) };
  if (!existing) return (await engine.run({ op: 'loop.create', ...fields })).result.path;
  await engine.run({ op: 'loop.edit', target: existing.path, ...fields });
  return undefined;
}

function inputNameFor(written: string, inputs: LoopFields['inputs']): string {
  const stem = written.replace(/[^\p{L}\p{N}_]/gu, '').replace(/^(?=\d|i?$)/, 'Input');
  let name = stem;
  for (let number = 2; inputs.some((own) => own.name === name); number++) name = `${stem}_${number}`;
  return name;
}

function Form({ tab, shown, form }: EditorProps & { form: LoopForm }) {
  const { existing } = form;
  const draft = useApply(tab, form, 'New loop', (fields) => send(form, fields));
  const { fields, changes, dirty, refusal, edit } = draft;
  const { body, context, from, to, inputs } = fields;
  const picking = useGetting(shown);

  const pick = (prompt: string, use: (node: { name: string; path: string }) => void) =>
    picking.start({
      prompt,
      take: (id) => void engine.query('nodeReference', { id }).then((node) => node && use(node), announceError),
    });
  const pickInput = () =>
    pick('Click the input in the tree or the part.', ({ name, path }) =>
      edit({ inputs: [...inputs, { name: inputNameFor(name, inputs), path }] }),
    );
  const field = (label: string, key: 'name' | 'context' | 'from' | 'to') => (
    <label className={`loop-${key}`}>
      {label}
      <DraftInput label={label} value={fields[key]} onChange={(text) => edit({ [key]: text })} />
    </label>
  );
  const bar = (
    <>
      {field('Name', 'name')}
      <span className="editor-target">
        {field('Context', 'context')}
        <IconButton
          icon={MousePointerClick}
          label="Pick the context"
          onClick={() => pick('Click what is to hold the instances.', ({ path }) => edit({ context: path }))}
        />
      </span>
      {field('From', 'from')}
      {field('To', 'to')}
    </>
  );
  const panel = <InputsPanel inputs={inputs} onChange={(next) => edit({ inputs: next })} onPick={pickInput} />;
  return (
    <DraftFrame
      tab={tab}
      existing={existing}
      draft={draft}
      fields={bar}
      soundText={counted(existing?.instances ?? 0, 'instance')}
    >
      <GenerativeEditor
        draft={{ body, loop: { target: existing?.path, context, from, to, inputs: filled(inputs) } }}
        settled={changes.body === undefined}
        shown={shown}
        placeholder="Such as P_$i$ isa GSMPoint { X = $i$ * 10mm; }"
        knownProblems={refusal ? [refusal] : dirty ? undefined : existing?.problems}
        picking={picking}
        panels={[{ title: 'Inputs', icon: LogIn, content: panel }]}
        onChange={(text) => edit({ body: text })}
      />
    </DraftFrame>
  );
}

export default function LoopEditor(props: EditorProps) {
  const { document, node, target } = props.tab;
  const form = useView('loopForm', { document, node, target });
  return form && <Form {...props} form={form} />;
}
