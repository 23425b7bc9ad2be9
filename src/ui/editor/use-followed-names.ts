import { useContext, useEffect, useEffectEvent, useRef } from 'react';
import type { DraftName } from '../../worker/editor/draft-names.ts';
import type { Script } from '../../worker/views/script.ts';
import { useDock } from '../dock/dock-state.ts';
import { EditorKey } from '../documents/drafts.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { announceError } from '../messages/message-log.ts';
import type { CodeEditor } from './monaco/code-editor.ts';
import { rangeOf } from './monaco/script-models.ts';

interface Reading {
  readonly body: string;
  readonly names: readonly DraftName[];
}

/** Respells a draft when a node that it names is renamed or moved, as the engine does for applied scripts. */
export function useFollowedNames(code: CodeEditor | undefined, draft: Script | undefined): void {
  const key = useContext(EditorKey);
  const document = useDock(({ editors }) => editors.find((tab) => tab.key === key)?.document);
  const script = draft && document !== undefined ? { ...draft, document } : undefined;
  const reading = useView('draftNames', script);
  const last = useRef<Reading>(undefined);

  const follow = useEffectEvent(async ({ body, names }: Reading) => {
    if (!script) return;
    const edits = await engine.query('draftRespelling', { ...script, body, names });
    const model = code?.getModel();
    if (edits.length === 0 || model?.getValue() !== body) return;
    const operations = edits.map((edit) => ({ range: rangeOf(model, edit), text: edit.text }));
    model.pushEditOperations(null, operations, () => null);
  });

  useEffect(() => {
    if (!reading) return;
    if (last.current?.body === reading.body) follow(last.current).catch(announceError);
    last.current = reading;
  }, [reading]);
}
