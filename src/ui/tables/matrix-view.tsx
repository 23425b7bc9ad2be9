import { Download, Grid3x3, Play, Square } from 'lucide-react';
import { useId, useMemo, useState } from 'react';
import type { Matrix } from '../../analysis/matrix.ts';
import { counted } from '../../errors/counted.ts';
import type { TableSummary } from '../../worker/tables/table-views.ts';
import { openDialog } from '../dialogs/dialog-state.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { ExportDialog } from '../exchange/export-dialog.tsx';
import { Button, IconButton } from '../widgets/button.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import { Notice } from '../widgets/notice.tsx';
import { TextField } from '../widgets/text-field.tsx';
import { MatrixGrid } from './matrix-grid.tsx';
import { changeRun, runMatrix, useMatrixRun } from './matrix-runs.ts';
import { TableFrame } from './table-frame.tsx';
import type { ViewProps } from './table-frame.tsx';

function exportMatrix({ name }: TableSummary, matrix: Matrix) {
  const description = `${counted(matrix.rows.length, 'configuration')}, with the result of each check and the outputs.`;
  openDialog(
    <ExportDialog title="Export the matrix" description={description} stem={`${name} matrix`} what={{ matrix }} />,
  );
}

export function MatrixView({ table }: ViewProps) {
  const { outputs, matrix, total = 0, version, running, refusal } = useMatrixRun(table);
  const [failingOnly, setFailingOnly] = useState(false);
  const suggestions = useView('matrixSuggestions', {});
  const suggestionsId = useId();
  const failing = useMemo(() => matrix?.rows.filter(({ findings }) => findings.length > 0) ?? [], [matrix]);
  const done = matrix?.rows.length ?? 0;
  const run = () => void runMatrix(table);

  function setOutputs(next: readonly string[]) {
    changeRun(table, { outputs: next });
    run();
  }

  async function addOutput(text: string) {
    const expression = text.trim();
    if (expression === '' || outputs.includes(expression)) return;
    // With no rows, it only checks the expression.
    await engine.run({ op: 'table.matrix', target: table.path, outputs: [expression], configurations: [] });
    setOutputs([...outputs, expression]);
  }

  const tools = (
    <>
      {running ? (
        <Button icon={Square} onClick={() => changeRun(table, { running: undefined })}>
          Stop
        </Button>
      ) : (
        <Button icon={Play} disabled={table.configurations === 0} onClick={run}>
          Run
        </Button>
      )}
      <div className="matrix-output">
        <TextField
          label="Add an output"
          placeholder="Add an output…"
          value=""
          list={suggestionsId}
          onCommit={addOutput}
        />
        <datalist id={suggestionsId}>
          {suggestions?.map(
            (expression) => !outputs.includes(expression) && <option key={expression} value={expression} />,
          )}
        </datalist>
      </div>
      {running && <progress aria-label="Rows tried" value={done} max={total} />}
      {matrix && (
        <Button
          quiet
          aria-pressed={failingOnly}
          title="Show only the rows that fail"
          onClick={() => setFailingOnly(!failingOnly)}
        >
          <span role="status" className={failing.length > 0 ? 'matrix-failing' : undefined}>
            {failing.length.toLocaleString('en')} of {done.toLocaleString('en')} fail
          </span>
        </Button>
      )}
      {matrix && !running && (
        <IconButton icon={Download} label="Export the matrix" onClick={() => exportMatrix(table, matrix)} />
      )}
    </>
  );

  const again = <Button onClick={run}>Run again</Button>;
  const forget = <Button onClick={() => setOutputs([])}>Run without outputs</Button>;
  const notices = running ? null : refusal ? (
    <Notice severity="error" buttons={outputs.length > 0 && forget}>
      {refusal}
    </Notice>
  ) : matrix && version !== table.version ? (
    <Notice severity="warning" buttons={again}>
      The design has changed since these results.
    </Notice>
  ) : (
    matrix &&
    done < total && (
      <Notice severity="info" buttons={again}>
        Stopped after {done.toLocaleString('en')} of {counted(total, 'row')}.
      </Notice>
    )
  );

  return (
    <TableFrame table={table} tools={tools} notices={notices}>
      {matrix ? (
        <MatrixGrid
          table={table}
          matrix={matrix}
          rows={failingOnly ? failing : matrix.rows}
          onRemoveOutput={(expression) => setOutputs(outputs.filter((other) => other !== expression))}
        />
      ) : (
        <EmptyState icon={Grid3x3} title={running ? 'Trying the first row…' : 'Every row against every check'}>
          Run tries each configuration, builds its solids and runs the checks. The document stays as it is.
        </EmptyState>
      )}
    </TableFrame>
  );
}
