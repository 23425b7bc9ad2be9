import {
  Component,
  CornerLeftUp,
  ExternalLink,
  FileArchive,
  Link2,
  ListOrdered,
  Move3d,
  PackagePlus,
  Pencil,
  RefreshCw,
  Replace,
  Share2,
  Unlink,
} from 'lucide-react';
import { hasDocument } from '../actions/action.ts';
import type { Action, Situation, Submenu } from '../actions/action.ts';
import { openDialog } from '../dialogs/dialog-state.ts';
import { openEditor } from '../dock/dock-state.ts';
import { freeName } from '../documents/documents.ts';
import { downloadWithParts } from '../documents/save.ts';
import { engine } from '../engine/engine.ts';
import { announce } from '../messages/message-log.ts';
import { selectPath } from '../nodes/select-path.ts';
import { onDemand } from '../widgets/on-demand.tsx';
import { editInPlace, leavePlace, placeOf } from './in-place.ts';
import { toggleMoving } from './moving.ts';

const InsertDialog = onDemand(() => import('./component-dialogs.tsx'), 'InsertDialog');
const ReplaceDialog = onDemand(() => import('./component-dialogs.tsx'), 'ReplaceDialog');
const ExternalDialog = onDemand(() => import('./external-dialog.tsx'), 'ExternalDialog');

const LINKING: Submenu = { label: 'Links and publications', icon: Link2 };
const ON_COMPONENT = { menu: 'Edit', group: 'node', onNode: true, only: 'product' } as const;
const ON_EXTERNAL = { menu: 'Tools', group: 'links', submenu: LINKING, onNode: true } as const;

const isComponent = ({ node }: Situation) => node?.kind === 'component';
const leadsIntoPart = ({ node }: Situation) => node?.kind === 'component' || node?.home !== undefined;
const isExternal = ({ node }: Situation) => node?.external === true && !node.home;

const showing =
  (kind: string, title: string): Action['run'] =>
  ({ document }) =>
    document && openEditor({ document: document.id, kind, title, target: kind });

async function newPart({ document }: Situation): Promise<void> {
  const name = await freeName('Part');
  const file = await engine.query('freeFile', { wanted: `${name}.knurl` });
  const { result } = await engine.run([
    { op: 'document.create', kind: 'part', name },
    { op: 'document.save', file },
    { op: 'document.activate', id: document?.id },
    { op: 'component.insert', file },
  ]);
  await engine.run({ op: 'document.close', id: result[0].id });
  const id = await selectPath(result[3].path);
  if (id !== undefined) await editInPlace(id);
}

async function replace({ node }: Situation): Promise<void> {
  const component = await engine.query('component', { id: node?.id });
  if (component) openDialog(<ReplaceDialog {...component} />);
}

async function openAlone({ node }: Situation): Promise<void> {
  const found = node && (await engine.query('placeOf', { id: node.id }));
  const file = (await engine.query('documents', {})).find(({ id }) => id === found?.place.part)?.file;
  if (file !== undefined) await engine.run({ op: 'document.open', file });
}

async function relink({ node }: Situation): Promise<void> {
  const link = node && (await engine.query('externalLink', { id: node.id }));
  if (link) openDialog(<ExternalDialog relinked={link} />);
}

async function publish({ node, document }: Situation): Promise<void> {
  const { result } = await engine.run({ op: 'publication.create', target: node!.path });
  announce([{ kind: 'info', text: `${node!.name} is published as ${result.path}.` }]);
  if (document) showing('publications', 'Publications')({ document });
}

export const PRODUCT_ACTIONS: readonly Action[] = [
  {
    id: 'component.insert',
    label: 'Insert a component…',
    icon: Component,
    menu: 'Insert',
    group: 'components',
    only: 'product',
    toolbar: 'Component',
    run: () => openDialog(<InsertDialog />),
  },
  {
    id: 'component.newPart',
    label: 'New part in this product',
    icon: PackagePlus,
    menu: 'Insert',
    group: 'components',
    only: 'product',
    toolbar: '',
    run: newPart,
  },
  {
    id: 'component.move',
    label: 'Move components',
    icon: Move3d,
    menu: 'Insert',
    group: 'components',
    only: 'product',
    toolbar: 'Move',
    shortcut: 'M',
    run: toggleMoving,
  },
  {
    id: 'product.bill',
    label: 'Bill of materials',
    icon: ListOrdered,
    menu: 'Tools',
    group: 'components',
    only: 'product',
    toolbar: '',
    run: showing('bill', 'Bill of materials'),
  },
  {
    ...ON_COMPONENT,
    id: 'component.edit',
    label: 'Edit in place',
    icon: Pencil,
    enabled: leadsIntoPart,
    run: ({ node }) => node && editInPlace(node.id),
  },
  {
    ...ON_COMPONENT,
    id: 'component.open',
    label: 'Open in its own tab',
    icon: ExternalLink,
    enabled: leadsIntoPart,
    run: openAlone,
  },
  {
    ...ON_COMPONENT,
    id: 'component.replace',
    label: 'Replace or relink…',
    icon: Replace,
    enabled: isComponent,
    run: replace,
  },
  {
    id: 'product.back',
    label: 'Back to the product',
    icon: CornerLeftUp,
    menu: 'Tools',
    group: 'links',
    submenu: LINKING,
    shortcut: 'Alt+Shift+ArrowUp',
    enabled: ({ document }) => placeOf(document?.id) !== undefined,
    run: ({ document }) => leavePlace(placeOf(document?.id)!),
  },
  {
    id: 'links.show',
    label: 'Links',
    icon: Link2,
    menu: 'Tools',
    group: 'links',
    submenu: LINKING,
    enabled: hasDocument,
    run: showing('links', 'Links'),
  },
  {
    id: 'publications.show',
    label: 'Publications',
    icon: Share2,
    menu: 'Tools',
    group: 'links',
    submenu: LINKING,
    enabled: hasDocument,
    run: showing('publications', 'Publications'),
  },
  {
    ...ON_EXTERNAL,
    id: 'publication.create',
    label: 'Publish',
    icon: Share2,
    enabled: ({ node }) => node?.publishable === true,
    run: publish,
  },
  {
    id: 'external.create',
    label: 'External parameter…',
    icon: Link2,
    menu: 'Tools',
    group: 'links',
    submenu: LINKING,
    enabled: hasDocument,
    run: () => openDialog(<ExternalDialog />),
  },
  {
    ...ON_EXTERNAL,
    id: 'external.sync',
    label: 'Synchronise',
    icon: RefreshCw,
    enabled: isExternal,
    run: ({ node }) => node && engine.run({ op: 'external.sync', target: node.path }),
  },
  { ...ON_EXTERNAL, id: 'external.relink', label: 'Relink…', icon: Replace, enabled: isExternal, run: relink },
  {
    ...ON_EXTERNAL,
    id: 'external.isolate',
    label: 'Isolate',
    icon: Unlink,
    enabled: isExternal,
    run: ({ node }) => node && engine.run({ op: 'external.isolate', target: node.path }),
  },
  {
    id: 'document.pack',
    label: 'Download with its parts',
    icon: FileArchive,
    menu: 'File',
    group: 'file',
    only: 'product',
    run: ({ document }) => document && downloadWithParts(document),
  },
];
