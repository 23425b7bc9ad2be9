import {
  Check,
  ChevronDown,
  Download,
  Eye,
  FileOutput,
  FileSpreadsheet,
  FolderOpen,
  RefreshCw,
  Save,
  Settings2,
} from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import { DropdownMenu as Menu } from 'radix-ui';
import { useRef } from 'react';
import type { Synchronisation } from '../../knowledge/table/source.ts';
import type { TableSummary } from '../../worker/tables/table-views.ts';
import { engine } from '../engine/engine.ts';
import { announceError } from '../messages/message-log.ts';
import { Button } from '../widgets/button.tsx';
import { changeReading, chooseSource, exportTable, saveSource, synchronise } from './source-actions.tsx';
import { useWatches } from './watched-files.ts';

type Work = (table: TableSummary) => unknown;

const MODES: Record<Synchronisation, string> = {
  automatic: 'Synchronise when the file changes',
  interactive: 'Ask when the file changes',
  manual: 'Synchronise only on request',
};

export async function attempt(work: Work, table: TableSummary): Promise<void> {
  try {
    await work(table);
  } catch (error) {
    announceError(error);
  }
}

export function SourceMenu({ table }: { table: TableSummary }) {
  const { file, state, edited, reading, synchronisation } = table.source;
  const watched = useWatches(({ watches }) => watches.has(file));
  const chosen = useRef<Work>(undefined);
  const absent = state === 'absent';
  const items: [LucideIcon, string, Work, disabled?: boolean][] = [
    [RefreshCw, 'Synchronise', synchronise],
    [FolderOpen, 'Choose the source…', chooseSource],
    [Settings2, 'Change how it is read…', changeReading, absent],
    watched && edited
      ? [Save, 'Save edits to the source', saveSource]
      : [Download, 'Download the source', saveSource, absent],
    [FileOutput, 'Export…', exportTable],
  ];
  const whereabouts = watched
    ? 'Watched on disk.'
    : absent
      ? 'The file is not here. The table uses its own copy.'
      : 'Not watched on disk.';

  // A dialog takes the focus, so it opens once the menu has given that back.
  function performChosen() {
    const work = chosen.current;
    chosen.current = undefined;
    if (work) queueMicrotask(() => void attempt(work, table));
  }

  const setMode = (mode: string) =>
    engine.run({ op: 'table.edit', target: table.path, synchronisation: mode as Synchronisation }).catch(announceError);

  return (
    <Menu.Root modal={false}>
      <Menu.Trigger asChild>
        <Button
          quiet
          icon={watched ? Eye : FileSpreadsheet}
          aria-label={`Source: ${file}`}
          title={`${file}. ${whereabouts}`}
        >
          <span className="clipped source-name">{file}</span>
          <ChevronDown />
        </Button>
      </Menu.Trigger>
      <Menu.Portal>
        <Menu.Content className="menu" align="end" collisionPadding={6} onCloseAutoFocus={performChosen}>
          <Menu.Label className="source-reading muted">
            Read as {reading}. {whereabouts}
          </Menu.Label>
          <Menu.Separator className="menu-separator" />
          {items.map(([Icon, label, work, disabled]) => (
            <Menu.Item key={label} className="menu-item" disabled={disabled} onSelect={() => (chosen.current = work)}>
              <Icon />
              {label}
            </Menu.Item>
          ))}
          <Menu.Separator className="menu-separator" />
          <Menu.RadioGroup value={synchronisation} onValueChange={(mode) => void setMode(mode)}>
            {Object.entries(MODES).map(([mode, label]) => (
              <Menu.RadioItem key={mode} className="menu-item" value={mode}>
                <Check visibility={mode === synchronisation ? 'visible' : 'hidden'} />
                {label}
              </Menu.RadioItem>
            ))}
          </Menu.RadioGroup>
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}
