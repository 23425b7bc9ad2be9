import { useState } from 'react';
import type { Export } from '../../worker/tables/file-queries.ts';
import { download } from '../documents/files.ts';
import { engine } from '../engine/engine.ts';
import { Field, FileDialog } from './file-dialog.tsx';
import { FormatField } from './format-field.tsx';
import type { Format } from './format-field.tsx';

interface ExportDialogProps {
  title: string;
  description: string;
  /** The file's name, without its extension. */
  stem: string;
  what: Export;
}

export function ExportDialog({ stem: proposed, what, ...heading }: ExportDialogProps) {
  const [stem, setStem] = useState(proposed);
  const [format, setFormat] = useState<Format>('xlsx');
  async function save() {
    const name = `${stem.trim().replace(/\.(xlsx?|ods|csv|txt)$/i, '')}.${format}`;
    download(name, await engine.query('exportedFile', { name, what }));
  }
  return (
    <FileDialog {...heading} verb="Export" ready={stem.trim() !== ''} onSubmit={save}>
      <div className="file-fields">
        <Field label="File name">
          <input className="input" value={stem} onChange={(event) => setStem(event.target.value)} />
        </Field>
        <FormatField value={format} onChange={setFormat} />
      </div>
    </FileDialog>
  );
}
