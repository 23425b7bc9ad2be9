import { Check, CircleOff, Plus, Trash2 } from 'lucide-react';
import { useCallback, useEffect, useEffectEvent, useId, useRef, useState } from 'react';
import type { ClipboardEvent, KeyboardEvent } from 'react';
import { counted } from '../../errors/counted.ts';
import type { RowQuery } from '../../worker/tables/row-order.ts';
import { handlerOf } from '../actions/pane-keys.ts';
import type { GRID_KEYS, KeyHandlers } from '../actions/pane-keys.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { announceError } from '../messages/message-log.ts';
import { IconButton } from '../widgets/button.tsx';
import { SearchField } from '../widgets/search-field.tsx';
import { TextField } from '../widgets/text-field.tsx';
import { useRowWindow } from '../widgets/use-row-window.ts';
import { CellGrid, GridRow, revealRow, ROW_HEIGHT, widthFor } from './cell-grid.tsx';
import { chooseRow } from './choose-row.ts';
import { ColumnHeading, headingOf } from './column-heading.tsx';
import { cursorAfter, cursorWithin } from './grid-cursor.ts';
import type { Cursor } from './grid-cursor.ts';
import { TableFrame } from './table-frame.tsx';
import type { ViewProps } from './table-frame.tsx';

/** Edits stay in the document until the user saves them to the source, which would rewrite a workbook. */
export function RowsView({ table }: ViewProps) {
  const { id, path: target, columns, chosen, configurations } = table;
  const [query, setQuery] = useState<RowQuery>({ filter: '' });
  const [wanted, setWanted] = useState<Cursor>();
  const [editing, setEditing] = useState<{ configuration: number; column: number }>();
  const grid = useRef<HTMLDivElement>(null);
  const cursorId = useId();
  const { attach, range, rowsPerPage } = useRowWindow(ROW_HEIGHT);
  const attachGrid = useCallback((element: HTMLDivElement | null) => attach((grid.current = element)), [attach]);
  const window = useView('tableRows', { id, ...query, ...range });
  const extent = { rows: window?.total ?? 0, columns: columns.length, rowsPerPage };
  const cursor = cursorWithin(wanted ?? { place: window?.chosenAt ?? 0, column: 0 }, extent);
  const row = window?.rows[cursor.place - window.start];

  const revealChosen = useEffectEvent(() => {
    // Someone who works in the grid may have moved on since choosing the row.
    if (document.activeElement !== grid.current) revealRow(grid.current, window?.chosenAt ?? -1);
  });
  const loaded = window !== undefined;
  useEffect(() => revealChosen(), [chosen, loaded]);

  function moveTo(next: Cursor) {
    setWanted(next);
    revealRow(grid.current, next.place);
    const heading = grid.current?.querySelectorAll<HTMLElement>('[role=columnheader]')[next.column + 1];
    heading?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  function changeQuery(next: RowQuery) {
    setQuery(next);
    moveTo({ ...cursor, place: 0 });
  }

  function sortBy(column: number) {
    const again = query.sort?.column === column;
    setQuery({ ...query, sort: again && query.sort.descending ? undefined : { column, descending: again } });
    moveTo({ place: 0, column });
  }

  const setCell = (configuration: number, column: number, value: string) =>
    engine.run({
      op: 'table.setCells',
      target,
      cells: [{ configuration, column: columns[column]!.name, value }],
      write: false,
    });

  function onKeyDown(event: KeyboardEvent) {
    if (event.target !== event.currentTarget) return;
    const { key } = event;
    const next = cursorAfter(key, event.ctrlKey || event.metaKey, cursor, extent);
    const types = key.length === 1 && !event.ctrlKey && !event.metaKey && !event.altKey;
    type Row = NonNullable<typeof row>;
    const edit = ({ configuration }: Row) => setEditing({ configuration, column: cursor.column });
    const handlers: KeyHandlers<typeof GRID_KEYS, (row: Row) => unknown> = {
      Enter: edit,
      F2: edit,
      Delete: ({ configuration }) => setCell(configuration, cursor.column, '').catch(announceError),
      Space: ({ configuration }) => chooseRow(table, configuration),
    };
    const handler = handlerOf(handlers, key.replace(' ', 'Space')) ?? (types ? edit : undefined);
    if (next) moveTo(next);
    else if (row && handler) handler(row);
    else return;
    // A typed character goes on into the field that has just opened.
    if (!types || key === ' ') event.preventDefault();
  }

  function onPaste(event: ClipboardEvent) {
    if (editing) return;
    engine
      .query('pastedCells', { id, ...query, ...cursor, text: event.clipboardData.getData('text/plain') })
      .then((cells) => engine.run({ op: 'table.setCells', target, cells, write: false }))
      .catch(announceError);
  }

  function onCopy(event: ClipboardEvent) {
    if (editing || !row) return;
    event.clipboardData.setData('text/plain', row.cells[cursor.column] ?? '');
    event.preventDefault();
  }

  function endEditing(ended: typeof editing) {
    if (grid.current?.contains(document.activeElement)) grid.current.focus();
    setEditing((now) => (now === ended ? undefined : now));
  }

  async function addRow() {
    const { configuration } = (await engine.run({ op: 'table.addRow', target, write: false })).result;
    setQuery({ filter: '' });
    grid.current?.focus();
    // The grid grows when the new row has been drawn.
    requestAnimationFrame(() => moveTo({ place: configuration - 1, column: 0 }));
  }

  const removeRow = (configuration: number) =>
    engine.run({ op: 'table.removeRow', target, configuration, write: false }).catch(announceError);

  const tools = (
    <>
      <SearchField
        label="Filter: text, or Width > 20"
        value={query.filter}
        onChange={(filter) => changeQuery({ ...query, filter })}
      />
      <IconButton
        icon={Plus}
        label="Add a row of the present values"
        onClick={() => void addRow().catch(announceError)}
      />
      <IconButton
        icon={Trash2}
        label={row ? `Remove row ${row.configuration}` : 'Remove row'}
        disabled={!row || (!wanted && chosen === 0)}
        onClick={() => row && void removeRow(row.configuration)}
      />
      <IconButton
        icon={CircleOff}
        label="Choose no row, which frees the parameters"
        disabled={chosen === 0 || table.chooser !== undefined}
        onClick={() => chooseRow(table, 0)}
      />
      <span className="muted table-count" role="status">
        {extent.rows < configurations && loaded && `${extent.rows.toLocaleString('en')} of `}
        {counted(configurations, 'row')}
      </span>
    </>
  );

  return (
    <TableFrame table={table} tools={tools}>
      <CellGrid
        ref={attachGrid}
        role="grid"
        label={`Rows of ${table.name}`}
        aria-activedescendant={row && cursorId}
        data-settled
        columns={['var(--row-number)', ...columns.map((own) => `${widthFor(headingOf(own), own.characters)}px`)]}
        total={extent.rows}
        heading={
          <>
            <div role="columnheader" data-numeric>
              Row
            </div>
            {columns.map((column, at) => (
              <ColumnHeading
                key={column.name}
                column={column}
                order={query.sort?.column !== at ? undefined : query.sort.descending ? 'descending' : 'ascending'}
                onSort={() => sortBy(at)}
              />
            ))}
          </>
        }
        {...{ onKeyDown, onPaste, onCopy }}
      >
        {window?.rows.map(({ configuration, cells, faults }, offset) => {
          const place = window.start + offset;
          return (
            <GridRow
              key={configuration}
              place={place}
              aria-selected={configuration === chosen}
              onClick={() => configuration !== chosen && !table.chooser && chooseRow(table, configuration)}
            >
              <div role="rowheader" data-numeric onPointerDown={() => setWanted({ ...cursor, place })}>
                {configuration === chosen && <Check />}
                {configuration}
              </div>
              {columns.map(({ name, numeric }, column) => (
                <div
                  key={name}
                  role="gridcell"
                  id={place === cursor.place && column === cursor.column ? cursorId : undefined}
                  className={faults[column] && 'bad-cell'}
                  data-numeric={numeric}
                  title={faults[column]}
                  onPointerDown={() => setWanted({ place, column })}
                  onDoubleClick={() => setEditing({ configuration, column })}
                >
                  {editing?.configuration === configuration && editing.column === column ? (
                    <TextField
                      label={`${name} in row ${configuration}`}
                      value={cells[column] ?? ''}
                      autoFocus
                      onCommit={(text) => setCell(configuration, column, text)}
                      onDone={() => endEditing(editing)}
                    />
                  ) : (
                    <span className="clipped">{cells[column]}</span>
                  )}
                </div>
              ))}
            </GridRow>
          );
        })}
      </CellGrid>
      {loaded && extent.rows === 0 && (
        <p className="grid-empty muted">
          {configurations > 0 ? 'No row matches the filter.' : 'The table has no rows. Add one.'}
        </p>
      )}
    </TableFrame>
  );
}
