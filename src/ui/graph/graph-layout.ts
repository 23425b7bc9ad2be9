import { graphlib, layout } from '@dagrejs/dagre';
import type { DependencyGraph } from '../../analysis/inspector/dependencies.ts';

export const NODE_SIZE = { width: 150, height: 42 };

/** The top left corner of each node, with inputs to the left of what reads them. */
export function positionsOf({ nodes, edges }: DependencyGraph): Map<string, { x: number; y: number }> {
  const graph = new graphlib.Graph();
  graph.setGraph({ rankdir: 'LR', nodesep: 12, edgesep: 6, ranksep: 42 });
  for (const { id } of nodes) graph.setNode(id, { ...NODE_SIZE });
  for (const { from, to } of edges) graph.setEdge(from, to, {});
  layout(graph);
  return new Map(
    nodes.map(({ id }) => {
      const { x, y } = graph.node(id) as { x: number; y: number };
      return [id, { x: x - NODE_SIZE.width / 2, y: y - NODE_SIZE.height / 2 }];
    }),
  );
}
