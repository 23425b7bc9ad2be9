import { supports } from '../language/run/values.ts';
import type { Watch } from '../model/dependent.ts';
import type { Node } from '../model/node.ts';
import type { Host } from './host.ts';

/** `presence`: added, removed or moved. `name` also changes the paths of all below it. */
export type TreeChange = 'presence' | 'name' | 'settings';

function isOfType(host: Host, node: Node, name = ''): boolean {
  const type = host.dictionary.findType(name);
  return !type || supports(host.dictionary, node, type);
}

/** The answer to a `below` watch: the nodes of a type under a node, in tree order. */
export function nodesBelow(host: Host, node: Node, type?: string): Node[] {
  return node.subtree().filter((below) => below !== node && isOfType(host, below, type));
}

/** Whether a change to `changed`, which is in the tree at this moment, could change the answer to a watch. */
export function isAffected(host: Host, { node, aspect, type }: Watch, changed: Node, change: TreeChange): boolean {
  if (aspect === 'self') return change === 'settings' ? node === changed : node.isWithin(changed);
  if (change === 'settings') return false;
  if (aspect === 'children') {
    return changed.parent === node || (node === node.document && changed.parent === node.document.parameters);
  }
  if (change === 'name' || changed === node || !changed.isWithin(node)) return false;
  return changed.subtree().some((below) => isOfType(host, below, type));
}

/** The answer as text, for the digest of a saved file. */
export function answerTo(host: Host, { node, aspect, type }: Watch): string {
  if (aspect === 'self') return JSON.stringify([node.path, Object.entries(node.settings).sort()]);
  const nodes = aspect === 'below' ? nodesBelow(host, node, type) : node.children;
  return nodes.map(({ id, name }) => (aspect === 'below' ? id : name)).join('\\\\');
}
