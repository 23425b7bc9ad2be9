import { FileCode, Repeat, Unlink } from 'lucide-react';
import { hasDocument } from '../actions/action.ts';
import type { Action } from '../actions/action.ts';
import { openEditor } from '../dock/dock-state.ts';
import { engine } from '../engine/engine.ts';
import { REUSE } from '../templates/submenu.ts';

export const isScriptFile = (name: string) => /\.catgscript$/i.test(name);

export const editScriptFile = (document: number, file: string) =>
  openEditor({ document, kind: 'generative-script', title: file, target: file });

const IN_MENU = { menu: 'Insert', group: 'callable', submenu: REUSE, enabled: hasDocument } as const;

export const GENERATIVE_ACTIONS: readonly Action[] = [
  {
    ...IN_MENU,
    id: 'loop.create',
    label: 'New loop',
    icon: Repeat,
    run({ document, node }) {
      const target = node && ['body', 'geometrical-set', 'parameter-set'].includes(node.kind) ? node.id : undefined;
      if (document) openEditor({ document: document.id, kind: 'loop', title: 'New loop', target });
    },
  },
  {
    ...IN_MENU,
    id: 'script.generate',
    label: 'New generative script',
    icon: FileCode,
    run: async ({ document }) =>
      document && editScriptFile(document.id, await engine.query('freeFile', { wanted: 'Script.CATGScript' })),
  },
  {
    id: 'loop.isolate',
    label: 'Isolate instances',
    icon: Unlink,
    menu: 'Edit',
    group: 'node',
    onNode: true,
    enabled: ({ node }) => node?.kind === 'loop',
    run: ({ node }) => node && engine.run({ op: 'loop.isolate', target: node.path }),
  },
];
