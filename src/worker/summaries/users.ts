import { usersOf } from '../../engine/computation.ts';
import { listsHolding } from '../../knowledge/list/list.ts';
import type { Node } from '../../model/node.ts';

/** Fewer are sorted again sooner than they are compared. */
const MANY_EDGES = 100;

const areSame = (a: readonly unknown[], b: readonly unknown[]) =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/** A relation whose edges change goes to the end of these lists, so only the last can change without moving. */
const marksOf = ({ document, driver, readers, mentioners }: Node) => [
  document.structureVersion,
  driver,
  readers.at(-1)?.inputs,
  mentioners.at(-1)?.mentions,
];

/** Adds the lists that hold the node. A much-used node's relations are kept for as long as its edges stay. */
function withLists(relationsOf: (node: Node) => readonly Node[]): (node: Node) => readonly Node[] {
  const kept = new WeakMap<Node, { edges: (readonly unknown[])[]; relations: readonly Node[] }>();
  function relations(node: Node) {
    if (node.readers.length + node.mentioners.length < MANY_EDGES) return relationsOf(node);
    const edges = [marksOf(node), node.readers, node.mentioners];
    if (!kept.get(node)?.edges.every((own, index) => areSame(own, edges[index]!)))
      kept.set(node, { edges: edges.map((own) => [...own]), relations: relationsOf(node) });
    return kept.get(node)!.relations;
  }
  return (node) => {
    const lists = listsHolding(node.document, new Set([node]));
    return lists.length > 0 ? [...relations(node), ...lists] : relations(node);
  };
}

/** What names it, apart from its driver. */
export const otherUsersOf = withLists((node) => usersOf(node).filter((user) => user !== node.driver));

/** Those, and the relations that come upon it by a query. */
export const usersAndFindersOf = withLists((node) => {
  const finders = node.readers.filter(({ found }) => found?.reads.includes(node));
  const all = finders.length > 0 ? [...new Set([...usersOf(node), ...finders])] : usersOf(node);
  return all.filter((user) => user !== node.driver);
});
