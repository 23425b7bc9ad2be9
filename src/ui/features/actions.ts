import { Boxes, Pencil, Target } from 'lucide-react';
import { hasDocument } from '../actions/action.ts';
import type { Action } from '../actions/action.ts';
import { engine } from '../engine/engine.ts';
import { selectPath } from '../nodes/select-path.ts';
import { editInTool, hasTool } from '../tools/edit-in-tool.tsx';
import { setCurrentBody } from './current-body.ts';
import { BODIES, FEATURE_KINDS } from './feature-kinds.ts';
import { openFeature } from './open-feature.tsx';

const INSERT = { menu: 'Insert', group: 'features', toolbar: '', enabled: hasDocument } as const;

export const FEATURE_ACTIONS: readonly Action[] = [
  ...FEATURE_KINDS.map(({ type, ...looks }): Action => ({
    ...INSERT,
    ...looks,
    id: `feature.${type}`,
    run: ({ document }) => document && openFeature(document.id, type),
  })),
  {
    ...INSERT,
    id: 'body.create',
    label: 'New body',
    icon: Boxes,
    submenu: BODIES,
    async run({ document }) {
      const id = await selectPath((await engine.run({ op: 'body.create' })).result.path);
      if (document && id !== undefined) setCurrentBody(document.id, id);
    },
  },
  {
    id: 'body.current',
    label: 'Make it the current body',
    icon: Target,
    menu: 'Edit',
    group: 'node',
    onNode: true,
    enabled: ({ node }) => node?.kind === 'body',
    run: ({ document, node }) => document && node && setCurrentBody(document.id, node.id),
  },
  {
    id: 'feature.edit',
    label: 'Edit or pick again',
    icon: Pencil,
    menu: 'Edit',
    group: 'node',
    onNode: true,
    enabled: ({ node }) => node !== undefined && hasTool(node),
    run: ({ document, node }) => document && node && editInTool(document.id, node),
  },
];
