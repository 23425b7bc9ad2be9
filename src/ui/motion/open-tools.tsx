import type { Situation } from '../actions/action.ts';
import { engine } from '../engine/engine.ts';
import { select } from '../nodes/selection.ts';
import { openTool } from '../tools/tool-state.ts';
import { onDemand } from '../widgets/on-demand.tsx';
import { useMotion } from './motion-state.ts';

const JointTool = onDemand(() => import('./joint-tool.tsx'), 'JointTool');
const RecordTool = onDemand(() => import('./record-tool.tsx'), 'RecordTool');

/** Without an `id`, for a new joint. */
export async function openJoint(document: number, id?: string): Promise<void> {
  const form = await engine.query('jointForm', { id });
  useMotion.getState().showing?.leave();
  select(undefined);
  openTool(document, <JointTool document={document} form={form} />);
}

/** Any quantity that is selected can be run, as well as the mechanism's commands. */
export async function openRecorder(document: number, node?: Situation['node']): Promise<void> {
  const all = await engine.query('mechanisms', {});
  const mechanism = all.find(({ id }) => id === useMotion.getState().mechanism) ?? all[0];
  const isOffered = [mechanism?.time, ...(mechanism?.commands ?? [])].some((own) => own?.id === node?.id);
  const selected =
    node?.value?.number && node.value.type !== 'Integer' && !isOffered
      ? { path: node.path, name: node.name, of: 'selected', value: node.value }
      : undefined;
  openTool(document, <RecordTool document={document} mechanism={mechanism} selected={selected} />);
}
