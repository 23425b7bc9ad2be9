/** Loops and knowledge patterns add and remove nodes as values change, and no edge of the graph shows what that reaches. */
import { asComputations } from '../engine/computation.ts';
import type { Computation } from '../engine/computation.ts';
import type { Host } from '../engine/host.ts';
import { computationsMadeBy } from '../engine/making.ts';
import { isAffected } from '../engine/watches.ts';
import type { Document } from '../model/document.ts';
import { withContents, withDependants } from '../model/linked-documents.ts';

/** Keeps what `find` gives for as long as the trees of a document and its parts stay as they are. */
export function perStructure<T>(document: Document, find: () => T): () => T {
  let kept: { versions: string; found: T } | undefined;
  return () => {
    const versions = withContents(document)
      .map(({ structureVersion }) => structureVersion)
      .join();
    if (kept?.versions !== versions) kept = { versions, found: find() };
    return kept.found;
  };
}

/** Whether a relation searches the tree for such nodes as a maker makes. One that has made nothing may make anything. */
export function searchesFor(host: Host, { found }: Computation, maker: Computation): boolean {
  if (!found?.watches.length) return false;
  const { made } = maker;
  return found.watches.some((watch) =>
    made.length === 0 ? watch.aspect !== 'self' : made.some((node) => isAffected(host, watch, node, 'presence')),
  );
}

/** What a loop or a knowledge pattern has made, and the relations that search for it. */
export function reachedByMaking(host: Host, maker: Computation): Computation[] {
  if (!maker.generate) return [];
  const watchers = asComputations(withDependants(maker.document).flatMap(({ watchers }) => [...watchers]));
  return [...computationsMadeBy(maker), ...watchers.filter((watcher) => searchesFor(host, watcher, maker))];
}
