import { BaseEdge } from '@xyflow/react';
import type { Edge, EdgeProps } from '@xyflow/react';
import { routeThrough } from './graph-layout.ts';

export type FlowEdge = Edge<{ gaps: Parameters<typeof routeThrough>[1] }, 'routed'>;

export function GraphEdge({ sourceX, sourceY, targetX, targetY, data, markerEnd }: EdgeProps<FlowEdge>) {
  const path = routeThrough({ x: sourceX, y: sourceY }, data?.gaps ?? [], { x: targetX, y: targetY });
  return <BaseEdge path={path} markerEnd={markerEnd} />;
}
