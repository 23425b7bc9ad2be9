import { useCallback, useState } from 'react';
import { counted } from '../../errors/counted.ts';
import type { ReadOptions } from '../../sheets/table.ts';
import type { TableContent } from '../../worker/tables/file-previews.ts';
import type { TableSummary } from '../../worker/tables/table-views.ts';
import { FormDialog } from '../dialogs/form-dialog.tsx';
import { engine } from '../engine/engine.ts';
import type { PickedSpreadsheet } from '../exchange/pick-spreadsheet.ts';
import { PreviewTable, usePreview } from '../exchange/preview.tsx';
import { ReadingFields } from '../exchange/reading-fields.tsx';
import { selectPath } from '../nodes/select-path.ts';
import { askToForce } from './sync-by-force.ts';
import { showTable } from './table-state.ts';
import { UnitSelect } from './unit-select.tsx';
import { watchFile } from './watched-files.ts';
import './tables.css';
import { TableNameField } from './table-name-field.tsx';

type Units = Readonly<Record<string, string>>;

function Cells({ content, onUnit }: { content: TableContent; onUnit: (column: string, unit?: string) => void }) {
  const { columns, rows } = content;
  return (
    <>
      <thead>
        <tr>
          <th scope="row">Column</th>
          {columns.map(({ name }) => (
            <th key={name} scope="col" title={name}>
              {name}
            </th>
          ))}
        </tr>
        <tr>
          <th scope="row">Drives</th>
          {columns.map(({ name, parameter }) => (
            <td
              key={name}
              className={parameter ? 'preview-head driving' : 'preview-head muted'}
              title={parameter?.path}
            >
              {parameter?.path ?? 'nothing'}
            </td>
          ))}
        </tr>
        <tr>
          <th scope="row">Unit</th>
          {columns.map((column) => (
            <td key={column.name} className="preview-head">
              <UnitSelect column={column} onChange={(unit) => onUnit(column.name, unit)} />
            </td>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ configuration, cells, faults }) => (
          <tr key={configuration}>
            <th scope="row">{configuration}</th>
            {cells.map((cell, at) => (
              <td key={at} className={faults[at] && 'bad-cell'} title={faults[at]}>
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </>
  );
}

function summaryOf({ columns, rows, configurations }: TableContent): string {
  const shown = rows.length < configurations ? ` (the first ${rows.length} are shown)` : '';
  const driving = columns.filter(({ parameter }) => parameter).length;
  return `${counted(configurations, 'configuration')}${shown}, ${driving} of ${counted(columns.length, 'column')} associated`;
}

interface ImportTableProps {
  file: PickedSpreadsheet;
  /** The table that is to read the file, in place of a new one. */
  table?: TableSummary;
  /** The file is the workspace's own, and was not just chosen. */
  inWorkspace?: boolean;
}

export function ImportTableDialog({ file, table, inWorkspace }: ImportTableProps) {
  const { name: fileName, bytes } = file;
  const [name, setName] = useState('');
  const [options, setOptions] = useState<ReadOptions>(table?.source.file === fileName ? table.source.options : {});
  const [units, setUnits] = useState<Units>({});
  const id = table?.id;
  const { preview, current } = usePreview(
    useCallback(
      () => engine.query('tablePreview', { file: { name: fileName, bytes }, options, units, id }),
      [fileName, bytes, options, units, id],
    ),
  );
  const content = preview?.content;

  function changeOptions(next: ReadOptions) {
    setOptions(next);
    // All but the decimal mark may change the columns' names.
    if (next.decimalMark === options.decimalMark) setUnits({});
  }

  function changeUnit(column: string, unit: string | undefined) {
    const others = Object.entries(units).filter(([other]) => other !== column);
    setUnits(Object.fromEntries(unit ? [...others, [column, unit]] : others));
  }

  async function carryOut() {
    const write = { op: 'file.write', name: fileName, data: bytes } as const;
    const reading = { file: fileName, ...options, units };
    if (table) {
      const sync = { op: 'table.sync', target: table.path, orientation: 'vertical', ...reading } as const;
      if (!(await askToForce((force) => engine.run([write, { ...sync, force }])))) return;
    } else {
      const { result } = await engine.run([write, { op: 'table.create', name: name.trim() || undefined, ...reading }]);
      const drives = content?.columns.some(({ parameter }) => parameter);
      showTable(await selectPath(result[1].path), drives ? 'rows' : 'associations');
    }
    if (!inWorkspace) watchFile(file);
  }

  return (
    <FormDialog
      title={table ? `Source of ${table.name}` : 'New design table'}
      description={`This is how ${fileName} is read. Correct anything that is wrong.`}
      verb={table ? 'Synchronise' : 'Create'}
      wide
      ready={current && content !== undefined}
      summary={content && summaryOf(content)}
      onSubmit={carryOut}
    >
      <div className="form-fields">
        {!table && <TableNameField value={name} onChange={setName} />}
        <ReadingFields reading={preview?.reading} options={options} isTable onChange={changeOptions} />
      </div>
      <PreviewTable preview={preview}>{content && <Cells content={content} onUnit={changeUnit} />}</PreviewTable>
    </FormDialog>
  );
}
