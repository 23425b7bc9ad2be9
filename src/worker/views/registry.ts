import type { Session } from '../../workspace/session.ts';
import { dimensions } from '../dimensions/dimensions.ts';
import { ANALYSIS_VIEWS, SLOW_ANALYSIS_VIEWS } from '../analysis/views.ts';
import { EDITOR_VIEWS, SLOW_EDITOR_VIEWS } from '../editor/views.ts';
import { GENERATIVE_VIEWS, SLOW_GENERATIVE_VIEWS } from '../generative/views.ts';
import { HELP_VIEWS } from '../help/views.ts';
import { MACRO_VIEWS } from '../macros/views.ts';
import { MODELLING_VIEWS, SLOW_MODELLING_VIEWS } from '../modelling/views.ts';
import { MOTION_VIEWS, SLOW_MOTION_VIEWS } from '../motion/views.ts';
import { PARAMETER_VIEWS } from '../parameters/views.ts';
import { PRODUCT_VIEWS, SLOW_PRODUCT_VIEWS } from '../products/views.ts';
import { REACTION_VIEWS, SLOW_REACTION_VIEWS } from '../reactions/views.ts';
import { SKETCHER_VIEWS, SLOW_SKETCHER_VIEWS } from '../sketcher/views.ts';
import { SLOW_SOLVER_VIEWS, SOLVER_VIEWS } from '../solvers/views.ts';
import { lookFrom } from '../summaries/node-reference.ts';
import { TABLE_VIEWS } from '../tables/views.ts';
import { SLOW_TEMPLATE_VIEWS, TEMPLATE_VIEWS } from '../templates/views.ts';
import { SLOW_WIREFRAME_VIEWS, WIREFRAME_VIEWS } from '../wireframe/views.ts';
import { checks, checksSummary } from './checks.ts';
import { details } from './details.ts';
import { highlights } from './highlights.ts';
import { measures } from './measures.ts';
import { parameters } from './parameters.ts';
import { relationForm } from './relation-form.ts';
import { kernel, meshes, scene } from './scene.ts';
import { scriptPath, scriptProblems } from './script.ts';
import { documents, idOfPath, situation } from './situation.ts';
import { documentText, files, freeFile, placeFor, revisions } from './storage.ts';
import { tree } from './tree.ts';

/** A view reads the session, changes nothing, and gives plain data. These never build a solid. */
const QUICK_VIEWS = {
  checks,
  checksSummary,
  details,
  documents,
  documentText,
  files,
  freeFile,
  highlights,
  idOfPath,
  kernel,
  parameters,
  placeFor,
  relationForm,
  revisions,
  scriptPath,
  scriptProblems,
  situation,
  tree,
  ...ANALYSIS_VIEWS,
  ...EDITOR_VIEWS,
  ...GENERATIVE_VIEWS,
  ...HELP_VIEWS,
  ...MACRO_VIEWS,
  ...MODELLING_VIEWS,
  ...MOTION_VIEWS,
  ...PARAMETER_VIEWS,
  ...PRODUCT_VIEWS,
  ...REACTION_VIEWS,
  ...SKETCHER_VIEWS,
  ...SOLVER_VIEWS,
  ...TABLE_VIEWS,
  ...TEMPLATE_VIEWS,
  ...WIREFRAME_VIEWS,
};

/** These may, so they answer after the others. */
const SLOW_VIEWS = {
  dimensions,
  measures,
  meshes,
  scene,
  ...SLOW_ANALYSIS_VIEWS,
  ...SLOW_EDITOR_VIEWS,
  ...SLOW_GENERATIVE_VIEWS,
  ...SLOW_REACTION_VIEWS,
  ...SLOW_SOLVER_VIEWS,
  ...SLOW_SKETCHER_VIEWS,
  ...SLOW_MODELLING_VIEWS,
  ...SLOW_WIREFRAME_VIEWS,
  ...SLOW_MOTION_VIEWS,
  ...SLOW_PRODUCT_VIEWS,
  ...SLOW_TEMPLATE_VIEWS,
};

const VIEWS = { ...QUICK_VIEWS, ...SLOW_VIEWS };

type Views = typeof VIEWS;
export type ViewName = keyof Views;
export type ViewArgs<N extends ViewName> = {
  [Name in N]: Parameters<Views[Name]> extends [Session, infer Args] ? Args : Record<string, never>;
}[N];
export type ViewAnswer<N extends ViewName> = ReturnType<Views[N]>;

export const isSlow = (name: ViewName) => name in SLOW_VIEWS;

export function answerOf(session: Session, name: ViewName, args: unknown): unknown {
  const view: (session: Session, args: never) => unknown = VIEWS[name];
  lookFrom(session.activeDocument);
  return view(session, args as never);
}
