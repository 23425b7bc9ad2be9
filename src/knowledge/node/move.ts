import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { ParameterSet, RelationSet } from '../../model/containers.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { GeometricalSet, geometricalSetHolder } from '../datum/geometrical-set.ts';
import { parameterHolder } from '../parameter/holder.ts';
import { Reaction } from '../reaction/reaction.ts';
import { ownerAt } from '../reaction/trigger.ts';
import { Relation } from '../script/relation.ts';

function holderFor(node: Node, under: Node): Node {
  if (node instanceof Parameter || node instanceof ParameterSet) return parameterHolder(under);
  if (node instanceof GeometricalSet) return geometricalSetHolder(under);
  if (node.parent instanceof GeometricalSet && under instanceof GeometricalSet) return under;
  const isRelation = node instanceof Relation || node instanceof RelationSet;
  if (under === node.parent || (isRelation && under instanceof RelationSet && node.parent instanceof RelationSet)) {
    return under;
  }
  throw new KnurlError('type', `${node.path} cannot be moved into ${under.path}.`);
}

/** Puts a node last under `under`, or just before `before`. */
export function moveNode(transaction: Transaction, node: Node, under: Node | undefined, before: Node | undefined) {
  const parent = holderFor(node, under ?? before?.parent ?? node.parent ?? node);
  if (node instanceof Reaction && !node.trigger.sources && ownerAt(parent) !== node.sources[0])
    throw new KnurlError('type', `${node.path} belongs to ${node.sources[0]!.path}. Edit it to give it another owner.`);
  if (before && before.parent !== parent)
    throw new KnurlError('bad-command', `${before.path} is not in ${parent.path}.`);
  // Built-in children always come first.
  const [from, position] = [node.parent, node.parent?.children.indexOf(node) ?? 0];
  transaction.tree.move(node, parent, before?.builtIn ? parent.children.find((child) => !child.builtIn) : before);
  if (from?.children[position] !== node)
    transaction.events.raise({ event: 'DragAndDrop', source: node, subject: node });
}
