import { ArrowLeftToLine, ArrowRightToLine } from 'lucide-react';
import type { Action } from '../actions/action.ts';
import { IN_PANE_MENU } from '../dock/pane-menu.ts';
import { focusPane } from './pane-focus.ts';

const FOCUSING = { ...IN_PANE_MENU, whileTyping: true, fromFocus: true } as const;

export const FOCUS_ACTIONS: readonly Action[] = [
  {
    ...FOCUSING,
    id: 'pane.next',
    label: 'Go to the next pane',
    icon: ArrowRightToLine,
    shortcut: 'F6',
    run: () => focusPane(1),
  },
  {
    ...FOCUSING,
    id: 'pane.previous',
    label: 'Go to the previous pane',
    icon: ArrowLeftToLine,
    shortcut: 'Shift+F6',
    run: () => focusPane(-1),
  },
];
