import { Copy, Pause, Play, Search, TextCursorInput, Trash2 } from 'lucide-react';
import { hasDocument } from '../actions/action.ts';
import type { Action } from '../actions/action.ts';
import { engine } from '../engine/engine.ts';
import { select } from '../nodes/selection.ts';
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
    icon: Copy,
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
    enabled: ({ node }) => node?.deletable === true,
    async run({ node }) {
      if (!node) return;
      await engine.run({ op: 'node.delete', target: node.path });
      select(node.ancestors.at(-1));
    },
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
    run: () => document.getElementById(TREE_SEARCH_ID)?.focus(),
  },
];
