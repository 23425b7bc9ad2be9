import { useCallback, useState } from 'react';
import type { ReadOptions } from '../../sheets/table.ts';
import { FormDialog } from '../dialogs/form-dialog.tsx';
import { showTab } from '../dock/dock-state.ts';
import { engine } from '../engine/engine.ts';
import type { PickedSpreadsheet } from './pick-spreadsheet.ts';
import { PreviewTable, usePreview } from './preview.tsx';
import { ReadingFields } from './reading-fields.tsx';

const CHANGES = { created: 'New', updated: 'Changed', unchanged: 'Unchanged' } as const;
const MOST_SHOWN = 500;

export function ImportParametersDialog({ file: { name, bytes } }: { file: PickedSpreadsheet }) {
  const [options, setOptions] = useState<ReadOptions>({});
  const { preview, current } = usePreview(
    useCallback(() => engine.query('parametersPreview', { file: { name, bytes }, options }), [name, bytes, options]),
  );
  const rows = preview?.content;
  const counts = Object.entries(CHANGES).map(
    ([change, label]) => `${rows?.filter((row) => row.change === change).length} ${label.toLowerCase()}`,
  );
  async function carryOut() {
    await engine.run([
      { op: 'file.write', name, data: bytes },
      { op: 'parameters.import', file: name, ...options },
    ]);
    showTab('parameters');
  }
  return (
    <FormDialog
      title="Import parameters"
      description={`${name} is read as rows of name, value, formula and comment.`}
      verb="Import"
      wide
      ready={current && rows !== undefined}
      summary={rows && `${counts.join(', ')}${rows.length > MOST_SHOWN ? `; the first ${MOST_SHOWN} are shown` : ''}`}
      onSubmit={carryOut}
    >
      <div className="form-fields">
        <ReadingFields reading={preview?.reading} options={options} onChange={setOptions} />
      </div>
      <PreviewTable preview={preview}>
        <thead>
          <tr>
            {['Change', 'Parameter', 'Type', 'Value', 'Formula', 'Comment'].map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows?.slice(0, MOST_SHOWN).map(({ change, path, type, value, before, formula, comment }, index) => (
            <tr key={index}>
              <td data-change={change}>{CHANGES[change]}</td>
              <td>{path}</td>
              <td className="muted">{type}</td>
              <td>
                {before !== undefined && <span className="muted">{before} → </span>}
                {value}
              </td>
              <td title={formula}>
                <code>{formula}</code>
              </td>
              <td title={comment}>{comment}</td>
            </tr>
          ))}
        </tbody>
      </PreviewTable>
    </FormDialog>
  );
}
