import type { NodeReference } from '../../worker/summaries/node-reference.ts';
import { engine } from '../engine/engine.ts';
import { openFeature } from '../features/open-feature.tsx';
import { announceError } from '../messages/message-log.ts';
import { openJoint } from '../motion/open-tools.tsx';
import { showMotion } from '../motion/motion-state.ts';
import { select } from '../nodes/selection.ts';
import { editTemplate, openInstanceTool } from '../templates/open-tools.tsx';
import { onDemand } from '../widgets/on-demand.tsx';
import { openWireframe } from '../wireframe/open-wireframe.tsx';
import { openTool } from './tool-state.ts';

const ExtractTool = onDemand(() => import('../measures/extract-tool.tsx'), 'ExtractTool');
const MeasureTool = onDemand(() => import('../measures/measure-tool.tsx'), 'MeasureTool');

/** By node kind. */
const TOOLS: Readonly<Record<string, (document: number, node: NodeReference) => Promise<void> | void>> = {
  feature: (document, { id, typeName }) => openFeature(document, typeName, id),
  wireframe: (document, { id }) => openWireframe(document, { node: id }),
  template: (document, { id }) => editTemplate(document, id),
  'user-feature': (document, { id }) => openInstanceTool(document, { node: id }),
  extract: (document, node) => openTool(document, <ExtractTool node={node} />),
  joint: (document, { id }) => openJoint(document, id),
  mechanism: showMotion,
  replay: showMotion,
  async measure(document, node) {
    const { items } = await engine.query('itemsOf', { id: node.id });
    select(undefined);
    openTool(document, <MeasureTool wanted={items.length} edited={{ node, items }} />);
  },
};

export const hasTool = ({ kind }: NodeReference) => kind in TOOLS;

export function editInTool(document: number, node: NodeReference): void {
  Promise.resolve(TOOLS[node.kind]?.(document, node)).catch(announceError);
}
