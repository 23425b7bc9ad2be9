import { ClipboardType, Pause, Play, ScanEye, Search, TextCursorInput, Trash2 } from 'lucide-react';
import { hasDocument } from '../actions/action.ts';
import type { Action } from '../actions/action.ts';
import { engine } from '../engine/engine.ts';
import { everySelected } from '../nodes/selected-nodes.ts';
import { select } from '../nodes/selection.ts';
import { setPreferences, usePreferences } from '../options/preferences.ts';
import { deleteNodes } from './delete-nodes.ts';
import { editInTree, TREE_SEARCH_ID } from './tree-state.ts';

const ON_NODE = { menu: 'Edit', group: 'node', onNode: true } as const;

export const TREE_ACTIONS: readonly Action[] = [
  {
    ...ON_NODE,
    id: 'node.rename',
    label: 'Rename',
    icon: TextCursorInput,
    shortcut: 'F2',
    enabled: ({ node }) => node?.renamable === true,
    run: ({ node }) => node && editInTree({ id: node.id, part: 'name' }),
  },
  {
    ...ON_NODE,
    id: 'node.activate',
    label: 'Activate',
    icon: Play,
    enabled: ({ node }) => node?.active === false,
    run: ({ node }) => node && engine.run({ op: 'node.edit', target: node.path, active: true }),
  },
  {
    ...ON_NODE,
    id: 'node.deactivate',
    label: 'Deactivate',
    icon: Pause,
    enabled: ({ node }) => node?.active === true,
    run: ({ node }) => node && engine.run({ op: 'node.edit', target: node.path, active: false }),
  },
  {
    ...ON_NODE,
    id: 'node.copyPath',
    label: 'Copy path',
    icon: ClipboardType,
    enabled: ({ node }) => node !== undefined,
    run: ({ node }) => node && navigator.clipboard.writeText(node.path),
  },
  {
    ...ON_NODE,
    id: 'node.delete',
    label: 'Delete',
    icon: Trash2,
    group: 'delete',
    shortcut: 'Delete',
    enabled: (situation) => everySelected(situation, ({ own }) => own),
    async run({ node, selection = [] }) {
      if (await deleteNodes(selection)) select(node?.ancestors.at(-1));
    },
  },
  {
    id: 'tree.hidden',
    label: 'List or leave out hidden items',
    icon: ScanEye,
    menu: 'View',
    group: 'visibility',
    run: () => setPreferences({ withHidden: !usePreferences.getState().withHidden }),
  },
  {
    id: 'tree.search',
    label: 'Search the tree',
    icon: Search,
    menu: 'Edit',
    group: 'search',
    shortcut: 'Mod+Shift+F',
    whileTyping: true,
    enabled: hasDocument,
    run() {
      const field = document.querySelector<HTMLInputElement>(`#${TREE_SEARCH_ID}`);
      field?.focus();
      field?.select();
    },
  },
];
