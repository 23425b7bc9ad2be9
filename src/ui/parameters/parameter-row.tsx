import { memo } from 'react';
import type { TableRow as Row } from '../../worker/views/parameters.ts';
import { NameField } from '../nodes/name-field.tsx';
import { NodeFlags } from '../nodes/node-flags.tsx';
import { NodeIcon } from '../nodes/node-icon.tsx';
import { NodeLink } from '../nodes/node-link.tsx';
import { hover, isSelected, selectForMenu, useSelection } from '../nodes/selection.ts';
import { markOf, StatusMark } from '../nodes/status-mark.tsx';
import { ValueField } from '../nodes/value-field.tsx';
import { DataRow } from '../widgets/data-table.tsx';
import { DriverCell } from './driver-cell.tsx';
import { moveBetweenRows, pasteIntoTable, pressOnRow } from './table-input.ts';
import { selectInTable } from './table-state.ts';

export const ROW_HEIGHT = 27;

interface RowProps {
  document: number;
  row: Row;
  index: number;
}

function Users({ row: { users, unused } }: { row: Row }) {
  const [first] = users.first;
  if (!first) return unused && <span className="muted">Unused</span>;
  const others = users.first.slice(1).map(({ path }) => path);
  return (
    <>
      <NodeLink node={first} text={first.name} />
      {users.total > 1 && (
        <span className="badge" title={[...others, ...(users.total > users.first.length ? ['…'] : [])].join('\n')}>
          +{users.total - 1}
        </span>
      )}
    </>
  );
}

export const ParameterRow = memo(function ParameterRow({ document, row, index }: RowProps) {
  const selected = useSelection((state) => isSelected(state, row.id));
  return (
    <DataRow
      index={index}
      height={ROW_HEIGHT}
      className="parameter-row"
      aria-current={selected}
      data-path={row.path}
      data-status={row.status}
      title={row.hint}
      onPointerDown={(event) => pressOnRow(event, row.id, index)}
      // A click that adds to the selection starts no edit.
      onMouseDown={(event) => (event.shiftKey || event.ctrlKey || event.metaKey) && event.preventDefault()}
      onFocus={() => selectInTable(() => selectForMenu(row.id))}
      onKeyDown={moveBetweenRows}
      onPointerEnter={() => hover(row.id)}
    >
      <div role="rowheader">
        <NodeIcon node={row} />
        {row.renamable ? (
          <NameField label={`Name of ${row.path}`} node={row} restingText={row.path} />
        ) : (
          <span className="parameter-path clipped" title={row.hint ?? row.path}>
            <bdi>{row.path}</bdi>
          </span>
        )}
        <NodeFlags node={row} />
      </div>
      <div role="cell" onPaste={(event) => pasteIntoTable(event, index)}>
        <ValueField label={`Value of ${row.path}`} parameter={row} value={row.value} />
        {row.value.tolerance && (
          <span className="parameter-tolerance clipped muted" title={row.value.tolerance}>
            {row.value.tolerance}
          </span>
        )}
        <StatusMark mark={markOf(row)} />
      </div>
      <div role="cell">
        <DriverCell document={document} row={row} />
      </div>
      <div role="cell">
        <Users row={row} />
      </div>
      <div role="cell" className="muted">
        <span className="clipped">{row.value.type}</span>
      </div>
    </DataRow>
  );
});
