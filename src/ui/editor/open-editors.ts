import type { NodeReference } from '../../worker/summaries/node-summary.ts';
import { openEditor } from '../dock/dock-state.ts';
import { showTable } from '../tables/table-state.ts';

export function editNode(document: number, { id, kind, name }: NodeReference): void {
  if (kind === 'design-table') showTable(id);
  else openEditor({ document, kind, title: name, node: id });
}

export function addFormula(document: number, parameter: NodeReference): void {
  openEditor({ document, kind: 'formula', title: 'New formula', target: parameter.id });
}

let insertPath: ((id: string) => void) | undefined;

/** The editor on show calls this to be given the nodes that are double-clicked in the tree. */
export function receivePaths(receiver: (id: string) => void): () => void {
  insertPath = receiver;
  return () => {
    if (insertPath === receiver) insertPath = undefined;
  };
}

/** Gives whether an editor took the node. */
export function insertIntoEditor(id: string): boolean {
  insertPath?.(id);
  return insertPath !== undefined;
}
