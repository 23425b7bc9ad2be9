import { SquareTerminal } from 'lucide-react';
import type { Action } from '../actions/action.ts';
import { showTab } from '../dock/dock-state.ts';

export const CONSOLE_ACTIONS: readonly Action[] = [
  {
    id: 'console.show',
    label: 'Console',
    icon: SquareTerminal,
    menu: 'Tools',
    group: 'panes',
    shortcut: 'Alt+0',
    run: () => showTab('console'),
  },
];
