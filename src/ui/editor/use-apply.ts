import { useEffect, useState } from 'react';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { NodeSummary } from '../../worker/summaries/node-summary.ts';
import { updateEditor } from '../dock/dock-state.ts';
import type { EditorTab } from '../dock/dock-state.ts';
import { reasonOf } from '../messages/message-log.ts';
import { selectPath } from '../nodes/select-path.ts';
import type { ListedProblem } from './problem-list.tsx';
import { useDraft } from './use-draft.ts';

interface Form<Fields> {
  readonly existing?: NodeSummary;
  readonly fields: Fields;
}

/** The draft of a relation, and its way into the document. `send` gives the path of a relation that it creates. */
export function useApply<Fields extends object>(
  { key }: EditorTab,
  { existing, fields: saved }: Form<Fields>,
  newTitle: string,
  send: (fields: Fields, changes: Partial<Fields>) => Promise<string | undefined>,
) {
  const draft = useDraft(saved, existing !== undefined);
  const { fields, changes, dirty } = draft;
  const [refusal, setRefusal] = useState<ListedProblem>();
  const [applying, setApplying] = useState(false);
  const canApply = !applying && !draft.settling && (dirty || !existing);
  const title = existing?.name ?? newTitle;
  useEffect(() => updateEditor(key, { dirty, title }), [key, dirty, title]);

  function edit(change: Partial<Fields>) {
    setRefusal(undefined);
    draft.edit(change);
  }

  /** Gives the relation's id, unless the draft was refused. */
  async function apply(): Promise<string | undefined> {
    if (!canApply) return dirty ? undefined : existing?.id;
    setApplying(true);
    setRefusal(undefined);
    try {
      const created = await send(fields, changes);
      const node = created === undefined ? existing?.id : await selectPath(created);
      updateEditor(key, { node });
      draft.settle(fields);
      return node;
    } catch (error) {
      const { line, column } = error instanceof KnurlError ? error : {};
      setRefusal({ severity: 'error', message: reasonOf(error), line, column });
      return undefined;
    } finally {
      setApplying(false);
    }
  }

  return { fields, changes, dirty, refusal, canApply, edit, apply };
}
