import { ChevronsUpDown, PanelBottom } from 'lucide-react';
import type { Action } from '../actions/action.ts';
import { toggleDockSize } from './dock-state.ts';

export const DOCK_ACTIONS: readonly Action[] = [
  {
    id: 'dock.collapse',
    label: 'Hide or show the dock',
    icon: PanelBottom,
    menu: 'View',
    group: 'dock',
    shortcut: 'Mod+J',
    whileTyping: true,
    run: () => toggleDockSize('collapsed'),
  },
  {
    id: 'dock.enlarge',
    label: 'Enlarge or restore the dock',
    icon: ChevronsUpDown,
    menu: 'View',
    group: 'dock',
    run: () => toggleDockSize('tall'),
  },
];
