import { create } from 'zustand';
import type { Matrix } from '../../analysis/matrix.ts';
import type { TableSummary } from '../../worker/tables/table-views.ts';
import { engine } from '../engine/engine.ts';
import { reasonOf } from '../messages/message-log.ts';

/** Short enough for Stop and other commands to get their turn. */
const SLICE_MILLISECONDS = 150;
const MOST_ROWS_AT_ONCE = 2000;

export interface MatrixRun {
  /** The expressions that the next run gives as outputs. */
  readonly outputs: readonly string[];
  /** The rows so far, of `total`, and the version of the document that they hold for. */
  readonly matrix?: Matrix;
  readonly total?: number;
  readonly version?: number;
  /** The run in progress. It stops when this is no longer itself. */
  readonly running?: symbol;
  readonly refusal?: string;
}

const NO_RUN: MatrixRun = { outputs: [] };

const useRuns = create<Record<string, MatrixRun>>(() => ({}));
const keyOf = ({ document, id }: TableSummary) => `${document} ${id}`;
const runOf = (table: TableSummary) => useRuns.getState()[keyOf(table)] ?? NO_RUN;

export const useMatrixRun = (table: TableSummary) => useRuns((runs) => runs[keyOf(table)] ?? NO_RUN);

export function changeRun(table: TableSummary, changes: Partial<MatrixRun>): void {
  useRuns.setState({ [keyOf(table)]: { ...runOf(table), ...changes } });
}

/** The table as it is now, unless another document has become the active one. */
async function latest({ id, document }: TableSummary): Promise<TableSummary | undefined> {
  const table = await engine.query('table', { id });
  return table?.document === document ? table : undefined;
}

/** Tries the rows a slice at a time. It stops if the design changes, since its rows would not belong together. */
export async function runMatrix(table: TableSummary): Promise<void> {
  const running = Symbol();
  const { configurations: total, version } = table;
  const outputs = [...runOf(table).outputs];
  const isMine = () => runOf(table).running === running;
  changeRun(table, { running, total, version, matrix: undefined, refusal: undefined });
  try {
    for (let done = 0, size = 1; done < total;) {
      if ((await latest(table))?.version !== runOf(table).version || !isMine()) break;
      const configurations = Array.from({ length: Math.min(size, total - done) }, (_, offset) => done + offset + 1);
      const started = performance.now();
      const { result } = await engine.run({ op: 'table.matrix', target: table.path, outputs, configurations });
      if (!isMine()) break;
      changeRun(table, { matrix: { ...result, rows: [...(runOf(table).matrix?.rows ?? []), ...result.rows] } });
      done += configurations.length;
      const fitting = Math.floor((size * SLICE_MILLISECONDS) / (performance.now() - started + 1));
      size = Math.max(1, Math.min(fitting, size * 4, MOST_ROWS_AT_ONCE));
    }
  } catch (error) {
    if (isMine()) changeRun(table, { refusal: reasonOf(error) });
  }
  if (isMine()) changeRun(table, { running: undefined });
}

/** Choosing a row changes the document, but not what the matrix says of each row. */
export async function keepMatrixCurrent(table: TableSummary, choose: () => Promise<unknown>): Promise<void> {
  const [before, after] = await Promise.all([latest(table), choose().then(() => latest(table))]);
  const onlyChosen = before && after?.version === before.version + 1;
  if (onlyChosen && before.version === runOf(table).version) changeRun(table, { version: after.version });
}
