import { RulerDimensionLine } from 'lucide-react';
import type { Action } from '../actions/action.ts';
import { openDialog } from '../dialogs/dialog-state.ts';
import { onDemand } from '../widgets/on-demand.tsx';

const FormatsDialog = onDemand(() => import('./formats-dialog.tsx'));

export const FORMAT_ACTIONS: readonly Action[] = [
  {
    id: 'formats.open',
    label: 'Value formats…',
    icon: RulerDimensionLine,
    menu: 'Tools',
    group: 'options',
    run: () => openDialog(<FormatsDialog />),
  },
];
