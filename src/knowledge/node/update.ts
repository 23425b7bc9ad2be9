import { asComputations, Computation, driverOf } from '../../engine/computation.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { withContents } from '../../model/linked-documents.ts';
import type { Node } from '../../model/node.ts';

function force({ scheduler }: Transaction, computation: Computation): void {
  scheduler.forced.add(computation);
  if (computation.troubled) scheduler.schedule(computation);
}

/** Runs all that waits, except the manual relations. */
export function updateAll(transaction: Transaction): void {
  const { scheduler, document } = transaction;
  transaction.events.release();
  scheduler.forcesGlobal = true;
  for (const waiting of asComputations(withContents(document).flatMap(({ troubledNodes }) => [...troubledNodes]))) {
    if (waiting.settings.update !== 'manual') scheduler.schedule(waiting);
  }
}

/** Runs the relations in and below a node and those that drive it, after the global ones that they wait for. */
export function updateNode(transaction: Transaction, target: Node): void {
  transaction.events.release();
  const reached = new Set(
    target.original.subtree().flatMap((node) => (node instanceof Computation ? node : (driverOf(node) ?? []))),
  );
  for (const named of reached) force(transaction, named);
  for (const { inputs, found, activityInput } of reached) {
    for (const input of [...inputs, ...(found?.reads ?? []), ...(activityInput ? [activityInput] : [])]) {
      const driver = driverOf(input);
      if (!driver?.troubled || reached.has(driver) || driver.settings.update === 'manual') continue;
      reached.add(driver);
      force(transaction, driver);
    }
  }
}
