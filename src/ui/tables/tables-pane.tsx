import { Sheet } from 'lucide-react';
import { useEffect, useState } from 'react';
import { ActionButton } from '../actions/action-button.tsx';
import { useView } from '../engine/use-view.ts';
import { select, useSelection } from '../nodes/selection.ts';
import { EmptyState } from '../widgets/empty-state.tsx';
import { Select } from '../widgets/select.tsx';
import { ViewSwitch } from '../widgets/view-switch.tsx';
import { AssociationsView } from './associations-view.tsx';
import { MatrixView } from './matrix-view.tsx';
import { RowsView } from './rows-view.tsx';
import { SourceMenu } from './source-menu.tsx';
import { ToolsSlot } from './table-frame.tsx';
import { showTable, useTablePane } from './table-state.ts';
import type { TableView } from './table-state.ts';
import './tables.css';

const VIEWS = {
  rows: { title: 'Rows', Content: RowsView },
  associations: { title: 'Associations', Content: AssociationsView },
  matrix: { title: 'Matrix', Content: MatrixView },
} satisfies Record<TableView, unknown>;

function NoTables() {
  const buttons = (
    <>
      <ActionButton id="table.create" text="From a file…" />
      <ActionButton id="table.createFromValues" text="From present values…" />
    </>
  );
  return (
    <EmptyState icon={Sheet} title="No design tables" buttons={buttons}>
      Each row of a spreadsheet is one configuration of the part. Its columns drive the parameters of the same names.
    </EmptyState>
  );
}

export function TablesPane() {
  const { id: wanted, view } = useTablePane();
  const [slot, setSlot] = useState<HTMLElement | null>(null);
  const selected = useSelection((state) => state.selected);
  const tables = useView('tables', { selected });
  const selectedTable = tables?.selected;
  useEffect(() => {
    if (selectedTable !== undefined) useTablePane.setState({ id: selectedTable });
  }, [selectedTable]);
  const id = (tables?.all.find((own) => own.id === wanted) ?? tables?.all[0])?.id;
  const table = useView('table', id === undefined ? undefined : { id });

  if (tables?.all.length === 0) return <NoTables />;
  if (!tables || !table) return null;
  const { Content } = VIEWS[view];
  return (
    <div className="pane">
      <div className="pane-bar table-bar">
        {tables.all.length > 1 && (
          <Select
            label="Table"
            value={table.id}
            options={tables.all.map((own) => ({ value: own.id, label: own.name }))}
            onChange={(chosen) => {
              showTable(chosen, view);
              select(chosen);
            }}
          />
        )}
        <ViewSwitch
          label="View"
          value={view}
          views={VIEWS}
          onChange={(next) => useTablePane.setState({ view: next })}
        />
        <div ref={setSlot} className="table-tools" />
        <SourceMenu table={table} />
      </div>
      <ToolsSlot value={slot}>
        <Content key={table.id} table={table} />
      </ToolsSlot>
    </div>
  );
}
