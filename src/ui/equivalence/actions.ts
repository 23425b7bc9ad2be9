import { Equal } from 'lucide-react';
import { hasDocument } from '../actions/action.ts';
import type { Action, Situation } from '../actions/action.ts';
import { openEditor } from '../dock/dock-state.ts';

const EQUATING = {
  icon: Equal,
  run: ({ document }: Situation) =>
    document && openEditor({ document: document.id, kind: 'equivalence', title: 'New equivalent dimensions' }),
};

export const EQUIVALENCE_ACTIONS: readonly Action[] = [
  {
    ...EQUATING,
    id: 'equivalence.create',
    label: 'New equivalent dimensions',
    menu: 'Insert',
    group: 'knowledge',
    enabled: hasDocument,
  },
  {
    ...EQUATING,
    id: 'node.equate',
    label: 'Make equivalent',
    menu: 'Insert',
    group: 'sets',
    onNode: true,
    enabled: ({ selection = [] }) =>
      selection.length > 1 &&
      selection.every(({ kind, typeName }) => kind === 'parameter' && typeName === selection[0]?.typeName),
  },
];
