import { BookPlus, CircleArrowUp, Grid3x3, LibraryBig, Stamp } from 'lucide-react';
import { counted } from '../../errors/counted.ts';
import { hasDocument } from '../actions/action.ts';
import type { Action } from '../actions/action.ts';
import { openEditor, showTab } from '../dock/dock-state.ts';
import { IN_PANE_MENU } from '../dock/pane-menu.ts';
import { engine } from '../engine/engine.ts';
import { announce } from '../messages/message-log.ts';
import { soleSelected } from '../nodes/selected-nodes.ts';
import { fileInCatalog, newTemplate, openInstanceTool, updateInstance } from './open-tools.tsx';
import { REUSE } from './submenu.ts';
import { KIND_LOOKS } from './template-kinds.ts';

const INSERT = { menu: 'Insert', group: 'callable', submenu: REUSE, enabled: hasDocument } as const;
const ON_NODE = { menu: 'Edit', group: 'node', submenu: REUSE, onNode: true } as const;

export const TEMPLATE_ACTIONS: readonly Action[] = [
  {
    ...INSERT,
    id: 'catalog.browse',
    label: 'Instantiate from a catalog or a document',
    icon: LibraryBig,
    run: () => showTab('catalog'),
  },
  ...(['powerCopy', 'userFeature', 'document'] as const).map((kind): Action => ({
    ...INSERT,
    id: `template.${kind}`,
    label: `New ${KIND_LOOKS[kind].label.toLowerCase()}`,
    icon: KIND_LOOKS[kind].icon,
    run({ document, selection = [] }) {
      const chosen = selection.filter((node) =>
        kind === 'document' ? node.kind === 'parameter' : node.own && node.copiable,
      );
      if (document)
        newTemplate(
          document.id,
          kind,
          chosen.map(({ id }) => id),
        );
    },
  })),
  {
    ...INSERT,
    id: 'knowledgePattern.create',
    label: 'New knowledge pattern',
    icon: Grid3x3,
    run: ({ document }) =>
      document && openEditor({ document: document.id, kind: 'knowledge-pattern', title: 'New knowledge pattern' }),
  },
  {
    ...ON_NODE,
    id: 'template.instantiate',
    label: 'Instantiate here',
    icon: Stamp,
    enabled: ({ node }) => node?.kind === 'template',
    run: ({ document, node }) => document && node && openInstanceTool(document.id, { template: node.name }),
  },
  {
    ...ON_NODE,
    id: 'catalog.add',
    label: 'File in a catalog…',
    icon: BookPlus,
    enabled(situation) {
      const node = soleSelected(situation);
      return node?.kind === 'template' || (node?.family === 'relations' && node.copiable);
    },
    run: ({ node }) => node && fileInCatalog(node),
  },
  {
    ...ON_NODE,
    id: 'instance.update',
    label: 'Update from its template',
    icon: CircleArrowUp,
    enabled: ({ node }) => node?.outdated === true,
    run: ({ document, node }) => document && node && updateInstance(document.id, node),
  },
  {
    ...ON_NODE,
    onNode: false,
    id: 'instance.updateAll',
    label: 'Update all instances',
    icon: CircleArrowUp,
    enabled: hasDocument,
    async run() {
      const { paths } = (await engine.run({ op: 'instance.update' })).result;
      announce([
        {
          kind: 'info',
          text: paths.length > 0 ? `Updated ${counted(paths.length, 'instance')}.` : 'No instance is out of date.',
        },
      ]);
    },
  },
  { id: 'catalog.show', label: 'Catalog', icon: LibraryBig, ...IN_PANE_MENU, run: () => showTab('catalog') },
];
