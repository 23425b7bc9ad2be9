import type { Host } from './host.ts';
import { Transaction } from './transaction.ts';

/** Runs `work` in a transaction of its own, which is always taken back. */
export function inTrial<T>(host: Host, work: (trial: Transaction) => T): T {
  const trial = new Transaction(host);
  try {
    return work(trial);
  } finally {
    trial.rollBack();
  }
}
