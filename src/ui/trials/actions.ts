import { ChartArea, Play, Sigma, Target } from 'lucide-react';
import { hasDocument } from '../actions/action.ts';
import type { Action } from '../actions/action.ts';
import { openEditor } from '../dock/dock-state.ts';
import { editNode } from '../editor/open-editors.ts';
import { startRun } from '../optimization/runs.ts';

/** The editor starts from the selected parameter. */
function opening(kind: string, title: string): Action['run'] {
  return ({ document, node }) =>
    document && openEditor({ document: document.id, kind, title, target: node?.value ? node.id : undefined });
}

export const SOLVER_ACTIONS: readonly Action[] = [
  {
    id: 'equations.create',
    label: 'New set of equations',
    icon: Sigma,
    menu: 'Insert',
    group: 'solvers',
    enabled: hasDocument,
    run: ({ document }) => document && openEditor({ document: document.id, kind: 'equations', title: 'New equations' }),
  },
  {
    id: 'optimization.create',
    label: 'New optimisation',
    icon: Target,
    menu: 'Insert',
    group: 'solvers',
    enabled: hasDocument,
    run: opening('optimization', 'New optimisation'),
  },
  {
    id: 'optimization.run',
    label: 'Run optimisation',
    icon: Play,
    menu: 'Edit',
    group: 'node',
    onNode: true,
    enabled: ({ node }) => node?.kind === 'optimization',
    run({ document, node }) {
      if (!document || !node) return undefined;
      editNode(document.id, node);
      return startRun(document.id, node.id);
    },
  },
  {
    id: 'inspect.sweep',
    label: 'Sweep parameters',
    icon: ChartArea,
    menu: 'Tools',
    group: 'inspector',
    enabled: hasDocument,
    run: opening('sweep', 'Sweep'),
  },
];
