import { Body } from '../../design/body/body.ts';
import { Shape } from '../../design/shape.ts';
import { PlainUserFeature } from '../../design/template/user-feature.ts';
import { Computation } from '../../engine/computation.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { defaultGeometricalSet, GeometricalSet } from '../../knowledge/datum/geometrical-set.ts';
import { parameterHolder } from '../../knowledge/parameter/holder.ts';
import { ParameterSet, RelationSet } from '../../model/containers.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';

export function bodyAround(node: Node): Body {
  const body = node.parent ? (node instanceof Body ? node : bodyAround(node.parent)) : node.child('PartBody');
  if (body instanceof Body) return body;
  throw new KnurlError('type', `${node.name} is a product, and only a part holds sketches and features.`);
}

export const geometricalSetFor = (transaction: Transaction, node: Node): Node =>
  [node, node.parent].find((own) => own instanceof GeometricalSet) ?? defaultGeometricalSet(transaction, node.document);

/** Where a node goes that is put `under` another: there if it fits, or else in its usual place. */
export function holderFor(transaction: Transaction, node: Node, under: Node): Node {
  const { document } = under;
  const { parameters, relations } = document;
  if (node instanceof Body) return document;
  if (node instanceof GeometricalSet) return under instanceof GeometricalSet ? under : document;
  if (node instanceof PlainUserFeature)
    return under instanceof GeometricalSet || under instanceof ParameterSet ? under : parameters;
  if (node.indexedAs === 'wireframe') return geometricalSetFor(transaction, under);
  if (node instanceof Shape) return bodyAround(under);
  if (node instanceof Computation || node instanceof RelationSet)
    return under instanceof RelationSet ? under : relations;
  return under.isWithin(relations) ? parameters : parameterHolder(under instanceof Parameter ? under.parent! : under);
}
