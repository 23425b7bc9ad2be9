import { FileArchive, Files, FileUp, PackageOpen } from 'lucide-react';
import type { Action } from '../actions/action.ts';
import { showTab } from '../dock/dock-state.ts';
import { IN_PANE_MENU } from '../dock/pane-menu.ts';
import { pickFiles } from '../documents/files.ts';
import { downloadWorkspace } from '../documents/rescue.ts';
import { addFiles } from './add-files.ts';

const pickAndAdd = async (accept: string) => addFiles((await pickFiles(accept)).map((file) => ({ file })));

export const FILE_ACTIONS: readonly Action[] = [
  { id: 'files.add', label: 'Add files…', icon: FileUp, menu: 'File', group: 'workspace', run: () => pickAndAdd('') },
  {
    id: 'workspace.export',
    label: 'Export the workspace as a zip',
    icon: FileArchive,
    menu: 'File',
    group: 'workspace',
    run: downloadWorkspace,
  },
  {
    id: 'workspace.import',
    label: 'Import a zip…',
    icon: PackageOpen,
    menu: 'File',
    group: 'workspace',
    run: () => pickAndAdd('.zip'),
  },
  { id: 'files.show', label: 'Files', icon: Files, ...IN_PANE_MENU, run: () => showTab('files') },
];
