import { FilePlus, FileX, FolderOpen, Redo2, RefreshCw, Save, Shapes, Undo2 } from 'lucide-react';
import { hasDocument } from '../actions/action.ts';
import type { Action } from '../actions/action.ts';
import { engine } from '../engine/engine.ts';
import { closeDocument, createPart, openFiles, saveDocument } from './documents.ts';
import { pickFiles } from './files.ts';
import { FIRST_SAMPLE, openSample } from './samples.ts';

export const DOCUMENT_ACTIONS: readonly Action[] = [
  { id: 'document.new', label: 'New part', icon: FilePlus, menu: 'File', group: 'file', toolbar: '', run: createPart },
  {
    id: 'document.open',
    label: 'Open…',
    icon: FolderOpen,
    menu: 'File',
    group: 'file',
    shortcut: 'Mod+O',
    whileTyping: true,
    toolbar: '',
    run: async () => openFiles(await pickFiles('.knurl')),
  },
  {
    id: 'document.sample',
    label: 'Open the sample',
    icon: Shapes,
    menu: 'File',
    group: 'file',
    run: () => openSample(FIRST_SAMPLE),
  },
  {
    id: 'document.save',
    label: 'Save',
    icon: Save,
    menu: 'File',
    group: 'file',
    shortcut: 'Mod+S',
    whileTyping: true,
    toolbar: '',
    enabled: hasDocument,
    run: saveDocument,
  },
  {
    id: 'document.close',
    label: 'Close document',
    icon: FileX,
    menu: 'File',
    group: 'close',
    enabled: hasDocument,
    run: ({ document }) => document && closeDocument(document),
  },
  {
    id: 'history.undo',
    label: 'Undo',
    detail: ({ nextUndo }) => nextUndo,
    icon: Undo2,
    menu: 'Edit',
    group: 'history',
    shortcut: 'Mod+Z',
    enabled: ({ nextUndo }) => nextUndo !== undefined,
    run: () => engine.run({ op: 'undo' }),
  },
  {
    id: 'history.redo',
    label: 'Redo',
    detail: ({ nextRedo }) => nextRedo,
    icon: Redo2,
    menu: 'Edit',
    group: 'history',
    shortcut: ['Mod+Shift+Z', 'Mod+Y'],
    enabled: ({ nextRedo }) => nextRedo !== undefined,
    run: () => engine.run({ op: 'redo' }),
  },
  {
    id: 'document.update',
    label: 'Update',
    icon: RefreshCw,
    menu: 'Tools',
    group: 'update',
    shortcut: 'Mod+U',
    enabled: hasDocument,
    run: () => engine.run({ op: 'update' }),
  },
];
