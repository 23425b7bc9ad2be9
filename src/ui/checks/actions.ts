import { ListChecks } from 'lucide-react';
import type { Action } from '../actions/action.ts';
import { showTab } from '../dock/dock-state.ts';

export const CHECK_ACTIONS: readonly Action[] = [
  {
    id: 'checks.show',
    label: 'Checks',
    icon: ListChecks,
    menu: 'Tools',
    group: 'panes',
    shortcut: 'Alt+2',
    run: () => showTab('checks'),
  },
];
