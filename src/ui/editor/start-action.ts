import type { NodeReference } from '../../worker/summaries/node-summary.ts';
import { engine } from '../engine/engine.ts';
import { announce } from '../messages/message-log.ts';
import { editNode, requestOfEditor } from './open-editors.ts';

export const RUN_PANEL = 'Inputs to run with';

/** Runs an action at once, or asks for its inputs beside its script. */
export async function startAction(document: number, action: NodeReference): Promise<void> {
  if ((await engine.query('actionInputs', { action: action.id })).length > 0) {
    editNode(document, action);
    return requestOfEditor({ node: action.id, panel: RUN_PANEL });
  }
  const { messages } = await engine.run({ op: 'action.run', target: action.path });
  if (messages.length === 0) announce([{ kind: 'info', text: `${action.name} has run.` }]);
}
