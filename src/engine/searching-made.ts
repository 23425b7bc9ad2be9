/** No edge leads from a loop or a knowledge pattern to the relations that only search for what it makes. */
import type { Watch } from '../model/dependent.ts';
import type { Node } from '../model/node.ts';
import { asComputations } from './computation.ts';
import type { Computation } from './computation.ts';
import { allOutputs } from './graph.ts';
import type { Host } from './host.ts';
import { isAffected } from './watches.ts';

function feedsMaker(outputs: readonly Node[]): boolean {
  const reached = new Set(asComputations(outputs.flatMap(({ readers }) => readers)));
  for (const computation of reached) {
    if (computation.generate) return true;
    for (const { readers } of allOutputs(computation)) for (const next of asComputations(readers)) reached.add(next);
  }
  return false;
}

/**
 * A maker in trouble whose nodes these searches find, so that their answer may be out of date. A relation whose
 * `outputs` feed a maker waits for none, or the two might wait for each other for ever.
 */
export function makerAwaited(host: Host, watches: readonly Watch[], outputs: readonly Node[]): Computation | undefined {
  const searches = watches.filter(({ aspect }) => aspect === 'below');
  for (const { troubledNodes } of new Set(searches.map(({ node }) => node.document))) {
    for (const maker of asComputations(troubledNodes)) {
      if (!maker.generate) continue;
      const isFound = maker.made.some((made) => searches.some((watch) => isAffected(host, watch, made, 'presence')));
      if (isFound) return feedsMaker(outputs) ? undefined : maker;
    }
  }
  return undefined;
}
