import { useState } from 'react';
import { counted } from '../../errors/counted.ts';
import type { Orientation } from '../../sheets/table.ts';
import { FormDialog } from '../dialogs/form-dialog.tsx';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { FormatField } from '../exchange/format-field.tsx';
import type { Format } from '../exchange/format-field.tsx';
import '../exchange/preview.css';
import { Choice, ORIENTATIONS } from '../exchange/reading-fields.tsx';
import { selectPath } from '../nodes/select-path.ts';
import { Checkbox } from '../widgets/checkbox.tsx';
import { SearchField } from '../widgets/search-field.tsx';
import { showTable } from './table-state.ts';
import './tables.css';
import { TableNameField } from './table-name-field.tsx';

const MOST_LISTED = 200;

/** A new file must not replace one that the workspace has. */
async function freeFileName(stem: string, format: Format): Promise<string> {
  const taken = (await engine.run({ op: 'file.list' })).result.map(({ name }) => name.toLowerCase());
  let name = `${stem}.${format}`;
  for (let number = 2; taken.includes(name.toLowerCase()); number++) name = `${stem} ${number}.${format}`;
  return name;
}

export function FromValuesDialog() {
  const [name, setName] = useState('');
  const [format, setFormat] = useState<Format>('xlsx');
  const [orientation, setOrientation] = useState<Orientation | undefined>('vertical');
  const [search, setSearch] = useState('');
  const [chosen, setChosen] = useState<readonly string[]>([]);
  const listed = useView('parameters', { search, start: 0, count: MOST_LISTED });
  const free = listed?.rows.filter(({ value }) => !value.driver && !value.locked && value.type !== 'List');

  async function create() {
    const given = name.trim() || undefined;
    const file = await freeFileName(given ?? 'DesignTable', format);
    const fields = { name: given, file, parameters: [...chosen], orientation };
    showTable(await selectPath((await engine.run({ op: 'table.createFromValues', ...fields })).result.path));
  }

  return (
    <FormDialog
      title="New design table from values"
      description="Each parameter that you tick becomes a column, and the present values become the first row."
      verb="Create"
      ready={chosen.length > 0}
      summary={counted(chosen.length, 'column')}
      onSubmit={create}
    >
      <div className="form-fields">
        <TableNameField value={name} onChange={setName} />
        <FormatField value={format} onChange={setFormat} />
        <Choice label="Configurations in" value={orientation} labels={ORIENTATIONS} onChange={setOrientation} />
      </div>
      <SearchField label="Filter parameters" value={search} onChange={setSearch} />
      <div className="file-preview parameter-choices" role="group" aria-label="Parameters">
        {free?.map(({ id, path, value }) => (
          <Checkbox
            key={id}
            label={path}
            checked={chosen.includes(path)}
            onChange={(on) => setChosen(on ? [...chosen, path] : chosen.filter((other) => other !== path))}
          >
            <span className="clipped spacer">{path}</span>
            <span className="muted">{value.text}</span>
          </Checkbox>
        ))}
        {free?.length === 0 && <p className="muted">No free parameter matches.</p>}
        {listed && listed.total > MOST_LISTED && <p className="muted">There are more. Filter to find them.</p>}
      </div>
    </FormDialog>
  );
}
