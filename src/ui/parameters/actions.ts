import { Table2, Variable } from 'lucide-react';
import { create } from 'zustand';
import { hasDocument } from '../actions/action.ts';
import type { Action } from '../actions/action.ts';
import { showTab } from '../dock/dock-state.ts';

/** Whether the f(x) table shows its form for a new parameter. */
export const useNewParameter = create(() => ({ open: false }));

export const PARAMETER_ACTIONS: readonly Action[] = [
  {
    id: 'parameter.create',
    label: 'New parameter',
    icon: Variable,
    menu: 'Insert',
    group: 'knowledge',
    shortcut: 'Alt+P',
    toolbar: 'Parameter',
    enabled: hasDocument,
    run() {
      showTab('parameters');
      useNewParameter.setState({ open: true });
    },
  },
  {
    id: 'parameters.show',
    label: 'f(x) table',
    icon: Table2,
    menu: 'Tools',
    group: 'panes',
    shortcut: 'Alt+1',
    run: () => showTab('parameters'),
  },
];
