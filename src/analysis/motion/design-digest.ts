import { Computation } from '../../engine/computation.ts';
import { allOutputs } from '../../engine/graph.ts';
import { Fingerprint } from '../../model/fingerprint.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { downstreamOf, inputsOf } from '../reach.ts';

/**
 * A digest of all that decides how the design answers to a parameter, without what that parameter itself changes.
 * `judged` are the checks that a recording found it to affect.
 */
export function designDigest(varied: Parameter, judged: readonly Node[]): string {
  const affected = downstreamOf([varied.original]);
  const moving = new Set([varied.original, ...affected.flatMap(allOutputs)].map(({ original }) => original));
  const reached = new Set<Node>([...affected, ...judged.filter(({ attached }) => attached)]);
  const parts: string[] = [];
  for (const node of reached) {
    const fingerprint = new Fingerprint().text(node.id);
    if (node instanceof Parameter && !moving.has(node)) fingerprint.value(node.value);
    if (node instanceof Computation) {
      node.describe(fingerprint.value(node.active));
      for (const input of inputsOf(node)) reached.add(input.original);
    }
    parts.push(fingerprint.toString());
  }
  // The order of edges is not the same after reopening.
  return new Fingerprint().text(parts.sort().join()).toString();
}
