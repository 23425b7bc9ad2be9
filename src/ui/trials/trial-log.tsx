import { Download } from 'lucide-react';
import { useCallback, useEffect } from 'react';
import type { CSSProperties } from 'react';
import { download } from '../documents/files.ts';
import { engine } from '../engine/engine.ts';
import { announceError } from '../messages/message-log.ts';
import { Button } from '../widgets/button.tsx';
import { DataRow, DataTable } from '../widgets/data-table.tsx';
import { useRowWindow } from '../widgets/use-row-window.ts';
import { cellText } from './columns.ts';
import type { Cell } from './columns.ts';
import './trials.css';

const ROW_HEIGHT = 24;
/** A live log of hundreds of columns would keep the page busy. The export has them all. */
const MOST_COLUMNS = 16;

const narrowed = <T,>(row: readonly T[]) => row.filter((_, i) => i < MOST_COLUMNS - 1 || i === row.length - 1);

export interface Log {
  /** The first column numbers the rows, and the last says how each fared. */
  readonly headings: readonly string[];
  readonly total: number;
  readonly rowAt: (index: number) => readonly Cell[];
}

/** `current` is marked, and scrolled to. */
export function TrialLog({ label, log, current }: { label: string; log: Log; current?: number }) {
  const { total, rowAt } = log;
  const headings = narrowed(log.headings);
  const { attach, range, scrollToRow } = useRowWindow(ROW_HEIGHT);
  useEffect(() => void (current !== undefined && scrollToRow(current)), [current, scrollToRow]);
  // Its rows hold no control, so the keyboard needs this to scroll them.
  const attachFocusable = useCallback(
    (scroller: HTMLElement | null) => {
      scroller?.setAttribute('tabindex', '0');
      attach(scroller);
    },
    [attach],
  );
  const shown = Array.from(
    { length: Math.max(0, Math.min(range.count, total - range.start)) },
    (_, i) => range.start + i,
  );
  return (
    <div className="trial-log" style={{ '--values': headings.length - 2 } as CSSProperties}>
      <DataTable
        className="trial-table"
        label={label}
        columns={headings}
        total={total}
        rowHeight={ROW_HEIGHT}
        attach={attachFocusable}
      >
        {shown.map((index) => (
          <DataRow key={index} index={index} height={ROW_HEIGHT} aria-current={index === current}>
            {narrowed(rowAt(index)).map((cell, column) => (
              <div key={column} role="cell" title={String(cell ?? '')}>
                <span className="clipped">{cellText(cell)}</span>
              </div>
            ))}
          </DataRow>
        ))}
      </DataTable>
    </div>
  );
}

export function ExportButtons({ name, log: { headings, total, rowAt } }: { name: string; log: Log }) {
  async function save(file: string) {
    const cells = [headings, ...Array.from({ length: total }, (_, index) => rowAt(index))];
    download(file, await engine.query('sheetBytes', { file, cells }));
  }
  return Object.entries({ csv: 'CSV', xlsx: 'Excel' }).map(([extension, format]) => (
    <Button
      key={extension}
      icon={Download}
      aria-label={`Export as ${format}`}
      onClick={() => void save(`${name.replaceAll('/', ' ')}.${extension}`).catch(announceError)}
    >
      {format}
    </Button>
  ));
}
