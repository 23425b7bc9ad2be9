import { ShieldCheck } from 'lucide-react';
import { useView } from '../engine/use-view.ts';
import { NodeLink } from '../nodes/node-link.tsx';
import { DataRow, DataTable } from '../widgets/data-table.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import { useRowWindow } from '../widgets/use-row-window.ts';
import { CorrectButton, Margin, NodeLinks } from './failure-parts.tsx';

const ROW_HEIGHT = 29;

export function ByFailure() {
  const { attach, range } = useRowWindow(ROW_HEIGHT);
  const window = useView('failures', range);
  const summary = useView('checksSummary', {});
  if (!window || !summary) return null;
  if (window.total === 0) {
    return (
      <EmptyState icon={ShieldCheck} title="No failures">
        {summary.error + summary.stale > 0
          ? 'But some checks could not run. Problems says why.'
          : 'Whatever breaks a check is listed here, with its values and margin.'}
      </EmptyState>
    );
  }
  return (
    <DataTable
      className="failures-table"
      label="Failures"
      columns={['Objects', 'Check', 'Condition', 'Margin', 'Correction']}
      total={window.total}
      rowHeight={ROW_HEIGHT}
      attach={attach}
    >
      {window.rows.map(({ check, objects, subjects, conditions, correctable }, offset) => {
        const index = window.start + offset;
        const text = conditions.map((condition) => condition.text).join('; ');
        const [worst] = conditions.toSorted((a, b) => (a.margin?.relative ?? 0) - (b.margin?.relative ?? 0));
        return (
          <DataRow key={index} index={index} height={ROW_HEIGHT}>
            <div role="rowheader">
              {subjects.length > 0 ? <NodeLinks nodes={subjects} /> : <span className="muted">–</span>}
            </div>
            <div role="cell">
              <NodeLink node={check} text={check.name} />
            </div>
            <div role="cell" title={text}>
              <code className="clipped">{text}</code>
            </div>
            <div role="cell">
              <Margin condition={worst} />
            </div>
            <div role="cell">
              {correctable ? <CorrectButton check={check} objects={objects} /> : <span className="muted">–</span>}
            </div>
          </DataRow>
        );
      })}
    </DataTable>
  );
}
