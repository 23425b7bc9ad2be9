import { SearchX, Variable } from 'lucide-react';
import { useEffect, useEffectEvent, useState } from 'react';
import { ActionButton } from '../actions/action-button.tsx';
import { NodeMenu } from '../actions/action-menu.tsx';
import { useSituation } from '../actions/situation.ts';
import { useView } from '../engine/use-view.ts';
import { hover, useSelection } from '../nodes/selection.ts';
import { DataTable } from '../widgets/data-table.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import { SearchField } from '../widgets/search-field.tsx';
import { useRowWindow } from '../widgets/use-row-window.ts';
import { useNewParameter } from './actions.ts';
import { NewParameterForm } from './new-parameter-form.tsx';
import { ParameterRow, ROW_HEIGHT } from './parameter-row.tsx';
import './parameters.css';

function Table({ document }: { document: number }) {
  const [search, setSearch] = useState('');
  const creating = useNewParameter((state) => state.open);
  const selected = useSelection((state) => state.selected);
  const { attach, range, scrollToRow } = useRowWindow(ROW_HEIGHT);
  const window = useView('parameters', { search, selected, ...range });
  const scrollToSelection = useEffectEvent(() => window?.selected && scrollToRow(window.selected.index));
  useEffect(() => void scrollToSelection(), [window?.selected?.id]);

  return (
    <div className="pane">
      {creating ? (
        <NewParameterForm onClose={() => useNewParameter.setState({ open: false })} />
      ) : (
        <div className="pane-bar parameter-bar">
          <SearchField label="Filter parameters" value={search} onChange={setSearch} />
          <ActionButton id="parameter.create" text="New parameter" />
          <span className="spacer" />
          {window && (
            <span className="muted">
              {window.total.toLocaleString('en')} {window.total === 1 ? 'parameter' : 'parameters'}
            </span>
          )}
        </div>
      )}
      {window?.total === 0 ? (
        <EmptyState icon={SearchX} title="No parameter matches">
          Try part of a name, or of a path.
        </EmptyState>
      ) : (
        <NodeMenu>
          <DataTable
            className="parameter-table"
            label="Parameters"
            columns={['Parameter', 'Value', 'Formula', 'Type']}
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
