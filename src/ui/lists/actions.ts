import { List, ListOrdered } from 'lucide-react';
import { hasDocument } from '../actions/action.ts';
import type { Action } from '../actions/action.ts';
import { CALLABLES } from '../editor/actions.ts';
import { editList } from '../editor/open-editors.ts';
import { engine } from '../engine/engine.ts';
import { selectPath } from '../nodes/select-path.ts';

export const LIST_ACTIONS: readonly Action[] = [
  {
    id: 'list.create',
    label: 'New list',
    icon: List,
    menu: 'Insert',
    group: 'callable',
    submenu: CALLABLES,
    enabled: hasDocument,
    async run({ document }) {
      const name = await engine.query('freshListName', {});
      const id = await selectPath((await engine.run({ op: 'list.create', name })).result.path);
      if (document && id !== undefined) editList(document.id, { id, name });
    },
  },
  {
    id: 'list.edit',
    label: 'Edit items',
    icon: ListOrdered,
    menu: 'Edit',
    group: 'node',
    onNode: true,
    enabled: ({ node }) => node?.value?.type === 'List',
    run: ({ document, node }) => document && node && editList(document.id, node),
  },
];
