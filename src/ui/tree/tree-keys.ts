import type { TreeLayout, TreeWindow } from '../../worker/views/tree.ts';
import { handlerOf } from '../actions/pane-keys.ts';
import type { TREE_KEYS, KeyHandlers } from '../actions/pane-keys.ts';
import { engine } from '../engine/engine.ts';
import { announceError } from '../messages/message-log.ts';
import { select, selectRange, useSelection } from '../nodes/selection.ts';
import { useTool } from '../tools/tool-state.ts';
import { openRow } from './open-row.ts';
import { setExpanded } from './tree-state.ts';

interface Tree {
  readonly document: number;
  readonly layout: TreeLayout;
  readonly window: TreeWindow;
  readonly rowsPerPage: number;
}

/** Selects the rows from where the selection began to this one. */
export function extendInTree(layout: TreeLayout, to: string): void {
  const from = useSelection.getState().anchor ?? to;
  engine.query('treeRange', { ...layout, from, to }).then((ids) => selectRange(ids, to), announceError);
}

function selectIndex({ layout, window }: Tree, wanted: number, extend = false): void {
  const choose = (id?: string) => (extend && id ? extendInTree(layout, id) : select(id));
  const index = Math.max(0, Math.min(window.total - 1, wanted));
  const near = window.rows[index - window.start];
  if (near) return choose(near.id);
  engine.query('tree', { ...layout, start: index, count: 1 }).then(({ rows }) => choose(rows[0]?.id), announceError);
}

/** The keys of the ARIA tree pattern. Gives whether the key was one of them. */
export function pressInTree(tree: Tree, { key, shiftKey }: { key: string; shiftKey: boolean }): boolean {
  const { document, window, rowsPerPage } = tree;
  const offset = window.rows.findIndex(({ id }) => id === useSelection.getState().selected);
  const row = window.rows[offset];
  const index = row ? window.start + offset : (window.selected?.index ?? -1);
  const step = (by: number) => () => selectIndex(tree, index + by, shiftKey);
  const handlers: KeyHandlers<typeof TREE_KEYS> = {
    ArrowDown: step(1),
    ArrowUp: step(-1),
    PageDown: step(rowsPerPage),
    PageUp: step(-rowsPerPage),
    End: step(Infinity),
    Home: step(-Infinity),
    Escape: () => select(undefined),
    Enter: () => row && openRow(document, row),
    ArrowRight() {
      if (row?.expanded) selectIndex(tree, index + 1);
      else if (row?.expanded === false) setExpanded(document, [row.id], true);
    },
    ArrowLeft() {
      if (row?.expanded) setExpanded(document, [row.id], false);
      else if (row?.parent) select(row.parent);
    },
  };
  // Escape is left to an open tool, and to any other listener once nothing is selected.
  if (key === 'Escape' && (useTool.getState().tool || useSelection.getState().selected === undefined)) return false;
  const handler = handlerOf(handlers, key);
  handler?.();
  return handler !== undefined;
}
