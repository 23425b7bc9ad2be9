import { SquareTerminal } from 'lucide-react';
import type { Action } from '../actions/action.ts';
import { showTab } from '../dock/dock-state.ts';
import { IN_PANE_MENU } from '../dock/pane-menu.ts';

export const CONSOLE_ACTIONS: readonly Action[] = [
  {
    id: 'console.show',
    label: 'Console',
    icon: SquareTerminal,
    ...IN_PANE_MENU,
    shortcut: 'Alt+0',
    run: () => showTab('console'),
  },
];
