import { RulerDimensionLine } from 'lucide-react';
import { lazy, Suspense } from 'react';
import type { Action } from '../actions/action.ts';
import { openFileDialog } from '../exchange/dialog-state.ts';

const FormatsDialog = lazy(() => import('./formats-dialog.tsx'));

export const FORMAT_ACTIONS: readonly Action[] = [
  {
    id: 'formats.open',
    label: 'Value formats…',
    icon: RulerDimensionLine,
    menu: 'Tools',
    group: 'options',
    run: () =>
      openFileDialog(
        <Suspense>
          <FormatsDialog />
        </Suspense>,
      ),
  },
];
