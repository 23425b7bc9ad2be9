import { FileText, ListChecks, RefreshCw, TriangleAlert, Wrench } from 'lucide-react';
import { hasDocument } from '../actions/action.ts';
import type { Action } from '../actions/action.ts';
import { openDialog } from '../dialogs/dialog-state.ts';
import { showTab } from '../dock/dock-state.ts';
import { IN_PANE_MENU } from '../dock/pane-menu.ts';
import { engine } from '../engine/engine.ts';
import { onDemand } from '../widgets/on-demand.tsx';
import { correct, showChecks } from './checks-state.ts';

const ReportDialog = onDemand(() => import('../reports/report-dialog.tsx'), 'ReportDialog');

const CHECKS = { menu: 'Tools', group: 'checks', enabled: hasDocument } as const;

export const CHECK_ACTIONS: readonly Action[] = [
  {
    id: 'checks.show',
    label: 'Checks',
    icon: ListChecks,
    ...IN_PANE_MENU,
    shortcut: 'Alt+2',
    run: () => showTab('checks'),
  },
  {
    id: 'problems.show',
    label: 'Problems',
    icon: TriangleAlert,
    ...IN_PANE_MENU,
    run: () => showChecks('problems'),
  },
  {
    ...CHECKS,
    id: 'checks.update',
    label: 'Update and check',
    icon: RefreshCw,
    run: () => engine.run({ op: 'document.check' }),
  },
  { ...CHECKS, id: 'checks.correct', label: 'Correct all failures', icon: Wrench, run: () => correct() },
  {
    ...CHECKS,
    id: 'checks.report',
    label: 'Report of the checks…',
    icon: FileText,
    run: ({ document }) => document && openDialog(<ReportDialog name={document.name} />),
  },
];
