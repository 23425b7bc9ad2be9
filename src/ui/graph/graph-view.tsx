import { MarkerType, ReactFlow, ReactFlowProvider, useReactFlow, useViewportStore } from '@xyflow/react';
import '@xyflow/react/dist/base.css';
import { Maximize, Workflow, ZoomIn, ZoomOut } from 'lucide-react';
import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import type { Side } from '../../analysis/inspector/dependencies.ts';
import type { Graph } from '../../worker/analysis/inspection.ts';
import { useView } from '../engine/use-view.ts';
import { InspectorTools } from '../inspector/inspector-frame.tsx';
import { useSelection } from '../nodes/selection.ts';
import { IconButton } from '../widgets/button.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import { GraphEdge } from './graph-edge.tsx';
import type { FlowEdge } from './graph-edge.tsx';
import { layOut, NODE_SIZE } from './graph-layout.ts';
import { GraphNode } from './graph-node.tsx';
import type { FlowNode } from './graph-node.tsx';
import './graph.css';

const NODE_TYPES = { item: GraphNode };
const EDGE_TYPES = { routed: GraphEdge };
const ARROW = { type: MarkerType.ArrowClosed, color: 'var(--text-muted)' };
/** Text that is smaller cannot be read, so a larger graph is cut off, not shrunk. */
const READABLE_ZOOM = 0.8;
const MARGIN = 32;

/** Where the view's middle goes along one axis: as near the focus as it can, without showing more emptiness than it must. */
function middleOf(extent: number, room: number, focus: number): number {
  const half = room / 2 - MARGIN;
  return extent <= 2 * half ? extent / 2 : Math.min(Math.max(focus, half), extent - half);
}

interface CanvasProps {
  graph: Graph;
  /** The id of the node that was expanded last. */
  focus: string | undefined;
  onExpand: (id: string, side: Side) => void;
}

function Canvas({ graph, focus, onExpand }: CanvasProps) {
  const flow = useReactFlow();
  const [width, height] = [useViewportStore((state) => state.width), useViewportStore((state) => state.height)];
  const { positions, gaps } = useMemo(() => layOut(graph), [graph]);
  const nodes = graph.nodes.map((item): FlowNode => ({
    id: item.id,
    type: 'item',
    position: positions.get(item.id)!,
    ...NODE_SIZE,
    data: { item, onExpand },
  }));
  const edges = graph.edges.map(({ from, to }, index): FlowEdge => ({
    id: `${from}>${to}`,
    source: from,
    target: to,
    type: 'routed',
    data: { gaps: gaps[index]! },
    markerEnd: ARROW,
  }));

  const frame = useEffectEvent(() => {
    const corners = [...positions.values()];
    const right = Math.max(...corners.map(({ x }) => x)) + NODE_SIZE.width;
    const bottom = Math.max(...corners.map(({ y }) => y)) + NODE_SIZE.height;
    const zoom = Math.max(READABLE_ZOOM, Math.min(1, width / (right + 2 * MARGIN), height / (bottom + 2 * MARGIN)));
    const { x, y } = positions.get(focus ?? '') ?? corners[0]!;
    void flow.setViewport({
      x: width / 2 - zoom * middleOf(right, width / zoom, x + NODE_SIZE.width / 2),
      y: height / 2 - zoom * middleOf(bottom, height / zoom, y + NODE_SIZE.height / 2),
      zoom,
    });
  });
  const shape = [...positions.keys()].join();
  useEffect(() => frame(), [shape, width, height, flow.viewportInitialized]);

  return (
    <>
      <InspectorTools>
        <span className="muted clipped spacer">
          Inputs are on the left. Click a node to go to it, or a number to show more.
        </span>
        <IconButton icon={ZoomOut} label="Zoom out" onClick={() => void flow.zoomOut()} />
        <IconButton icon={ZoomIn} label="Zoom in" onClick={() => void flow.zoomIn()} />
        <IconButton icon={Maximize} label="Fit the graph" onClick={() => void flow.fitView({ maxZoom: 1 })} />
      </InspectorTools>
      <section className="graph" aria-label="Dependency graph">
        <ReactFlow
          nodes={nodes}
          edges={edges}
          nodeTypes={NODE_TYPES}
          edgeTypes={EDGE_TYPES}
          minZoom={0.1}
          nodesDraggable={false}
          nodesConnectable={false}
          nodesFocusable={false}
          edgesFocusable={false}
          elementsSelectable={false}
          // It would take these keys from the script editors.
          panActivationKeyCode={null}
          deleteKeyCode={null}
        />
      </section>
    </>
  );
}

export default function GraphView() {
  const id = useSelection((state) => state.selected);
  const [opened, setOpened] = useState<{ of?: string; steps: { id: string; side: Side }[] }>({ steps: [] });
  const expanded = opened.of === id ? opened.steps : [];
  const graph = useView('dependencies', { id, expanded });
  if (!graph) {
    return (
      <EmptyState icon={Workflow} title="Dependency graph">
        Select a parameter, a relation or a feature to see what it depends on, and what depends on it.
      </EmptyState>
    );
  }
  const expand = (node: string, side: Side) => setOpened({ of: id, steps: [...expanded, { id: node, side }] });
  return (
    <ReactFlowProvider>
      <Canvas graph={graph} focus={expanded.at(-1)?.id} onExpand={expand} />
    </ReactFlowProvider>
  );
}
