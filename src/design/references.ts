import type { NodeClass } from '../engine/transaction.ts';
import { KnurlError } from '../errors/knurl-error.ts';
import type { Document } from '../model/document.ts';
import { nodeAt } from '../model/names.ts';
import type { Node } from '../model/node.ts';
import { withArticle } from '../units/number-type.ts';

/** A node that geometry stands on. Once that is deleted by force it is detached, and the file says `null`. */
export type Reference<T extends Node> = T | null;

export function referenceAt<T extends Node>(document: Document, path: string, wanted: NodeClass<T>, noun: string): T;
export function referenceAt<T extends Node>(
  document: Document,
  path: string | null,
  wanted: NodeClass<T>,
  noun: string,
): Reference<T>;
export function referenceAt<T extends Node>(
  document: Document,
  path: string | null,
  wanted: NodeClass<T>,
  noun: string,
) {
  const node = path === null ? null : nodeAt(document, path);
  if (node === null || node instanceof wanted) return node;
  throw new KnurlError('type', `${node.path} is ${withArticle(node.valueType?.name ?? node.typeName)}, not ${noun}.`);
}

export const pathOf = (reference: Reference<Node>) => (reference?.attached ? reference.path : null);
export const idOf = (reference: Reference<Node>) => (reference?.attached ? reference.id : null);

export const living = (references: readonly (Reference<Node> | undefined)[]): Node[] => [
  ...new Set(references.flatMap((reference) => (reference?.attached ? [reference] : []))),
];

export function alive<T extends Node>(reference: Reference<T> | undefined, noun: string): T {
  if (reference?.attached) return reference;
  throw new KnurlError('geometry', `Its ${noun} was deleted; pick another.`);
}
