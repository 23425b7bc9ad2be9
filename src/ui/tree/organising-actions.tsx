import {
  ArrowDown,
  ArrowUp,
  Eye,
  EyeOff,
  FolderCheck,
  FolderCog,
  FolderInput,
  FolderPlus,
  Library,
  Lock,
  LockOpen,
  RefreshCcwDot,
} from 'lucide-react';
import type { Family } from '../../worker/summaries/family.ts';
import type { SelectedNode } from '../../worker/summaries/selected-node.ts';
import { hasDocument } from '../actions/action.ts';
import type { Action, Situation } from '../actions/action.ts';
import { openDialog } from '../dialogs/dialog-state.ts';
import { engine } from '../engine/engine.ts';
import { selectPath } from '../nodes/select-path.ts';
import { everySelected, selectedThat, soleSelected, someSelected } from '../nodes/selected-nodes.ts';
import { onDemand } from '../widgets/on-demand.tsx';
import { moveSelection } from './move-nodes.ts';
import { editInTree } from './tree-state.ts';

const MoveDialog = onDemand(() => import('./move-dialog.tsx'), 'MoveDialog');

type Change = { locked: boolean } | { hidden: boolean };

const editAll = (paths: readonly string[], change: Change) =>
  engine.run(paths.map((target) => ({ op: 'node.edit', target, ...change }) as const));

const pathsOf = (nodes: readonly SelectedNode[]) => nodes.map(({ path }) => path);

const LOCKING = { menu: 'Edit', group: 'lock' } as const;
const HIDING = { menu: 'View', group: 'visibility' } as const;

/** Makes a change to the selected nodes that need it. */
function changing(change: Change, needs: (node: SelectedNode) => boolean) {
  return {
    ...('hidden' in change ? HIDING : LOCKING),
    onNode: true,
    enabled: (situation: Situation) => someSelected(situation, needs),
    run: (situation: Situation) => editAll(pathsOf(selectedThat(situation, needs)), change),
  } as const;
}

function stepping(to: 'up' | 'down') {
  return {
    menu: 'Edit',
    group: 'move',
    enabled: (situation: Situation) => everySelected(situation, ({ own }) => own),
    run: ({ document }: Situation) => document && moveSelection(document.id, to),
  } as const;
}

const STEMS = { parameters: 'Parameters', relations: 'Relations', ruleBase: 'RuleBase', ruleSet: 'RuleSet' };

/** In the selected set, or else in the document's own. Its name is left open for typing. */
async function createSet(situation: Situation, kind: keyof typeof STEMS) {
  const family: Family = kind === 'parameters' ? kind : 'relations';
  const selected = soleSelected(situation);
  const holder = selected?.holds === family && selected.family === family ? selected : undefined;
  const name = await engine.query('freshName', { stem: STEMS[kind], family, under: holder?.id });
  const { result } = await engine.run({ op: 'set.create', kind, name, under: holder?.path });
  const id = await selectPath(result.path);
  if (id) editInTree({ id, part: 'name' });
}

const SET_KINDS = { label: 'Sets and rule bases', icon: FolderPlus };
const SETS = { menu: 'Insert', group: 'sets', submenu: SET_KINDS, enabled: hasDocument } as const;

export const ORGANISING_ACTIONS: readonly Action[] = [
  {
    ...SETS,
    id: 'set.parameters',
    label: 'New set of parameters',
    icon: FolderPlus,
    run: (situation) => createSet(situation, 'parameters'),
  },
  {
    ...SETS,
    id: 'set.relations',
    label: 'New set of relations',
    icon: FolderCog,
    run: (situation) => createSet(situation, 'relations'),
  },
  {
    ...SETS,
    id: 'set.ruleBase',
    label: 'New rule base',
    icon: Library,
    run: (situation) => createSet(situation, 'ruleBase'),
  },
  {
    ...SETS,
    id: 'set.ruleSet',
    label: 'New rule set',
    icon: FolderCheck,
    run: (situation) => createSet(situation, 'ruleSet'),
  },
  { id: 'node.lock', label: 'Lock', icon: Lock, ...changing({ locked: true }, ({ contains }) => contains.unlocked) },
  {
    id: 'node.unlock',
    label: 'Unlock',
    icon: LockOpen,
    ...changing({ locked: false }, ({ contains }) => contains.locked),
  },
  {
    id: 'node.hide',
    label: 'Hide in the tree',
    icon: EyeOff,
    ...changing(
      { hidden: true },
      ({ family, hidden, own, kind }) => !!family && !hidden && (own || kind === 'parameter'),
    ),
  },
  { id: 'node.unhide', label: 'Unhide', icon: Eye, ...changing({ hidden: false }, ({ hidden }) => hidden) },
  {
    id: 'node.unhideChildren',
    label: 'Unhide its items',
    icon: Eye,
    ...changing({ hidden: false }, ({ hidesChildren }) => hidesChildren),
    run: async ({ selection = [] }) =>
      editAll(await engine.query('hiddenChildren', { ids: selection.map(({ id }) => id) }), { hidden: false }),
  },
  { id: 'node.moveUp', label: 'Move up', icon: ArrowUp, shortcut: 'Alt+ArrowUp', ...stepping('up') },
  { id: 'node.moveDown', label: 'Move down', icon: ArrowDown, shortcut: 'Alt+ArrowDown', ...stepping('down') },
  {
    id: 'node.moveTo',
    label: 'Move to…',
    icon: FolderInput,
    menu: 'Edit',
    group: 'move',
    onNode: true,
    enabled: (situation) =>
      everySelected(situation, ({ own, family }) => own && !!family && family === situation.selection?.[0]?.family),
    run: ({ document, selection = [] }) =>
      document && openDialog(<MoveDialog document={document.id} nodes={selection} />),
  },
  {
    id: 'node.update',
    label: 'Local update',
    icon: RefreshCcwDot,
    menu: 'Tools',
    group: 'update',
    shortcut: 'Alt+U',
    onNode: true,
    enabled: (situation) => someSelected(situation, ({ updatable }) => updatable),
    run: ({ selection = [] }) => engine.run(selection.map(({ path }) => ({ op: 'update', target: path }) as const)),
  },
];
