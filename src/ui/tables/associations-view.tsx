import { Link2, Unlink2 } from 'lucide-react';
import { useId, useState } from 'react';
import { counted } from '../../errors/counted.ts';
import type { ColumnSummary } from '../../worker/tables/column-summary.ts';
import type { TableSummary } from '../../worker/tables/table-views.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { announce, announceError } from '../messages/message-log.ts';
import { hover } from '../nodes/selection.ts';
import { Button, IconButton } from '../widgets/button.tsx';
import { TextField } from '../widgets/text-field.tsx';
import { useRowWindow } from '../widgets/use-row-window.ts';
import { CellGrid, GridRow, ROW_HEIGHT } from './cell-grid.tsx';
import { TableFrame } from './table-frame.tsx';
import type { ViewProps } from './table-frame.tsx';
import { UnitSelect } from './unit-select.tsx';

const MOST_SUGGESTED = 100;

/** An empty path dissociates. */
function reassociate({ path: target }: TableSummary, { name: column, parameter: before }: ColumnSummary, path: string) {
  const parameter = path.trim();
  return engine.run([
    ...(before ? [{ op: 'table.dissociate', target, column } as const] : []),
    ...(parameter ? [{ op: 'table.associate', target, column, parameter } as const] : []),
  ]);
}

async function associateByName({ path: target }: TableSummary) {
  const { result, messages } = await engine.run({ op: 'table.associateByName', target });
  if (result.columns.length + messages.length === 0) {
    announce([{ kind: 'info', text: 'No other column has the name of a parameter.' }]);
  }
}

export function AssociationsView({ table }: ViewProps) {
  const { id, path: target, columns, chosen } = table;
  const [search, setSearch] = useState('');
  const suggestionsId = useId();
  const { attach, range } = useRowWindow(ROW_HEIGHT);
  const suggested = useView('parameters', { search, start: 0, count: MOST_SUGGESTED })?.rows;
  const sample = useView('tableRows', { id, filter: '', start: Math.max(0, chosen - 1), count: 1 })?.rows[0];
  const tools = (
    <>
      <Button icon={Link2} onClick={() => void associateByName(table).catch(announceError)}>
        Associate by name
      </Button>
      <span className="muted table-count" role="status">
        {columns.filter(({ parameter }) => parameter).length} of {counted(columns.length, 'column')}
      </span>
    </>
  );
  const headings = ['Column', 'Drives', 'Type', 'Unit', `Row ${sample?.configuration ?? 1}`];
  return (
    <TableFrame table={table} tools={tools}>
      <CellGrid
        ref={attach}
        label={`Associations of ${table.name}`}
        columns={['minmax(150px, 2fr)', 'minmax(260px, 3fr)', '90px', '110px', 'minmax(90px, 1fr)']}
        total={columns.length}
        heading={headings.map((heading) => (
          <div key={heading} role="columnheader">
            {heading}
          </div>
        ))}
        onPointerLeave={() => hover(undefined)}
      >
        {columns.slice(range.start, range.start + range.count).map((column, offset) => {
          const { name, parameter } = column;
          const place = range.start + offset;
          return (
            <GridRow key={name} place={place} onPointerEnter={() => hover(parameter?.id)}>
              <div role="rowheader" title={name}>
                <span className="clipped">{name}</span>
              </div>
              <div
                role="cell"
                onFocus={() => setSearch('')}
                onInput={({ target: field }) => setSearch((field as HTMLInputElement).value)}
              >
                <TextField
                  label={`Parameter of ${name}`}
                  value={parameter?.path ?? ''}
                  placeholder="Choose a parameter"
                  list={suggestionsId}
                  onCommit={(path) => reassociate(table, column, path)}
                />
                {parameter && (
                  <IconButton
                    icon={Unlink2}
                    label={`Dissociate ${name}`}
                    onClick={() => void reassociate(table, column, '').catch(announceError)}
                  />
                )}
              </div>
              <div role="cell" className="muted">
                {parameter?.typeName}
              </div>
              <div role="cell">
                <UnitSelect
                  column={column}
                  onChange={(unit) =>
                    void engine
                      .run({ op: 'table.setUnit', target, column: name, unit: unit ?? null })
                      .catch(announceError)
                  }
                />
              </div>
              <div role="cell" className={sample?.faults[place] && 'bad-cell'} title={sample?.faults[place]}>
                <span className="clipped">{sample?.cells[place]}</span>
              </div>
            </GridRow>
          );
        })}
      </CellGrid>
      <datalist id={suggestionsId}>
        {suggested?.map(
          ({ id: key, path, value }) => !value.driver && <option key={key} value={path} label={value.text} />,
        )}
      </datalist>
    </TableFrame>
  );
}
