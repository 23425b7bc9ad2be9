import { Handle, Position } from '@xyflow/react';
import type { Node, NodeProps } from '@xyflow/react';
import type { Side } from '../../analysis/inspector/dependencies.ts';
import type { GraphItem } from '../../worker/analysis/inspection.ts';
import { NodeIcon } from '../nodes/node-icon.tsx';
import { plainTypeName } from '../nodes/plain-type-name.ts';
import { hover, select } from '../nodes/selection.ts';
import { shortPath } from '../nodes/short-path.ts';
import { StatusMark } from '../nodes/status-mark.tsx';

export type FlowNode = Node<{ item: GraphItem; onExpand: (id: string, side: Side) => void }, 'item'>;

const COMPACT = new Intl.NumberFormat('en', { notation: 'compact' });

export function GraphNode({ data: { item, onExpand } }: NodeProps<FlowNode>) {
  const { id, node, detail, status, distance, hiddenUpstream, hiddenDownstream } = item;
  const owner = shortPath(node.path).slice(0, -node.name.length - 1);
  const more = (side: Side, count: number) => {
    const label = `Show more of the ${count} hidden ${side} of ${node.path}`;
    return (
      count > 0 && (
        <button
          type="button"
          className="graph-more"
          data-side={side}
          aria-label={label}
          title={label}
          onClick={() => onExpand(id, side)}
        >
          +{COMPACT.format(count)}
        </button>
      )
    );
  };
  return (
    <>
      <Handle type="target" position={Position.Left} isConnectable={false} />
      {more('upstream', hiddenUpstream)}
      <button
        type="button"
        className="graph-node"
        data-parameter={item.value !== undefined}
        aria-current={distance === 0}
        title={detail ? `${node.path}\n${detail}` : node.path}
        onClick={() => {
          hover(undefined);
          select(id);
        }}
        onPointerEnter={() => hover(id)}
        onPointerLeave={() => hover(undefined)}
      >
        <span>
          <NodeIcon node={node} />
          <span className="graph-name spacer">
            {owner && <span className="clipped">{owner}</span>}
            <span className="clipped">{owner ? `\\${node.name}` : node.name}</span>
          </span>
          <StatusMark mark={status !== 'ok' ? status : node.kind === 'check' ? 'passed' : undefined} />
        </span>
        <span className="muted clipped">{detail ?? plainTypeName(node.typeName)}</span>
      </button>
      {more('downstream', hiddenDownstream)}
      <Handle type="source" position={Position.Right} isConnectable={false} />
    </>
  );
}
