import type { NodeReference } from '../../worker/summaries/node-summary.ts';
import { goTo } from '../products/in-place.ts';
import { NodeIcon } from './node-icon.tsx';
import { hover } from './selection.ts';

/** Names a node, and selects it when pressed. */
export function NodeLink({ node, text = node.path }: { node: NodeReference; text?: string }) {
  return (
    <button
      type="button"
      className="node-link"
      title={node.path}
      onClick={() => {
        hover(undefined);
        goTo(node);
      }}
      onPointerEnter={() => hover(node.id)}
      onPointerLeave={() => hover(undefined)}
    >
      <NodeIcon node={node} />
      <span className="clipped">{text.includes('\\') ? <bdi>{text}</bdi> : text}</span>
    </button>
  );
}
