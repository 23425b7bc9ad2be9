import { Box, Download, File, Files, FolderOpen, ScrollText, Sheet, Trash2 } from 'lucide-react';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { FileSummary } from '../../worker/views/storage.ts';
import { ActionButton } from '../actions/action-button.tsx';
import { isDocument } from '../documents/files.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { editScriptFile, isScriptFile } from '../generative/actions.ts';
import { editMacro, isMacroFile } from '../macros/runs.ts';
import { announceError } from '../messages/message-log.ts';
import { IconButton } from '../widgets/button.tsx';
import { DataRow, DataTable } from '../widgets/data-table.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import { useRowWindow } from '../widgets/use-row-window.ts';
import { deleteFile, downloadFile, openFile } from './file-operations.ts';
import './files.css';
import { WorkspaceSwitch } from './workspace-switch.tsx';

const ROW_HEIGHT = 29;

function sizeOf(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  return bytes < 1024 ** 2 ? `${(bytes / 1024).toFixed(1)} kB` : `${(bytes / 1024 ** 2).toFixed(1)} MB`;
}

const isText = (name: string) => isMacroFile(name) || isScriptFile(name);

async function openAny(file: FileSummary): Promise<unknown> {
  if (!isText(file.name)) return openFile(file);
  const { document } = await engine.query('situation', {});
  if (!document) throw new KnurlError('bad-command', 'A macro or a script needs a document. Create or open one first.');
  if (isScriptFile(file.name)) return editScriptFile(document.id, file.name);
  return editMacro(document.id, { path: file.name, name: file.name });
}

function FileRow({ file, index }: { file: FileSummary; index: number }) {
  const { name, size, document, tables, linkedFrom } = file;
  const users = [...tables, ...linkedFrom];
  const open = isDocument(name) || isText(name) ? () => void openAny(file).catch(announceError) : undefined;
  const Icon = isText(name) ? ScrollText : open ? Box : /\.(csv|tsv|txt|xlsx?|xlsm|ods)$/i.test(name) ? Sheet : File;
  const use = document === undefined ? (users.length > 0 ? `Read by ${users.join(', ')}` : '') : 'Open';
  return (
    <DataRow index={index} height={ROW_HEIGHT} onDoubleClick={open}>
      <div role="rowheader" title={name}>
        <Icon />
        <span className="clipped">{name}</span>
      </div>
      <div role="cell">{sizeOf(size)}</div>
      <div role="cell" title={use}>
        <span className="clipped muted">{use}</span>
      </div>
      <div role="cell" onDoubleClick={(event) => event.stopPropagation()}>
        {open && <IconButton icon={FolderOpen} label={`Open ${name}`} onClick={open} />}
        <IconButton
          icon={Download}
          label={`Download ${name}`}
          onClick={() => void downloadFile(name).catch(announceError)}
        />
        <IconButton icon={Trash2} label={`Delete ${name}`} onClick={() => void deleteFile(file).catch(announceError)} />
      </div>
    </DataRow>
  );
}

export function FilesPane() {
  const { attach, range } = useRowWindow(ROW_HEIGHT);
  const files = useView('files', {});
  if (!files) return null;
  return (
    <div className="pane">
      <div className="pane-bar">
        <ActionButton id="files.add" text="Add files…" />
        <ActionButton id="workspace.import" text="Import zip…" quiet />
        <ActionButton id="workspace.export" text="Export zip" quiet />
        <span className="spacer" />
        <WorkspaceSwitch />
      </div>
      {files.length === 0 ? (
        <EmptyState icon={Files} title="No files">
          Drop documents, tables or a zip anywhere on the page.
        </EmptyState>
      ) : (
        <DataTable
          className="files-table"
          label="Files"
          columns={['Name', 'Size', 'Use', 'Actions']}
          total={files.length}
          rowHeight={ROW_HEIGHT}
          attach={attach}
        >
          {files.slice(range.start, range.start + range.count).map((file, offset) => (
            <FileRow key={file.name} file={file} index={range.start + offset} />
          ))}
        </DataTable>
      )}
    </div>
  );
}
