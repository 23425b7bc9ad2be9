import { useEffect, useState } from 'react';
import type { KeyboardEvent } from 'react';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { RelationFields, RelationForm } from '../../worker/views/relation-form.ts';
import { showKeys, shortcutOf } from '../actions/keys.ts';
import { closeEditor, updateEditor } from '../dock/dock-state.ts';
import type { EditorProps } from '../dock/editors.ts';
import { useView } from '../engine/use-view.ts';
import { reasonOf } from '../messages/message-log.ts';
import { selectPath } from '../nodes/select-path.ts';
import { markOf, StatusMark } from '../nodes/status-mark.tsx';
import { Button } from '../widgets/button.tsx';
import { Tooltip } from '../widgets/tooltip.tsx';
import { applyRelation } from './apply-relation.ts';
import './editor.css';
import type { ListedProblem } from './problem-list.tsx';
import { RelationFieldsBar } from './relation-fields.tsx';
import { ScriptEditor } from './script-editor.tsx';
import { useDraft } from './use-draft.ts';

const APPLY_KEYS = 'Mod+Enter';

const EXAMPLES: Readonly<Record<string, string>> = {
  formula: 'Such as 2 * Width + 5mm.',
  rule: 'Such as if Width > 50mm { Thickness = 4mm }.',
  check: 'Such as Width > 20mm.',
};

function Form({ tab, shown, form }: EditorProps & { form: RelationForm }) {
  const { key, kind } = tab;
  const { existing, target } = form;
  const draft = useDraft(form.fields, existing !== undefined);
  const { fields, changes, dirty } = draft;
  const [refusal, setRefusal] = useState<ListedProblem>();
  const [applying, setApplying] = useState(false);
  const canApply = !applying && !draft.settling && (dirty || !existing);

  const [title, targetId] = [existing?.name ?? `New ${kind}`, target?.id];
  useEffect(
    () => updateEditor(key, { dirty, title, ...(targetId && { target: targetId }) }),
    [key, dirty, title, targetId],
  );

  function edit(change: Partial<RelationFields>) {
    setRefusal(undefined);
    draft.edit(change);
  }

  async function apply() {
    if (!canApply) return;
    setApplying(true);
    setRefusal(undefined);
    try {
      const created = await applyRelation(kind, form, fields, changes);
      if (created !== undefined) updateEditor(key, { node: await selectPath(created) });
      draft.settle(fields);
    } catch (error) {
      const { line, column } = error instanceof KnurlError ? error : {};
      setRefusal({ severity: 'error', message: reasonOf(error), line, column });
    }
    setApplying(false);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (shortcutOf(event.nativeEvent) !== APPLY_KEYS) return;
    event.preventDefault();
    event.stopPropagation();
    void apply();
  }

  const whileRunning = changes.body === undefined ? (existing?.problems ?? []) : [];
  return (
    <div className="pane" onKeyDownCapture={onKeyDown}>
      <div className="pane-bar editor-bar">
        <RelationFieldsBar kind={kind} fields={fields} target={target} onChange={edit} />
        <span role="status" aria-label="State of the editor">
          {refusal ? (
            <span className="editor-refused">Not applied</span>
          ) : (
            existing &&
            !dirty &&
            (markOf(existing) ? (
              <StatusMark mark={markOf(existing)} withText />
            ) : (
              <span className="muted">Applied</span>
            ))
          )}
        </span>
        <Tooltip text="Apply" keys={showKeys(APPLY_KEYS)}>
          <Button primary disabled={!canApply} onClick={() => void apply()}>
            Apply
          </Button>
        </Tooltip>
        <Button onClick={() => void closeEditor({ ...tab, dirty })}>Close</Button>
      </div>
      <ScriptEditor
        script={{ kind, node: existing?.id, target: targetId, body: fields.body }}
        settled={changes.body === undefined}
        shown={shown}
        placeholder={`${EXAMPLES[kind]} Double-click in the tree to insert a path.`}
        otherProblems={refusal ? [refusal] : whileRunning}
        onChange={(body) => edit({ body })}
      />
    </div>
  );
}

export default function RelationEditor({ tab, shown }: EditorProps) {
  const { kind, node, target, document } = tab;
  const form = useView('relationForm', { document, kind, node, target });
  return form && <Form tab={tab} shown={shown} form={form} />;
}
