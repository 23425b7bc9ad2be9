import { engine } from '../engine/engine.ts';
import { select, useSelection } from '../nodes/selection.ts';
import { inTurn } from '../sketcher/in-turn.ts';
import { leaveSketch } from '../sketcher/opening.ts';
import { openTool } from '../tools/tool-state.ts';
import { onDemand } from '../widgets/on-demand.tsx';
import { currentBodyOf } from './current-body.ts';
import { startingDraft } from './taking.ts';

const FeatureEditor = onDemand(() => import('./feature-editor.tsx'), 'FeatureEditor');

/** Edits the feature with the id `node`, or else starts a new one. */
export async function openFeature(document: number, type: string, node?: string): Promise<void> {
  // What is being drawn is then the sketch that the feature starts from.
  await inTurn(leaveSketch);
  const form = await engine.query('featureForm', { type, node, body: currentBodyOf(document) });
  if (!form) return;
  const start = startingDraft(form, useSelection.getState().selected);
  const opening = await engine.query('featureForm', { type, node, body: start.body });
  select(undefined);
  openTool(document, <FeatureEditor opening={opening ?? form} start={start} node={node} />);
}
