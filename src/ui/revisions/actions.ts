import { BookmarkPlus, History } from 'lucide-react';
import { create } from 'zustand';
import { hasDocument } from '../actions/action.ts';
import type { Action } from '../actions/action.ts';
import { showTab } from '../dock/dock-state.ts';
import { IN_PANE_MENU } from '../dock/pane-menu.ts';

/** `naming` asks the pane to put the cursor in its name field. `chosen` is the file of the revision on show. */
export const useRevisions = create<{ naming: boolean; chosen?: string }>(() => ({ naming: false }));

export const REVISION_ACTIONS: readonly Action[] = [
  {
    id: 'revision.create',
    label: 'Keep a revision…',
    icon: BookmarkPlus,
    menu: 'File',
    group: 'versions',
    enabled: hasDocument,
    run() {
      showTab('revisions');
      useRevisions.setState({ naming: true });
    },
  },
  {
    id: 'revisions.show',
    label: 'Revisions',
    icon: History,
    ...IN_PANE_MENU,
    run: () => showTab('revisions'),
  },
];
