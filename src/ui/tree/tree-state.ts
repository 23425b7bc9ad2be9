import { create } from 'zustand';

interface TreeState {
  /** By document id, then node id: the branches that the user has opened or closed. */
  readonly toggled: Readonly<Record<string, Readonly<Record<string, boolean>>>>;
  /** The row that is being edited in place. */
  readonly editing?: { readonly id: string; readonly part: 'name' | 'value' };
}

export const TREE_SEARCH_ID = 'tree-search';

export const useTree = create<TreeState>(() => ({ toggled: {} }));

export let reportTreeShown: () => void;
export const firstTree = new Promise<void>((resolve) => (reportTreeShown = resolve));

export function setExpanded(document: number, ids: readonly string[], expanded: boolean): void {
  const changes = Object.fromEntries(ids.map((id) => [id, expanded]));
  useTree.setState(({ toggled }) => ({ toggled: { ...toggled, [document]: { ...toggled[document], ...changes } } }));
}

export function editInTree(editing: TreeState['editing']): void {
  useTree.setState({ editing });
}
