import { createContext, useContext, useLayoutEffect, useState } from 'react';
import { openEditor, showTab, useDock } from '../dock/dock-state.ts';
import { causeOf, useStorage } from './store/storage-state.ts';
import { onDraftsOverwritten, readDrafts, writeDrafts } from './store/stored-drafts.ts';
import type { StoredEditor } from './store/stored-drafts.ts';

/** The key of the editor's tab, for all inside it. */
export const EditorKey = createContext<string | undefined>(undefined);

const editsByKey = new Map<string, object>();
let storeDrafts = (): void => undefined;

/** The editors of one document, or of all, with what is typed in them. */
export function editorsOf(document?: number): StoredEditor[] {
  const { editors, current } = useDock.getState();
  return editors
    .filter((tab) => document === undefined || tab.document === document)
    .map(({ key, ...tab }) => ({ tab, edits: editsByKey.get(key) ?? {}, current: key === current }));
}

export function reopenEditors(editors: readonly StoredEditor[]): void {
  let shown = useDock.getState().current;
  for (const { tab, edits, current } of editors) {
    openEditor(tab);
    const key = useDock.getState().current;
    editsByKey.set(key, edits);
    if (current) shown = key;
  }
  if (editors.length > 0) showTab(shown);
}

/** Brings back the editors of the open documents, and stores them from now on. */
export function keepDrafts(workspace: number, documents: readonly number[]): void {
  reopenEditors(readDrafts(workspace).filter(({ tab }) => documents.includes(tab.document)));
  storeDrafts = () => {
    const editors = editorsOf();
    let draftProblem;
    try {
      writeDrafts(workspace, editors);
    } catch (error) {
      if (editors.some(({ tab }) => tab.dirty)) draftProblem = causeOf(error);
    }
    if (draftProblem !== useStorage.getState().draftProblem) useStorage.setState({ draftProblem });
  };
  onDraftsOverwritten(workspace, () => {
    if (editorsOf().some(({ tab }) => tab.dirty))
      useStorage.setState({ draftProblem: 'Another tab has stored its own.' });
  });
  useDock.subscribe(({ editors }) => {
    for (const key of editsByKey.keys()) if (!editors.some((tab) => tab.key === key)) editsByKey.delete(key);
    storeDrafts();
  });
}

/** `useState` for the unapplied fields of an editor, which come back after a reload. They must be plain JSON. */
export function useKeptEdits<Fields extends object>() {
  const key = useContext(EditorKey);
  const state = useState(() => (editsByKey.get(key ?? '') ?? {}) as Partial<Fields>);
  const [edits] = state;
  useLayoutEffect(() => {
    if (key === undefined) return;
    editsByKey.set(key, edits);
    storeDrafts();
  }, [key, edits]);
  return state;
}
