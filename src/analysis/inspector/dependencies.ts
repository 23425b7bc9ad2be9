import { Computation } from '../../engine/computation.ts';
import { allOutputs } from '../../engine/graph.ts';
import type { Host } from '../../engine/host.ts';
import { Check } from '../../knowledge/check/check.ts';
import type { Status } from '../../model/dependent.ts';
import { idFrom, pathFrom } from '../../model/linked-documents.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { showValue } from '../../units/value.ts';
import { inputsOf } from '../reach.ts';

export interface GraphNode {
  readonly id: string;
  readonly path: string;
  readonly kind: string;
  readonly type: string;
  readonly value?: string;
  /** As far as it is known without building a solid. */
  readonly status: Status;
  /** How many steps from the target: negative upstream. */
  readonly distance: number;
  /** How many of its neighbours on each side are left out. */
  readonly hiddenUpstream: number;
  readonly hiddenDownstream: number;
}

export interface DependencyGraph {
  readonly nodes: readonly GraphNode[];
  /** By id, from what is read to what reads it, and from a relation to what it drives. */
  readonly edges: readonly { readonly from: string; readonly to: string }[];
}

export interface Reach {
  readonly upstream: number;
  readonly downstream: number;
  /** Of nodes, in all. */
  readonly limit: number;
}

export type Side = 'upstream' | 'downstream';

/** Asks for the next few of a node's hidden neighbours. */
export interface Expansion {
  readonly node: Node;
  readonly side: Side;
}

const NEIGHBOURS_PER_EXPANSION = 8;

/** A check stands for its own result, and an alias for its part's node. */
const shown = ({ original: node }: Node): Node =>
  node.parent instanceof Check && node === node.parent.result ? node.parent : node;

function feeding(node: Node): Node[] {
  if (!(node instanceof Computation)) return node.driver ? [node.driver] : [];
  // A rule that reads what it writes is no cycle, and is not drawn as one.
  return [
    ...new Set(
      inputsOf(node)
        .filter((input) => input.driver !== node)
        .map(shown),
    ),
  ];
}

function fed(node: Node): Node[] {
  const source = node instanceof Check ? node.result : node;
  const outputs = node instanceof Computation && node.driving && source === node ? allOutputs(node) : [];
  return [...new Set([...outputs.map(({ original }) => original), ...source.readers])].filter(
    (other) => other !== node && other !== source.driver,
  );
}

/** The neighbourhood of a node, nearest first, so that its size does not depend on the document's. */
export function dependenciesOf(
  host: Host,
  target: Node,
  { upstream, downstream, limit }: Reach,
  expansions: readonly Expansion[] = [],
): DependencyGraph {
  const { document } = target;
  const distances = new Map([[shown(target), 0]]);
  // One parameter with thousands of readers must leave room for the other side.
  const mostNeighbours = Math.max(4, Math.ceil(limit / 4));
  for (const [node, distance] of distances) {
    const grow = (neighbours: Node[], next: number) => {
      for (const neighbour of neighbours.slice(0, mostNeighbours)) {
        if (distances.size < limit && !distances.has(neighbour)) distances.set(neighbour, next);
      }
    };
    if (distance <= 0 && -distance < upstream) grow(feeding(node), distance - 1);
    if (distance >= 0 && distance < downstream) grow(fed(node), distance + 1);
  }
  for (const {
    node: { original: node },
    side,
  } of expansions) {
    const distance = distances.get(node);
    if (distance === undefined) continue;
    const [neighbours, step] = side === 'upstream' ? [feeding(node), -1] : [fed(node), 1];
    // Only the target is at 0.
    for (const neighbour of neighbours.filter((own) => !distances.has(own)).slice(0, NEIGHBOURS_PER_EXPANSION))
      distances.set(neighbour, distance + step || step);
  }
  const hidden = (neighbours: Node[]) => neighbours.filter((neighbour) => !distances.has(neighbour)).length;
  return {
    nodes: [...distances].map(([node, distance]) => ({
      id: idFrom(document, node),
      path: pathFrom(document, node),
      kind: node.kind,
      type: node.valueType?.name ?? node.typeName,
      ...(node instanceof Parameter && { value: showValue(node.boxedValue, host.options) }),
      status: node instanceof Computation ? node.status : node.driver?.troubled ? 'stale' : 'ok',
      distance,
      hiddenUpstream: hidden(feeding(node)),
      hiddenDownstream: hidden(fed(node)),
    })),
    edges: [...distances.keys()].flatMap((to) =>
      feeding(to)
        .filter((from) => distances.has(from))
        .map((from) => ({ from: idFrom(document, from), to: idFrom(document, to) })),
    ),
  };
}
