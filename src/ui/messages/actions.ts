import { MessageSquare } from 'lucide-react';
import type { Action } from '../actions/action.ts';
import { showTab } from '../dock/dock-state.ts';

export const MESSAGE_ACTIONS: readonly Action[] = [
  {
    id: 'messages.show',
    label: 'Messages',
    icon: MessageSquare,
    menu: 'Tools',
    group: 'panes',
    shortcut: 'Alt+3',
    run: () => showTab('messages'),
  },
];
