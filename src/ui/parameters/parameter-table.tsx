import { SearchX, Variable } from 'lucide-react';
import { useEffect, useEffectEvent } from 'react';
import type { ParameterFilter } from '../../worker/views/parameters.ts';
import { NodeMenu } from '../actions/action-menu.tsx';
import { useSituation } from '../actions/situation.ts';
import { useView } from '../engine/use-view.ts';
import { hover, useSelection } from '../nodes/selection.ts';
import { Button } from '../widgets/button.tsx';
import { DataTable } from '../widgets/data-table.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import { useRowWindow } from '../widgets/use-row-window.ts';
import { FilterBar } from './filter-bar.tsx';
import { NewParameterForm } from './new-parameter-form.tsx';
import { ParameterRow, ROW_HEIGHT } from './parameter-row.tsx';
import './parameters.css';
import { pasteIntoTable } from './table-input.ts';
import { NO_FILTER, useParameterTable } from './table-state.ts';

/** Each row holds two fields, so a jump must not bring many. */
const WINDOW_STEP = 6;

const closeForm = () => useParameterTable.setState({ creating: undefined });
const clearFilter = () => useParameterTable.setState({ filter: NO_FILTER });

function adviceFor({ within, only }: ParameterFilter): string {
  if (within) return 'Select a feature, a set or a relation in the tree or on the part.';
  return only === 'unused'
    ? 'This filter finds the user parameters that nothing reads.'
    : 'Try part of a name, or of a path.';
}

function Table({ document }: { document: number }) {
  const { filter, creating } = useParameterTable();
  const selected = useSelection((state) => state.selected);
  const { attach, range, scrollToRow } = useRowWindow(ROW_HEIGHT, WINDOW_STEP);
  const window = useView('parameters', { ...filter, selected, ...range }, { inSlices: true });
  const scrollToSelection = useEffectEvent(() => window?.selected && scrollToRow(window.selected.index));
  useEffect(() => void scrollToSelection(), [window?.selected?.id]);

  return (
    <div className="pane" onPaste={(event) => pasteIntoTable(event)}>
      {creating ? (
        <NewParameterForm key={creating.under} under={creating.under} onClose={closeForm} />
      ) : (
        <FilterBar types={window?.types ?? []} total={window?.total} />
      )}
      {window?.total === 0 ? (
        <EmptyState
          icon={SearchX}
          title="No parameter matches"
          buttons={<Button onClick={clearFilter}>Show all</Button>}
        >
          {adviceFor(filter)}
        </EmptyState>
      ) : (
        <NodeMenu>
          <DataTable
            className="parameter-table"
            label="Parameters"
            columns={['Parameter', 'Value', 'Driven by', 'Used by', 'Type']}
            total={window?.total ?? 0}
            rowHeight={ROW_HEIGHT}
            attach={attach}
            onPointerLeave={() => hover(undefined)}
          >
            {window?.rows.map((row, offset) => (
              <ParameterRow key={row.id} document={document} row={row} index={window.start + offset} />
            ))}
          </DataTable>
        </NodeMenu>
      )}
    </div>
  );
}

export function ParameterTable() {
  const document = useSituation((situation) => situation.document?.id);
  if (document !== undefined) return <Table document={document} />;
  return (
    <EmptyState icon={Variable} title="No parameters">
      Open a document to see its parameters and formulas.
    </EmptyState>
  );
}
