import { Pending } from '../../errors/pending.ts';

/** Waits for the workbook library, so a view that uses it is for `query` and cannot be followed. */
export async function patiently<T>(work: () => T): Promise<T> {
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Pending)) throw error;
      await error.wait();
    }
  }
}
