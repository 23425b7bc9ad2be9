import type { TableSummary } from '../../worker/tables/table-views.ts';
import { engine } from '../engine/engine.ts';
import { announceError } from '../messages/message-log.ts';
import { keepMatrixCurrent } from './matrix-runs.ts';

/** Makes a configuration the chosen one; 0 is none. */
export function chooseRow(table: TableSummary, configuration: number): void {
  const set = () => engine.run({ op: 'parameter.set', target: `${table.path}\\Configuration`, value: configuration });
  keepMatrixCurrent(table, set).catch(announceError);
}
