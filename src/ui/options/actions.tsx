import { Settings } from 'lucide-react';
import type { Action } from '../actions/action.ts';
import { openFileDialog } from '../exchange/dialog-state.ts';
import { OptionsDialog } from './options-dialog.tsx';

export const OPTION_ACTIONS: readonly Action[] = [
  {
    id: 'options.open',
    label: 'Options…',
    icon: Settings,
    menu: 'Tools',
    group: 'options',
    shortcut: 'Mod+,',
    run: () => openFileDialog(<OptionsDialog />),
  },
];
