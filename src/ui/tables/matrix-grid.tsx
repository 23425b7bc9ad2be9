import { Check, X } from 'lucide-react';
import type { Matrix, MatrixRow } from '../../analysis/matrix.ts';
import type { TableSummary } from '../../worker/tables/table-views.ts';
import { StatusMark } from '../nodes/status-mark.tsx';
import type { Mark } from '../nodes/status-mark.tsx';
import { IconButton } from '../widgets/button.tsx';
import { useRowWindow } from '../widgets/use-row-window.ts';
import { CellGrid, GridRow, ROW_HEIGHT, widthFor } from './cell-grid.tsx';
import { chooseRow } from './choose-row.ts';

const lastName = (path: string) => path.slice(path.lastIndexOf('\\') + 1);

function Verdict({ row, check }: { row: MatrixRow; check: string }) {
  const finding = row.findings.find(({ path }) => path === check);
  const mark: Mark = finding?.status ?? (row.inactive.includes(check) ? 'inactive' : 'passed');
  return (
    <div
      role="cell"
      className={mark === 'failed' || mark === 'error' ? 'failed-cell' : undefined}
      title={finding?.message}
    >
      <StatusMark mark={mark} withText={mark !== 'passed'} text={mark === 'stale' ? 'Not run' : undefined} />
    </div>
  );
}

/** Errors come first, since they are why checks could not run. */
function causesOf({ findings }: MatrixRow): string {
  const errors = findings.filter(({ status }) => status === 'error');
  if (errors.length > 0) return errors.map(({ path, message }) => `${lastName(path)}: ${message}`).join(' ');
  return findings.map(({ message }) => message).join(' ');
}

interface MatrixGridProps {
  table: TableSummary;
  matrix: Matrix;
  rows: readonly MatrixRow[];
  onRemoveOutput: (expression: string) => void;
}

export function MatrixGrid({ table, matrix: { labelColumn, checks, outputs }, rows, onRemoveOutput }: MatrixGridProps) {
  const { attach, range } = useRowWindow(ROW_HEIGHT);
  const widths = [
    widthFor(labelColumn, table.columns[0]?.characters),
    ...checks.map((path) => Math.max(92, widthFor(lastName(path)) - 24)),
    ...outputs.map(({ expression }) => widthFor(expression, 14)),
  ];
  return (
    <CellGrid
      ref={attach}
      label={`Matrix of ${table.name}`}
      columns={['var(--row-number)', ...widths.map((width) => `${width}px`), 'minmax(220px, 1fr)']}
      total={rows.length}
      heading={
        <>
          <div role="columnheader" data-numeric>
            Row
          </div>
          {[labelColumn, ...checks].map((path, at) => (
            <div key={at} role="columnheader" title={path}>
              <span className="clipped">{lastName(path)}</span>
            </div>
          ))}
          {outputs.map(({ expression }) => (
            <div key={expression} role="columnheader" data-numeric title={expression}>
              <span className="clipped">{expression}</span>
              <IconButton icon={X} label={`Remove ${expression}`} onClick={() => onRemoveOutput(expression)} />
            </div>
          ))}
          <div role="columnheader">Problems</div>
        </>
      }
    >
      {rows.slice(range.start, range.start + range.count).map((row, offset) => {
        const { configuration } = row;
        const chosen = configuration === table.chosen;
        const causes = causesOf(row);
        return (
          <GridRow
            key={configuration}
            place={range.start + offset}
            aria-current={chosen}
            onClick={() => chooseRow(table, configuration)}
          >
            <div role="rowheader">
              <button type="button" data-numeric aria-label={`Choose row ${configuration}`}>
                {chosen && <Check />}
                {configuration}
              </button>
            </div>
            <div role="cell">
              <span className="clipped">{row.label}</span>
            </div>
            {checks.map((check) => (
              <Verdict key={check} row={row} check={check} />
            ))}
            {row.outputs.map((output, at) => (
              <div key={at} role="cell" data-numeric title={output ? undefined : 'It could not be computed.'}>
                <span className="clipped">{output?.text ?? '–'}</span>
              </div>
            ))}
            <div role="cell" title={causes}>
              {row.errors.length > 0 && <StatusMark mark="error" />}
              <span className="clipped">{causes}</span>
            </div>
          </GridRow>
        );
      })}
    </CellGrid>
  );
}
