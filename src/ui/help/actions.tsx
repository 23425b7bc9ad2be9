import { Info, Keyboard } from 'lucide-react';
import type { ComponentType } from 'react';
import type { Action } from '../actions/action.ts';
import { openFileDialog } from '../exchange/dialog-state.ts';

async function show(loading: Promise<{ default: ComponentType }>): Promise<void> {
  const { default: Loaded } = await loading;
  openFileDialog(<Loaded />);
}

export const HELP_ACTIONS: readonly Action[] = [
  {
    id: 'help.shortcuts',
    label: 'Keyboard shortcuts',
    icon: Keyboard,
    menu: 'Help',
    group: 'help',
    shortcut: 'Shift+?',
    run: () => show(import('./shortcuts-dialog.tsx')),
  },
  {
    id: 'help.about',
    label: 'About Knurl',
    icon: Info,
    menu: 'Help',
    group: 'about',
    run: () => show(import('./about-dialog.tsx')),
  },
];
