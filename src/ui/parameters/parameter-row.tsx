import { memo } from 'react';
import type { ParameterRow as Row } from '../../worker/views/parameters.ts';
import { addFormula, editNode } from '../editor/open-editors.ts';
import { NameField } from '../nodes/name-field.tsx';
import { NodeIcon } from '../nodes/node-icon.tsx';
import { NodeLink } from '../nodes/node-link.tsx';
import { hover, select, useSelection } from '../nodes/selection.ts';
import { markOf, StatusMark } from '../nodes/status-mark.tsx';
import { ValueField } from '../nodes/value-field.tsx';

export const ROW_HEIGHT = 27;

interface RowProps {
  document: number;
  row: Row;
  index: number;
}

function Driver({ document, row }: Omit<RowProps, 'index'>) {
  const { driver, formula, locked } = row.value;
  if (driver && formula === undefined) return <NodeLink node={driver} text={driver.name} />;
  if (driver) {
    return (
      <button
        type="button"
        className="parameter-formula clipped"
        title={`Edit ${driver.name}`}
        onClick={() => editNode(document, driver)}
      >
        <code>= {formula}</code>
      </button>
    );
  }
  if (locked) return <span className="muted">Locked</span>;
  return (
    <button type="button" className="parameter-formula parameter-offer" onClick={() => addFormula(document, row)}>
      Add formula
    </button>
  );
}

export const ParameterRow = memo(function ParameterRow({ document, row, index }: RowProps) {
  const selected = useSelection((state) => state.selected === row.id);
  return (
    <div
      className="data-row parameter-row"
      role="row"
      aria-rowindex={index + 2}
      aria-current={selected}
      data-path={row.path}
      data-status={row.status}
      style={{ top: index * ROW_HEIGHT, height: ROW_HEIGHT }}
      onPointerDown={() => select(row.id)}
      onFocus={() => select(row.id)}
      onPointerEnter={() => hover(row.id)}
    >
      <div role="rowheader">
        <NodeIcon node={row} />
        {row.renamable ? (
          <NameField label={`Name of ${row.path}`} node={row} restingText={row.path} />
        ) : (
          <span className="parameter-path clipped" title={row.path}>
            {row.path}
          </span>
        )}
      </div>
      <div role="cell">
        <ValueField label={`Value of ${row.path}`} parameter={row} value={row.value} />
        <StatusMark mark={markOf(row)} />
      </div>
      <div role="cell">
        <Driver document={document} row={row} />
      </div>
      <div role="cell" className="muted">
        <span className="clipped">{row.value.type}</span>
      </div>
    </div>
  );
});
