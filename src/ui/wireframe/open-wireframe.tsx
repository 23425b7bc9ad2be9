import type { WireframeFormArgs } from '../../worker/wireframe/form.ts';
import { engine } from '../engine/engine.ts';
import { select } from '../nodes/selection.ts';
import { inTurn } from '../sketcher/in-turn.ts';
import { leaveSketch } from '../sketcher/opening.ts';
import { openTool } from '../tools/tool-state.ts';
import { onDemand } from '../widgets/on-demand.tsx';
import { BLANK, lackingInput, withItem } from './draft.ts';

const WireframeEditor = onDemand(() => import('./wireframe-editor.tsx'), 'WireframeEditor');

/** A new feature starts from the nodes with the ids `selected`, as far as it can take them. */
export async function openWireframe(document: number, args: WireframeFormArgs, selected: readonly string[] = []) {
  await inTurn(leaveSketch);
  const form = await engine.query('wireframeForm', args);
  if (!form) return;
  const start = selected.reduce((draft, id) => {
    const input = lackingInput(form, draft) ?? form.inputs.find(({ many }) => many);
    const offer = form.offers.find((own) => own.id === id);
    return input && offer?.roles.includes(input.role) ? withItem(form, draft, input, offer.path) : draft;
  }, BLANK);
  select(undefined);
  openTool(document, <WireframeEditor args={args} opening={form} start={start} />);
}
