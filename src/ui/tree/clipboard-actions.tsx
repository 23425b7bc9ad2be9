import { ClipboardList, ClipboardPaste, Copy } from 'lucide-react';
import { hasDocument } from '../actions/action.ts';
import type { Action } from '../actions/action.ts';
import { openDialog } from '../dialogs/dialog-state.ts';
import { everySelected } from '../nodes/selected-nodes.ts';
import { onDemand } from '../widgets/on-demand.tsx';
import { copyNodes, pasteNodes, readClipboard } from './clipboard.ts';

const PasteDialog = onDemand(() => import('./paste-dialog.tsx'), 'PasteDialog');

const CLIPBOARD = { menu: 'Edit', group: 'clipboard' } as const;

export const CLIPBOARD_ACTIONS: readonly Action[] = [
  {
    ...CLIPBOARD,
    id: 'node.copy',
    label: 'Copy',
    icon: Copy,
    paneKeys: 'Mod+C',
    onNode: true,
    enabled: (situation) => everySelected(situation, ({ copiable }) => copiable),
    run: ({ selection = [] }) => copyNodes(selection.map(({ path }) => path)),
  },
  {
    ...CLIPBOARD,
    id: 'node.paste',
    label: 'Paste',
    icon: ClipboardPaste,
    paneKeys: 'Mod+V',
    onNode: true,
    enabled: hasDocument,
    run: async () => pasteNodes(await readClipboard()),
  },
  {
    ...CLIPBOARD,
    id: 'node.pasteSpecial',
    label: 'Paste special…',
    icon: ClipboardList,
    onNode: true,
    enabled: hasDocument,
    run: async () => openDialog(<PasteDialog clipboard={await readClipboard()} />),
  },
];
