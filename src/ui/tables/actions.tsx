import { FolderOpen, Grid3x3, RefreshCw, Sheet, TableProperties } from 'lucide-react';
import type { TableSummary } from '../../worker/tables/table-views.ts';
import { hasDocument } from '../actions/action.ts';
import type { Action, Situation } from '../actions/action.ts';
import { openDialog } from '../dialogs/dialog-state.ts';
import { IN_PANE_MENU } from '../dock/pane-menu.ts';
import { engine } from '../engine/engine.ts';
import { pickSpreadsheet } from '../exchange/pick-spreadsheet.ts';
import { onDemand } from '../widgets/on-demand.tsx';
import { runMatrix } from './matrix-runs.ts';
import { chooseSource, synchronise } from './source-actions.tsx';
import { showTable } from './table-state.ts';

const FromValuesDialog = onDemand(() => import('./from-values-dialog.tsx'), 'FromValuesDialog');
const ImportTableDialog = onDemand(() => import('./import-table-dialog.tsx'), 'ImportTableDialog');

const INSERT = { menu: 'Insert', group: 'knowledge', enabled: hasDocument } as const;

/** An action on the selected design table. */
const onTable = (work: (table: TableSummary) => unknown) =>
  ({
    menu: 'Tools',
    group: 'table',
    onNode: true,
    enabled: ({ node }: Situation) => node?.kind === 'design-table',
    async run({ node }: Situation) {
      const table = node && (await engine.query('table', { id: node.id }));
      if (table) await work(table);
    },
  }) as const;

export const TABLE_ACTIONS: readonly Action[] = [
  {
    ...INSERT,
    id: 'table.create',
    label: 'New design table from a file…',
    icon: Sheet,
    shortcut: 'Alt+T',
    toolbar: 'Table',
    async run() {
      const file = await pickSpreadsheet();
      if (file) openDialog(<ImportTableDialog file={file} />);
    },
  },
  {
    ...INSERT,
    id: 'table.createFromValues',
    label: 'New design table from values…',
    icon: TableProperties,
    run: () => openDialog(<FromValuesDialog />),
  },
  {
    id: 'tables.show',
    label: 'Design tables',
    icon: Sheet,
    ...IN_PANE_MENU,
    run: () => showTable(undefined),
  },
  { id: 'table.sync', label: 'Synchronise table', icon: RefreshCw, ...onTable(synchronise) },
  { id: 'table.repoint', label: "Choose the table's source…", icon: FolderOpen, ...onTable(chooseSource) },
  {
    id: 'table.matrix',
    label: 'Check every configuration',
    icon: Grid3x3,
    ...onTable((table) => {
      showTable(table.id, 'matrix');
      return runMatrix(table);
    }),
  },
];
