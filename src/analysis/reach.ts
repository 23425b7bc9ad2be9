import { asComputations, driverOf } from '../engine/computation.ts';
import type { Computation } from '../engine/computation.ts';
import { allOutputs } from '../engine/graph.ts';
import type { Node } from '../model/node.ts';

/** All that a computation reads: what its text names, what it found, and its own switch. */
export function inputsOf({ inputs, found, activityInput }: Computation): Node[] {
  const isDriven = activityInput?.driver !== undefined;
  return [...inputs, ...(found?.reads ?? []), ...(isDriven ? [activityInput] : [])];
}

/** The nodes behind some, nearest first. The walk does not go on past a node for which `stopsAt` holds. */
export function upstreamOf(
  starts: readonly Node[],
  { stopsAt, behind = inputsOf }: { stopsAt?: (node: Node) => boolean; behind?: (driver: Computation) => Node[] } = {},
): Node[] {
  const reached = new Set(starts);
  const expanded = new Set<Computation>();
  for (const node of reached) {
    const driver = driverOf(node);
    if (!driver || expanded.has(driver) || stopsAt?.(node)) continue;
    expanded.add(driver);
    for (const input of behind(driver)) reached.add(input);
  }
  return [...reached];
}

/** All that a change to some nodes could reach, were every relation on the way switched on. */
export function downstreamOf(
  starts: readonly Node[],
  alsoReaches?: (from: Computation) => Computation[],
): Computation[] {
  const reached = new Set(asComputations(starts.flatMap(({ readers }) => readers)));
  for (const computation of reached) {
    for (const output of allOutputs(computation))
      for (const reader of asComputations(output.readers)) reached.add(reader);
    if (alsoReaches) for (const other of alsoReaches(computation)) reached.add(other);
  }
  return [...reached].sort((a, b) => a.serial - b.serial);
}
