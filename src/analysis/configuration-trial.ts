import { driverOf } from '../engine/computation.ts';
import { connect } from '../engine/graph.ts';
import type { Host } from '../engine/host.ts';
import type { Transaction } from '../engine/transaction.ts';
import { inTrial } from '../engine/trial.ts';
import { KnurlError } from '../errors/knurl-error.ts';
import type { DesignTable } from '../knowledge/table/design-table.ts';
import { forceUpdate } from './findings.ts';
import type { Finding, Survey } from './findings.ts';

export type Configuration = readonly [table: DesignTable, number: number];

export const UNFINISHED = 'The update did not finish.';

function choose(trial: Transaction, [table, configuration]: Configuration, survey: Survey): void {
  const chooser = driverOf(table.configuration);
  if (chooser) connect(trial.journal, chooser, { driving: false, inputs: [], found: undefined });
  trial.overwrite(table.configuration, configuration);
  if (table.troubled) trial.scheduler.schedule(table);
  forceUpdate(
    trial,
    survey.deferred.filter((relation) => relation !== chooser),
  );
  trial.settle();
}

/**
 * Each row starts from the document as it is, in a transaction of its own that is always taken back. If its update is
 * refused, `refused` gets the table's error, followed by the checks as not run.
 */
export function inConfiguration<T>(
  host: Host,
  survey: Survey,
  configuration: Configuration,
  { read, refused }: { read: (trial: Transaction) => T; refused: (findings: Finding[]) => T },
): T {
  const work = (trial: Transaction) => {
    choose(trial, configuration, survey);
    return read(trial);
  };
  try {
    return inTrial(host, work, { reactions: true });
  } catch (error) {
    if (!(error instanceof KnurlError)) throw error;
    return refused([
      { path: configuration[0].path, status: 'error', message: error.message },
      ...survey.checks.map((check): Finding => ({ path: survey.pathOf(check), status: 'stale', message: UNFINISHED })),
    ]);
  }
}
