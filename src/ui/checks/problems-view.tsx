import { CircleCheck } from 'lucide-react';
import type { ProblemRow } from '../../worker/analysis/problems.ts';
import { useSituation } from '../actions/situation.ts';
import { isEditable } from '../dock/editors.ts';
import { editNode, requestOfEditor } from '../editor/open-editors.ts';
import { useView } from '../engine/use-view.ts';
import { NodeIcon } from '../nodes/node-icon.tsx';
import { select } from '../nodes/selection.ts';
import { StatusMark } from '../nodes/status-mark.tsx';
import { DataRow, DataTable } from '../widgets/data-table.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import { useRowWindow } from '../widgets/use-row-window.ts';

const ROW_HEIGHT = 27;

function goTo({ node, span }: ProblemRow) {
  const { document } = useSituation.getState();
  select(node.id);
  if (!document || !isEditable(node)) return;
  editNode(document.id, node);
  if (span) requestOfEditor({ node: node.id, reveal: span });
}

function Kind({ problem: { severity, status } }: { problem: ProblemRow }) {
  if (severity === 'error') return <StatusMark mark="error" withText text="Error" />;
  return status === 'stale' ? (
    <StatusMark mark="stale" withText />
  ) : (
    <StatusMark mark="warning" withText text="Warning" />
  );
}

export function ProblemsView() {
  const { attach, range } = useRowWindow(ROW_HEIGHT);
  const window = useView('problems', range);
  if (!window) return null;
  if (window.total === 0) {
    return (
      <EmptyState icon={CircleCheck} title="No problems">
        Errors, relations that are out of date and warnings about units are listed here.
      </EmptyState>
    );
  }
  return (
    <DataTable
      className="problems-table"
      label="Problems"
      columns={['Kind', 'Where', 'Problem']}
      total={window.total}
      rowHeight={ROW_HEIGHT}
      attach={attach}
    >
      {window.rows.map((problem, offset) => {
        const index = window.start + offset;
        const { node, line, message } = problem;
        return (
          <DataRow key={index} index={index} height={ROW_HEIGHT} onClick={() => goTo(problem)}>
            <div role="cell">
              <Kind problem={problem} />
            </div>
            <div role="rowheader">
              {/* Its click reaches the row, which gives the keyboard the same way. */}
              <button type="button" className="node-link" title={node.path}>
                <NodeIcon node={node} />
                <span className="clipped">{line ? `${node.name}, line ${line}` : node.name}</span>
              </button>
            </div>
            <div role="cell" title={message}>
              <span className="clipped">{message}</span>
            </div>
          </DataRow>
        );
      })}
    </DataTable>
  );
}
