import { CHECK_ACTIONS } from '../checks/actions.tsx';
import { CONSOLE_ACTIONS } from '../console/actions.ts';
import { DOCK_ACTIONS } from '../dock/actions.ts';
import { DOCUMENT_ACTIONS } from '../documents/actions.ts';
import { EDITOR_ACTIONS } from '../editor/actions.ts';
import { EQUIVALENCE_ACTIONS } from '../equivalence/actions.ts';
import { EXCHANGE_ACTIONS } from '../exchange/actions.tsx';
import { FEATURE_ACTIONS } from '../features/actions.ts';
import { FILE_ACTIONS } from '../files/actions.ts';
import { HELP_ACTIONS } from '../help/actions.tsx';
import { HOLE_DRAG_ACTIONS } from '../hole-drag/actions.ts';
import { INSPECTOR_ACTIONS } from '../inspector/actions.ts';
import { LIST_ACTIONS } from '../lists/actions.ts';
import { FORMAT_ACTIONS } from '../formats/actions.tsx';
import { GENERATIVE_ACTIONS } from '../generative/actions.ts';
import { MACRO_ACTIONS } from '../macros/actions.ts';
import { MEASURE_ACTIONS } from '../measures/actions.tsx';
import { MESSAGE_ACTIONS } from '../messages/actions.ts';
import { MOTION_ACTIONS } from '../motion/actions.tsx';
import { NOTE_ACTIONS } from '../notes/actions.tsx';
import { OPTION_ACTIONS } from '../options/actions.tsx';
import { PALETTE_ACTIONS } from '../palette/actions.ts';
import { PARAMETER_ACTIONS } from '../parameters/actions.ts';
import { REACTION_ACTIONS } from '../reactions/actions.ts';
import { RECORDING_ACTIONS } from '../recording/actions.ts';
import { PRODUCT_ACTIONS } from '../products/actions.tsx';
import { REVISION_ACTIONS } from '../revisions/actions.ts';
import { SHARE_ACTIONS } from '../share/actions.ts';
import { FOCUS_ACTIONS } from '../shell/actions.ts';
import { SKETCH_ACTIONS } from '../sketcher/actions.ts';
import { SOLID_FILE_ACTIONS } from '../solid-files/actions.ts';
import { TABLE_ACTIONS } from '../tables/actions.tsx';
import { TEMPLATE_ACTIONS } from '../templates/actions.ts';
import { THEME_ACTIONS } from '../theme/actions.ts';
import { TREE_ACTIONS } from '../tree/actions.ts';
import { CLIPBOARD_ACTIONS } from '../tree/clipboard-actions.tsx';
import { ORGANISING_ACTIONS } from '../tree/organising-actions.tsx';
import { SOLVER_ACTIONS } from '../trials/actions.ts';
import { VIEWPORT_ACTIONS } from '../viewport/actions.ts';
import { WIREFRAME_ACTIONS } from '../wireframe/actions.ts';
import { forParts } from './action.ts';
import type { Action } from './action.ts';

/** In the order that menus and the toolbar show them. */
export const ACTIONS: readonly Action[] = [
  ...DOCUMENT_ACTIONS,
  ...EXCHANGE_ACTIONS,
  ...SOLID_FILE_ACTIONS,
  ...REVISION_ACTIONS,
  ...SHARE_ACTIONS,
  ...FILE_ACTIONS,
  ...PARAMETER_ACTIONS,
  ...EDITOR_ACTIONS,
  ...REACTION_ACTIONS,
  ...LIST_ACTIONS,
  ...MACRO_ACTIONS,
  ...TEMPLATE_ACTIONS,
  ...GENERATIVE_ACTIONS,
  ...TABLE_ACTIONS,
  ...EQUIVALENCE_ACTIONS,
  ...SOLVER_ACTIONS,
  ...PRODUCT_ACTIONS,
  ...forParts(SKETCH_ACTIONS),
  ...WIREFRAME_ACTIONS,
  ...forParts(FEATURE_ACTIONS),
  ...MEASURE_ACTIONS,
  ...MOTION_ACTIONS,
  ...CLIPBOARD_ACTIONS,
  ...TREE_ACTIONS,
  ...ORGANISING_ACTIONS,
  ...HOLE_DRAG_ACTIONS,
  ...CHECK_ACTIONS,
  ...INSPECTOR_ACTIONS,
  ...MESSAGE_ACTIONS,
  ...CONSOLE_ACTIONS,
  ...RECORDING_ACTIONS,
  ...VIEWPORT_ACTIONS,
  ...DOCK_ACTIONS,
  ...FOCUS_ACTIONS,
  ...THEME_ACTIONS,
  ...NOTE_ACTIONS,
  ...FORMAT_ACTIONS,
  ...OPTION_ACTIONS,
  ...PALETTE_ACTIONS,
  ...HELP_ACTIONS,
];

export function actionOf(id: string): Action {
  const action = ACTIONS.find((candidate) => candidate.id === id);
  if (!action) throw new Error(`There is no action ${id}.`);
  return action;
}
