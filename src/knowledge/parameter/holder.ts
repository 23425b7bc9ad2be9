import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { RelationSet } from '../../model/containers.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';

/** Where a parameter goes that is put under `node`: the document's own parameters are in Parameters. */
export function parameterHolder(node: Node): Node {
  if (node instanceof Parameter || node instanceof RelationSet) {
    throw new KnurlError('type', `${node.path} cannot hold parameters: choose a set of parameters or a feature.`);
  }
  return node === node.document ? node.document.parameters : node;
}

export function parameterHolderAt(transaction: Transaction, under: string | undefined): Node {
  return under === undefined ? transaction.document.parameters : parameterHolder(transaction.node(under));
}
