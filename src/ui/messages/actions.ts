import { MessageSquare } from 'lucide-react';
import type { Action } from '../actions/action.ts';
import { showTab } from '../dock/dock-state.ts';
import { IN_PANE_MENU } from '../dock/pane-menu.ts';

export const MESSAGE_ACTIONS: readonly Action[] = [
  {
    id: 'messages.show',
    label: 'Messages',
    icon: MessageSquare,
    ...IN_PANE_MENU,
    shortcut: 'Alt+3',
    run: () => showTab('messages'),
  },
];
