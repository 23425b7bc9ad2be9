import { driverOf } from '../engine/computation.ts';
import type { Computation } from '../engine/computation.ts';
import type { Node } from '../model/node.ts';

/** All that a computation reads: what its text names, what it found, and its own switch. */
export function inputsOf({ inputs, found, activityInput }: Computation): Node[] {
  const isDriven = activityInput?.driver !== undefined;
  return [...inputs, ...(found?.reads ?? []), ...(isDriven ? [activityInput] : [])];
}

/** The nodes behind some, nearest first. The walk does not go on past a node for which `stopsAt` holds. */
export function upstreamOf(starts: readonly Node[], stopsAt: (node: Node) => boolean = () => false): Node[] {
  const reached = new Set(starts);
  const expanded = new Set<Computation>();
  for (const node of reached) {
    const driver = driverOf(node);
    if (!driver || expanded.has(driver) || stopsAt(node)) continue;
    expanded.add(driver);
    for (const input of inputsOf(driver)) reached.add(input);
  }
  return [...reached];
}
