/** What ties nodes to the relation that made them. */
import type { Journal, Mark } from '../model/journal.ts';
import { NONE } from '../model/node.ts';
import { Parameter } from '../model/parameter.ts';
import { asComputations, Computation, driverOf } from './computation.ts';
import { allOutputs } from './graph.ts';
import type { Recorder } from './recorder.ts';

export function computationsMadeBy(maker: Computation): readonly Computation[] {
  if (!maker.generate) return NONE;
  return maker.made.flatMap((node) => node.subtree()).filter((node) => node instanceof Computation);
}

export function claimMade(journal: Journal, maker: Computation): void {
  for (const made of computationsMadeBy(maker)) if (!made.maker?.attached) journal.set(made, 'maker', maker);
}

/** Whether what it made since the mark has changed a value that it read, such as a count that some search gives. */
export function hasOutdatedItself(journal: Journal, mark: Mark, maker: Computation): boolean {
  const driven = (maker.found?.reads ?? []).filter(({ driver }) => driver && driver !== maker);
  const reads = new Set(driven.map(({ original }) => original));
  return reads.size > 0 && journal.changesSince(mark, ({ original }) => reads.has(original)).size > 0;
}

/**
 * A relation cannot depend on what it writes, or on what its own nodes compute. Where it has read such a result, this
 * notes what lies behind that instead, up to the nearest values that owe nothing to the relation.
 */
export function readThroughMade(maker: Computation, { reads, writes }: Recorder): void {
  for (const written of writes) reads.delete(written);
  const own = new Set(maker.made.flatMap((node) => node.subtree({ intrinsics: true })));
  const behind = new Set([...reads].filter((node) => own.has(node)));
  if (behind.size === 0) return;
  for (const node of behind) reads.delete(node);
  for (const written of writes) own.add(written);
  for (const node of own) {
    const outputs = node instanceof Computation && node !== maker ? allOutputs(node) : [];
    for (const next of [...outputs, ...asComputations(node.readers)]) own.add(next);
  }
  for (const node of behind) {
    const driver = driverOf(node);
    if (writes.has(node) || driver === maker) continue;
    if (!own.has(node) || (node instanceof Parameter && !(driver && own.has(driver)))) reads.add(node);
    else if (driver) for (const input of [...driver.inputs, ...(driver.found?.reads ?? [])]) behind.add(input);
  }
}
