import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';
import type { Preview } from '../../worker/tables/file-previews.ts';
import { reasonOf } from '../messages/message-log.ts';
import { Notice } from '../widgets/notice.tsx';
import './preview.css';

/** The latest preview, and whether it answers `load` as that now is. `load` must be memoised. */
export function usePreview<Content>(load: () => Promise<Preview<Content>>) {
  const [answer, setAnswer] = useState<{ to: unknown; preview: Preview<Content> }>();
  useEffect(() => {
    let wanted = true;
    void load()
      .catch((error) => ({ warnings: [], refusal: reasonOf(error) }))
      .then((preview) => wanted && setAnswer({ to: load, preview }));
    return () => void (wanted = false);
  }, [load]);
  return { preview: answer?.preview, current: answer?.to === load };
}

function RawCells({ rows }: { rows: readonly (readonly string[])[] }) {
  const width = Math.max(...rows.map(({ length }) => length));
  return (
    <tbody>
      {rows.map((cells, row) => (
        <tr key={row}>
          <th scope="row">{row + 1}</th>
          {Array.from({ length: width }, (_, column) => (
            <td key={column}>{cells[column]}</td>
          ))}
        </tr>
      ))}
    </tbody>
  );
}

/** The content as table sections, or else the file's bare cells, with all that there is to say below. */
export function PreviewTable({ preview, children }: { preview: Preview<unknown> | undefined; children: ReactNode }) {
  return (
    <>
      <div className="file-preview" role="region" aria-label="Preview" tabIndex={0}>
        {preview?.content !== undefined || preview?.raw ? (
          <table>{preview.raw ? <RawCells rows={preview.raw} /> : children}</table>
        ) : (
          <p className="muted">{preview ? 'There are no cells to show.' : 'Reading the file…'}</p>
        )}
      </div>
      {preview && (preview.refusal !== undefined || preview.warnings.length > 0) && (
        <div className="notices" role="group" aria-label="Problems" tabIndex={0}>
          {preview.refusal && <Notice severity="error">{preview.refusal}</Notice>}
          {preview.warnings.map((warning, index) => (
            <Notice key={index} severity="warning">
              {warning}
            </Notice>
          ))}
        </div>
      )}
    </>
  );
}
