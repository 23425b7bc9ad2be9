import { useState } from 'react';
import type { ReactionForm, ReactionOffer } from '../../worker/reactions/reaction-form.ts';
import type { EditorProps } from '../dock/editors.ts';
import { DraftFrame } from '../editor/draft-frame.tsx';
import { ScriptEditor } from '../editor/script-editor.tsx';
import { useApply } from '../editor/use-apply.ts';
import { useView } from '../engine/use-view.ts';
import { MacroEditor } from '../macros/macro-editor.tsx';
import { DraftInput } from '../widgets/draft-input.tsx';
import { ViewSwitch } from '../widgets/view-switch.tsx';
import { applyReaction } from './apply-reaction.ts';
import './reactions.css';
import { TriggerBar } from './trigger-bar.tsx';

const LANGUAGES = { ekl: { title: 'EKL' }, vb: { title: 'VB' } };
const NO_OFFER: ReactionOffer = { sources: [], events: [], attributes: [], arguments: [] };

function EventArguments({ offer }: { offer: ReactionOffer }) {
  if (!offer.event) return null;
  return (
    <p className="event-arguments" role="note" aria-label="Arguments of the event">
      <span className="muted">{offer.help} The action gets</span>
      {offer.arguments.map(({ name, type, help }) => (
        <code key={name} title={help}>
          {name}
          <span className="muted">: {type}</span>
        </code>
      ))}
    </p>
  );
}

function Form({ tab, shown, form }: EditorProps & { form: ReactionForm }) {
  const { existing } = form;
  const draft = useApply(tab, form, 'New reaction', (fields) => applyReaction(form, fields));
  const { fields, changes, dirty, refusal, edit } = draft;
  const { sources, sourceType, event, body, language } = fields;
  const [panel, setPanel] = useState<string>();
  const offer = useView('reactionOffer', shown ? { sources, sourceType, event } : undefined) ?? NO_OFFER;
  const trigger = { event: offer.event ?? (event || 'Update'), sources };
  const otherProblems = refusal ? [refusal] : dirty ? [] : (existing?.problems ?? []);
  const bar = (
    <>
      <label>
        Name
        <DraftInput label="Name" value={fields.name} onChange={(name) => edit({ name })} />
      </label>
      <ViewSwitch label="Language" value={language} views={LANGUAGES} onChange={(next) => edit({ language: next })} />
    </>
  );
  return (
    <DraftFrame tab={tab} existing={existing} draft={draft} fields={bar}>
      <TriggerBar fields={fields} offer={offer} shown={shown} onChange={edit} />
      {language === 'vb' ? (
        <MacroEditor
          value={body}
          inputs={offer.arguments.map(({ name }) => name).join()}
          readout={<EventArguments offer={offer} />}
          settled={changes.body === undefined}
          shown={shown}
          placeholder={
            'Such as MsgBox EventSource.Name & " has changed". Double-click in the tree to insert an object.'
          }
          otherProblems={otherProblems}
          onChange={(text) => edit({ body: text })}
        />
      ) : (
        <ScriptEditor
          script={{ kind: 'reaction', node: existing?.id, body, trigger }}
          readout={<EventArguments offer={offer} />}
          side={{ open: panel, onOpen: setPanel }}
          settled={changes.body === undefined}
          shown={shown}
          placeholder={'Such as Message("# has changed", EventSource.Name). Double-click in the tree to insert a path.'}
          otherProblems={otherProblems}
          onChange={(text) => edit({ body: text })}
        />
      )}
    </DraftFrame>
  );
}

export default function ReactionEditor({ tab, shown }: EditorProps) {
  const { document, node, target } = tab;
  const form = useView('reactionForm', { document, node, target });
  return form && <Form tab={tab} shown={shown} form={form} />;
}
