import { asComputations, Computation, driverOf } from '../../engine/computation.ts';
import { allOutputs } from '../../engine/graph.ts';
import type { Recorder } from '../../engine/recorder.ts';
import type { Node } from '../../model/node.ts';

/**
 * A relation cannot depend on the nodes that it makes. Where it has read one, this notes what lies behind that node
 * instead, up to the nearest nodes that owe nothing to the relation. `named` are the reads that its text names.
 */
export function readThroughOwn(maker: Computation, recorder: Recorder, named: readonly Node[] = []): void {
  const own = new Set(maker.made.flatMap((node) => node.subtree({ intrinsics: true })));
  const behind = new Set([...recorder.reads, ...named].filter((node) => own.has(node)));
  if (behind.size === 0) return;
  for (const written of recorder.writes) own.add(written);
  for (const node of own) {
    const outputs = node instanceof Computation && node !== maker ? allOutputs(node) : [];
    for (const next of [...outputs, ...asComputations(node.readers)]) own.add(next);
  }
  for (const node of behind) {
    const driver = driverOf(node);
    if (!own.has(node)) recorder.reads.add(node);
    else if (driver && driver !== maker)
      for (const input of [...driver.inputs, ...(driver.found?.reads ?? [])]) behind.add(input);
  }
}
