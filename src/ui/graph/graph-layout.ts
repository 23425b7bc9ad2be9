import { graphlib, layout } from '@dagrejs/dagre';
import type { DependencyGraph } from '../../analysis/inspector/dependencies.ts';

export const NODE_SIZE = { width: 180, height: 44 };

interface Point {
  readonly x: number;
  readonly y: number;
}

interface Layout {
  /** The top left corner of each node, with inputs to the left of what reads them. */
  readonly positions: ReadonlyMap<string, Point>;
  /** For each edge, the middle of the gap that it takes through each column between its ends. */
  readonly gaps: readonly (readonly Point[])[];
}

export function layOut({ nodes, edges }: DependencyGraph): Layout {
  const graph = new graphlib.Graph();
  graph.setGraph({ rankdir: 'LR', nodesep: 12, edgesep: 6, ranksep: 48 });
  for (const { id } of nodes) graph.setNode(id, { ...NODE_SIZE });
  for (const { from, to } of edges) graph.setEdge(from, to, {});
  layout(graph);
  const middles = new Map(nodes.map(({ id }) => [id, graph.node(id) as Point]));
  const columns = new Set([...middles.values()].map(({ x }) => x));
  return {
    positions: new Map(
      [...middles].map(([id, { x, y }]) => [id, { x: x - NODE_SIZE.width / 2, y: y - NODE_SIZE.height / 2 }]),
    ),
    gaps: edges.map(({ from, to }) =>
      (graph.edge(from, to) as { points: Point[] }).points.slice(1, -1).filter(({ x }) => columns.has(x)),
    ),
  };
}

/** An SVG path that bends only between columns. One that ran behind a node would seem to end there. */
export function routeThrough(start: Point, gaps: readonly Point[], end: Point): string {
  const half = (Math.sign(end.x - start.x) * NODE_SIZE.width) / 2;
  const bend = (from: Point, to: Point) => {
    const middle = (from.x + to.x) / 2;
    return `C${middle} ${from.y} ${middle} ${to.y} ${to.x} ${to.y}`;
  };
  let [path, at] = [`M${start.x} ${start.y}`, start];
  for (const { x, y } of gaps) {
    path += `${bend(at, { x: x - half, y })}H${x + half}`;
    at = { x: x + half, y };
  }
  return path + bend(at, end);
}
