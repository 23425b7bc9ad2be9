import { CircleHelp } from 'lucide-react';
import type { ReasonRow } from '../../worker/analysis/inspection.ts';
import { useQuery } from '../engine/use-query.ts';
import { NodeLink } from '../nodes/node-link.tsx';
import { useSelection } from '../nodes/selection.ts';
import { shortPath } from '../nodes/short-path.ts';
import { StatusMark } from '../nodes/status-mark.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import { PlainTable } from '../widgets/plain-table.tsx';
import { InspectorTools } from './inspector-frame.tsx';

function Reason({ reason: { node, value, status, relation, lines, note } }: { reason: ReasonRow }) {
  return (
    <tr>
      <th scope="row">
        <NodeLink node={node} text={shortPath(node.path)} />
      </th>
      <td>
        {value} {status !== 'ok' && <StatusMark mark={status} />}
      </td>
      <td>
        {relation ? (
          <NodeLink node={relation} text={relation.name} />
        ) : (
          <span className="muted">{value === undefined ? 'Geometry' : 'Free'}</span>
        )}
      </td>
      <td>
        {lines.map(({ line, text, held }, i) => (
          <div key={i} className="why-line">
            {relation?.kind === 'rule' && <span className="muted why-number">Line {line}</span>}
            <code>{text}</code>
            {held !== undefined && (
              <span className="why-held" data-held={held}>
                {held ? 'true' : 'false'}
              </span>
            )}
          </div>
        ))}
        {note && <span className="muted">{note}</span>}
      </td>
    </tr>
  );
}

export function Why() {
  const { answer, busy } = useQuery('why', { id: useSelection((state) => state.selected) });
  if (!answer || 'refusal' in answer) {
    return (
      <EmptyState icon={CircleHelp} title="Why this value">
        {answer?.refusal ?? 'Select a parameter or a check to see the relations behind it, and which branches ran.'}
      </EmptyState>
    );
  }
  return (
    <>
      <InspectorTools>
        <span className="muted clipped">The chain behind the selection, nearest first.</span>
      </InspectorTools>
      <div className="pane-body inspector-answer" aria-busy={busy}>
        <PlainTable label="Reasons" className="why-table" columns={['Parameter', 'Value', 'From', 'Working']}>
          {answer.reasons.map((reason) => (
            <Reason key={reason.node.id} reason={reason} />
          ))}
        </PlainTable>
        {!answer.complete && <p className="more-rows muted">The chain goes on. Select a parameter to follow it.</p>}
      </div>
    </>
  );
}
