import { Pencil, PencilRuler } from 'lucide-react';
import { hasDocument } from '../actions/action.ts';
import type { Action, Situation } from '../actions/action.ts';
import { inTurn } from './in-turn.ts';
import { createSketch, editSketch, finishSketch } from './opening.ts';
import { useSketcher } from './sketcher-state.ts';

async function insertSketch({ document, node }: Situation): Promise<void> {
  if (!document) return;
  await inTurn(finishSketch);
  if (node?.kind === 'plane') return createSketch(document.id, node.path);
  useSketcher.setState({ choosing: { document: document.id, body: node?.kind === 'body' ? node.path : undefined } });
}

export const SKETCH_ACTIONS: readonly Action[] = [
  {
    id: 'sketch.insert',
    label: 'Sketch',
    icon: PencilRuler,
    menu: 'Insert',
    group: 'sketch',
    shortcut: 'Shift+S',
    toolbar: 'Sketch',
    enabled: hasDocument,
    run: insertSketch,
  },
  {
    id: 'sketch.onPlane',
    label: 'Sketch on this plane',
    icon: PencilRuler,
    menu: 'Edit',
    group: 'sketch',
    onNode: true,
    enabled: ({ node }) => node?.kind === 'plane',
    run: insertSketch,
  },
  {
    id: 'sketch.edit',
    label: 'Edit sketch',
    icon: Pencil,
    menu: 'Edit',
    group: 'sketch',
    onNode: true,
    enabled: ({ node }) => node?.kind === 'sketch',
    run: ({ document, node }) => document && node && editSketch({ document: document.id, id: node.id }),
  },
];
