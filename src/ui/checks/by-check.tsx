import { ShieldCheck } from 'lucide-react';
import type { NodeSummary } from '../../worker/summaries/node-summary.ts';
import { ActionButton } from '../actions/action-button.tsx';
import { NodeMenu } from '../actions/action-menu.tsx';
import { useSituation } from '../actions/situation.ts';
import { editNode } from '../editor/open-editors.ts';
import { useView } from '../engine/use-view.ts';
import { NodeLink } from '../nodes/node-link.tsx';
import { select } from '../nodes/selection.ts';
import { markOf, StatusMark } from '../nodes/status-mark.tsx';
import { DataRow, DataTable } from '../widgets/data-table.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import { useRowWindow } from '../widgets/use-row-window.ts';
import { CheckDetails, useCheckDetails } from './check-details.tsx';

const ROW_HEIGHT = 27;

function CheckRow({ row, index, selected }: { row: NodeSummary; index: number; selected: boolean }) {
  const document = useSituation((situation) => situation.document?.id);
  return (
    <DataRow
      index={index}
      height={ROW_HEIGHT}
      aria-current={selected}
      onPointerDown={() => select(row.id)}
      onDoubleClick={() => document && editNode(document, row)}
    >
      <div role="cell">
        <StatusMark mark={row.status === 'ok' ? 'passed' : markOf(row)} withText />
      </div>
      <div role="rowheader">
        <NodeLink node={row} text={row.name} />
      </div>
      <div role="cell" title={row.definition}>
        <code className="clipped">{row.definition}</code>
      </div>
    </DataRow>
  );
}

export function ByCheck() {
  const { attach, range } = useRowWindow(ROW_HEIGHT);
  const window = useView('checks', range);
  const details = useCheckDetails();
  if (!window) return null;
  if (window.total === 0) {
    return (
      <EmptyState icon={ShieldCheck} title="No checks" buttons={<ActionButton id="check.create" text="New check" />}>
        A check watches a condition, such as <code>Width &gt; 20mm</code>, and turns red when the design breaks it.
      </EmptyState>
    );
  }
  return (
    <div className="by-check">
      <NodeMenu>
        <DataTable
          className="checks-table"
          label="Checks"
          columns={['Status', 'Check', 'Condition']}
          total={window.total}
          rowHeight={ROW_HEIGHT}
          attach={attach}
        >
          {window.rows.map((row, offset) => (
            <CheckRow key={row.id} row={row} index={window.start + offset} selected={row.id === details?.check.id} />
          ))}
        </DataTable>
      </NodeMenu>
      {details && <CheckDetails details={details} />}
    </div>
  );
}
