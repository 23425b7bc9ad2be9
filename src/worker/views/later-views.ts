/** Every view but those of the first screen, which are in `registry.ts`. */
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
import { TABLE_VIEWS } from '../tables/views.ts';
import { SLOW_TEMPLATE_VIEWS, TEMPLATE_VIEWS } from '../templates/views.ts';
import { SLOW_WIREFRAME_VIEWS, WIREFRAME_VIEWS } from '../wireframe/views.ts';
import { checks } from './checks.ts';
import { highlights } from './highlights.ts';
import { measures } from './measures.ts';
import { relationForm } from './relation-form.ts';
import { kernel, meshes, scene } from './scene.ts';
import { scriptPath, scriptProblems } from './script.ts';
import { documentText, files, revisions } from './storage.ts';

/** These never build a solid. */
export const QUICK_VIEWS = {
  checks,
  documentText,
  files,
  highlights,
  kernel,
  relationForm,
  revisions,
  scriptPath,
  scriptProblems,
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
export const SLOW_VIEWS = {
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
