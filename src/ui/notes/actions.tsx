import { Globe } from 'lucide-react';
import { hasDocument } from '../actions/action.ts';
import type { Action } from '../actions/action.ts';
import { openDialog } from '../dialogs/dialog-state.ts';
import { onDemand } from '../widgets/on-demand.tsx';

const NotesDialog = onDemand(() => import('./notes-dialog.tsx'), 'NotesDialog');

export const NOTE_ACTIONS: readonly Action[] = [
  {
    id: 'notes.search',
    label: 'Search comments and URLs…',
    icon: Globe,
    menu: 'Tools',
    group: 'search',
    enabled: hasDocument,
    run: () => openDialog(<NotesDialog />),
  },
];
