import { Download, FilePlus, FileX, FolderOpen, Redo2, RefreshCw, Save, SaveAll, Shapes, Undo2 } from 'lucide-react';
import { hasDocument } from '../actions/action.ts';
import type { Action } from '../actions/action.ts';
import { engine } from '../engine/engine.ts';
import { addFiles } from '../files/add-files.ts';
import { openGallery } from '../gallery/open-gallery.tsx';
import { canSaveInPlace, pickToOpen } from './disk.ts';
import { closeDocument, createPart } from './documents.ts';
import { downloadCopy, saveDocument } from './save.ts';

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
    run: async () => addFiles(await pickToOpen()),
  },
  {
    id: 'document.sample',
    label: 'Samples…',
    icon: Shapes,
    menu: 'File',
    group: 'file',
    toolbar: '',
    run: openGallery,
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
    run: ({ document }) => document && saveDocument(document),
  },
  {
    id: 'document.saveAs',
    label: 'Save as…',
    icon: SaveAll,
    menu: 'File',
    group: 'file',
    shortcut: 'Mod+Shift+S',
    whileTyping: true,
    enabled: (situation) => hasDocument(situation) && canSaveInPlace(),
    run: ({ document }) => document && saveDocument(document, { elsewhere: true }),
  },
  {
    id: 'document.download',
    label: 'Download a copy',
    icon: Download,
    menu: 'File',
    group: 'file',
    enabled: hasDocument,
    run: ({ document }) => document && downloadCopy(document),
  },
  {
    id: 'document.close',
    label: 'Close document',
    icon: FileX,
    menu: 'File',
    group: 'file',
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
