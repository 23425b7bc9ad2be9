import { Component } from '../../design/product/component.ts';
import { componentsOnTheWay } from '../../design/product/placed.ts';
import { matrixOf } from '../../geometry/pose.ts';
import { poseThrough } from '../../model/placement.ts';
import type { Session } from '../../workspace/session.ts';
import { documentOf, nodeOf } from '../lookup.ts';
import { occurrenceId } from './assembly.ts';

/** What editing a component in place means: its document, and the node there that an alias stands for. */
export function placeOf(session: Session, { id }: { id: string }) {
  const node = nodeOf(session, id);
  const components = node ? componentsOnTheWay(node) : [];
  const part = components.at(-1)?.linked;
  if (!node || !part) return undefined;
  const { document, original } = node;
  const place = {
    product: document.serial,
    productName: document.name,
    part: part.serial,
    id: occurrenceId(components),
    path: components.map(({ name }) => name).join('\\'),
  };
  return { place, selected: original.document === part ? original.id : undefined };
}

export function poseOf(session: Session, { product, id }: { product?: number; id: string }): number[] | undefined {
  const node = documentOf(session, product)?.byId(id);
  return node?.original instanceof Component ? matrixOf(poseThrough(componentsOnTheWay(node))) : undefined;
}
