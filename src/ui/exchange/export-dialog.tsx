import { useState } from 'react';
import { counted } from '../../errors/counted.ts';
import type { Orientation } from '../../sheets/table.ts';
import type { Export } from '../../worker/tables/exported-file.ts';
import { Field, FormDialog } from '../dialogs/form-dialog.tsx';
import { download } from '../documents/files.ts';
import { engine } from '../engine/engine.ts';
import { Checkbox } from '../widgets/checkbox.tsx';
import { FormatField } from './format-field.tsx';
import type { Format } from './format-field.tsx';
import { Choice, ORIENTATIONS } from './reading-fields.tsx';

interface ExportDialogProps {
  title: string;
  description: string;
  /** The file's name, without its extension. */
  stem: string;
  what: Export;
  /** The ids of the selected parameters, which may be exported alone. */
  selected?: readonly string[];
}

export function ExportDialog({ stem: proposed, what: whole, selected = [], ...heading }: ExportDialogProps) {
  const [stem, setStem] = useState(proposed);
  const [format, setFormat] = useState<Format>('xlsx');
  const [orientation, setOrientation] = useState<Orientation | undefined>('vertical');
  const [onlySelected, setOnlySelected] = useState(false);
  const what = 'table' in whole ? { ...whole, orientation } : onlySelected ? { parameters: selected } : whole;
  async function save() {
    const name = `${stem.trim().replace(/\.(xlsx?|ods|csv|txt)$/i, '')}.${format}`;
    download(name, await engine.query('exportedFile', { name, what }));
  }
  return (
    <FormDialog {...heading} verb="Export" ready={stem.trim() !== ''} onSubmit={save}>
      <div className="form-fields">
        <Field label="File name">
          <input className="input" value={stem} onChange={(event) => setStem(event.target.value)} />
        </Field>
        <FormatField value={format} onChange={setFormat} />
        {'table' in whole && (
          <Choice label="Configurations in" value={orientation} labels={ORIENTATIONS} onChange={setOrientation} />
        )}
      </div>
      {selected.length > 0 && (
        <Checkbox label="Only the selection" checked={onlySelected} onChange={setOnlySelected}>
          Only the selection, {counted(selected.length, 'parameter')}
        </Checkbox>
      )}
    </FormDialog>
  );
}
