import type { ComponentType } from 'react';
import { SCRIPT_KINDS } from '../editor/script-kinds.ts';
import { onDemand } from '../widgets/on-demand.tsx';
import type { EditorTab } from './dock-state.ts';

export interface EditorProps {
  readonly tab: EditorTab;
  /** A hidden editor stays mounted to keep its draft. Its document may not be the active one, so it pauses its views. */
  readonly shown: boolean;
}

const RelationEditor = onDemand(() => import('../editor/relation-editor.tsx'));

/** By node kind, or by the type of a parameter. */
export const EDITORS: Readonly<Record<string, ComponentType<EditorProps>>> = {
  ...Object.fromEntries(SCRIPT_KINDS.map((kind) => [kind, RelationEditor])),
  List: onDemand(() => import('../lists/list-editor.tsx')),
  equations: onDemand(() => import('../equations/equations-editor.tsx')),
  optimization: onDemand(() => import('../optimization/optimization-editor.tsx')),
  reaction: onDemand(() => import('../reactions/reaction-editor.tsx')),
  loop: onDemand(() => import('../generative/loop-editor.tsx')),
  'generative-script': onDemand(() => import('../generative/script-file-editor.tsx')),
  macro: onDemand(() => import('../macros/stored-macro-editor.tsx')),
  'macro-file': onDemand(() => import('../macros/macro-file-editor.tsx')),
  motion: onDemand(() => import('../motion/motion-editor.tsx')),
  sweep: onDemand(() => import('../sweep/sweep-editor.tsx')),
  bill: onDemand(() => import('../products/bill-view.tsx')),
  links: onDemand(() => import('../products/links-view.tsx')),
  publications: onDemand(() => import('../products/publications-editor.tsx')),
  equivalence: onDemand(() => import('../equivalence/equivalence-editor.tsx')),
};

/** A design table is edited in its pane. */
export const isEditable = ({ kind }: { kind: string }) => kind in EDITORS || kind === 'design-table';
