import { numberedName } from '../../model/names.ts';
import type { Node } from '../../model/node.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf, nodesOf } from '../lookup.ts';
import { StructureCache } from '../structure-cache.ts';
import { familyHeldBy } from '../summaries/family.ts';
import type { Family } from '../summaries/family.ts';

export interface Move {
  readonly target: string;
  readonly under: string;
  readonly before?: string;
}

export type Destination = { readonly where: 'before' | 'after' | 'into'; readonly id: string } | 'up' | 'down';

/** The order of the tree, without the nodes that lie below another of them. */
function outermost(nodes: readonly Node[]): Node[] {
  const chosen = new Set(nodes);
  if (chosen.size < 2) return [...chosen];
  const visit = (node: Node): Node[] => (chosen.has(node) ? [node] : node.children.flatMap(visit));
  return visit(nodes[0]!.document);
}

function stepOf(nodes: readonly Node[], step: 1 | -1, listed: (node: Node) => boolean) {
  const edge = nodes.at(step === 1 ? -1 : 0)!;
  const siblings = edge.parent?.children.filter((child) => child === edge || (listed(child) && !child.builtIn)) ?? [];
  if (nodes.some(({ parent }) => parent !== edge.parent)) return undefined;
  return siblings[siblings.indexOf(edge) + step];
}

/** The fields of the `node.move` commands that take nodes somewhere, keeping their order. */
export function moves(
  session: Session,
  args: { ids: readonly string[]; to: Destination; withHidden?: boolean },
): Move[] {
  const { to, withHidden } = args;
  const nodes = outermost(nodesOf(session, args.ids));
  if (nodes.length === 0) return [];
  const listed = (node: Node) => withHidden === true || !node.settings.hidden;
  const anchor = typeof to === 'string' ? stepOf(nodes, to === 'up' ? -1 : 1, listed) : nodeOf(session, to.id);
  const where = typeof to === 'string' ? (to === 'up' ? 'before' : 'after') : to.where;
  const parent = where === 'into' ? anchor : anchor?.parent;
  if (!anchor || !parent) return [];
  const moving = new Set(nodes);
  const following = parent.children.slice(parent.children.indexOf(anchor) + (where === 'after' ? 1 : 0));
  const before = where === 'into' ? undefined : following.find((child) => !moving.has(child));
  return nodes.map(({ path }) => ({ target: path, under: parent.path, before: before?.path }));
}

export interface Holder {
  readonly id: string;
  readonly path: string;
  /** What the paths of its children start with. */
  readonly prefix: string;
}

const holderLists = new StructureCache<Holder[]>();

/** Where parameters or relations can go. The document's own set comes first. */
export function holders({ activeDocument: document }: Session, { family }: { family: Family }): Holder[] {
  if (!document) return [];
  return holderLists.get(document, family, () =>
    [...new Set([...document[family].subtree(), ...document.subtree()])]
      .filter((node) => familyHeldBy(node) === family)
      .map(({ id, path }) => ({ id, path, prefix: id === document.parameters.id ? '' : `${path}\\` })),
  );
}

/** A name such as `Length.3` that is free under a node, or else under the document's own set of that family. */
export function freshName(session: Session, args: { stem: string; family: Family; under?: string }): string {
  const parent = nodeOf(session, args.under) ?? session.activeDocument?.[args.family];
  return parent ? numberedName(parent, args.stem) : args.stem;
}

/** The path of the nearest set or feature at or above a node. */
export function pastePlace(session: Session, { id }: { id?: string }): string | undefined {
  let node = nodeOf(session, id);
  while (node && !familyHeldBy(node)) node = node.parent;
  return node?.path;
}
