import { FileInput, FileOutput } from 'lucide-react';
import { hasDocument } from '../actions/action.ts';
import type { Action } from '../actions/action.ts';
import { openDialog } from '../dialogs/dialog-state.ts';
import { onDemand } from '../widgets/on-demand.tsx';
import { pickSpreadsheet } from './pick-spreadsheet.ts';

const ExportDialog = onDemand(() => import('./export-dialog.tsx'), 'ExportDialog');
const ImportParametersDialog = onDemand(() => import('./import-parameters-dialog.tsx'), 'ImportParametersDialog');

const EXCHANGE = { menu: 'File', group: 'parameter files', enabled: hasDocument } as const;

export const EXCHANGE_ACTIONS: readonly Action[] = [
  {
    ...EXCHANGE,
    id: 'parameters.import',
    label: 'Import parameters…',
    icon: FileInput,
    async run() {
      const file = await pickSpreadsheet();
      if (file) openDialog(<ImportParametersDialog file={file} />);
    },
  },
  {
    ...EXCHANGE,
    id: 'parameters.export',
    label: 'Export parameters…',
    icon: FileOutput,
    run: ({ document, selection = [] }) =>
      openDialog(
        <ExportDialog
          title="Export parameters"
          description="Your own parameters and all that a formula drives, as rows of name, value, formula and comment."
          stem={`${document?.name} parameters`}
          what={{ parameters: true }}
          selected={selection.filter(({ kind }) => kind === 'parameter').map(({ id }) => id)}
        />,
      ),
  },
];
