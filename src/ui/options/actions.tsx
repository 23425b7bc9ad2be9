import { Settings } from 'lucide-react';
import type { Action } from '../actions/action.ts';
import { openDialog } from '../dialogs/dialog-state.ts';
import { onDemand } from '../widgets/on-demand.tsx';

const OptionsDialog = onDemand(() => import('./options-dialog.tsx'), 'OptionsDialog');

export const OPTION_ACTIONS: readonly Action[] = [
  {
    id: 'options.open',
    label: 'Options…',
    icon: Settings,
    menu: 'Tools',
    group: 'options',
    shortcut: 'Mod+,',
    run: () => openDialog(<OptionsDialog />),
  },
];
