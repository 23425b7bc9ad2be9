import type { EditorTab } from '../../dock/dock-state.ts';

export interface StoredEditor {
  readonly tab: Omit<EditorTab, 'key'>;
  /** The fields that were edited and not applied. */
  readonly edits: object;
  readonly current: boolean;
}

// `localStorage` is written at once, so the last keystroke before a reload is in it.
const keyOf = (workspace: number) => `knurl.drafts.v1.${workspace}`;

const isEditor = (item: Partial<StoredEditor> | null) =>
  typeof item?.tab?.kind === 'string' && typeof item.edits === 'object' && item.edits !== null;

export function readDrafts(workspace: number): StoredEditor[] {
  try {
    return (JSON.parse(localStorage.getItem(keyOf(workspace)) ?? '[]') as StoredEditor[]).filter(isEditor);
  } catch {
    return [];
  }
}

export function removeDrafts(workspace: number): void {
  localStorage.removeItem(keyOf(workspace));
}

export function writeDrafts(workspace: number, editors: readonly StoredEditor[]): void {
  if (editors.length === 0) removeDrafts(workspace);
  else localStorage.setItem(keyOf(workspace), JSON.stringify(editors));
}

/** Only where there are no locks can another tab have the same workspace. */
export function onDraftsOverwritten(workspace: number, listener: () => void): void {
  window.addEventListener('storage', ({ key }) => key === keyOf(workspace) && listener());
}
