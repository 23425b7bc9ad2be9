import { standingBodiesOf } from '../../design/body/body.ts';
import type { Component } from '../../design/product/component.ts';
import { occurrencesOf } from '../../design/product/placed.ts';
import { matrixOf } from '../../geometry/pose.ts';
import type { Document } from '../../model/document.ts';
import type { Session } from '../../workspace/session.ts';
import { documentOf } from '../lookup.ts';
import { finishesOf } from '../views/finishes.ts';
import type { Finish } from '../views/finishes.ts';

/** A part where the viewport draws it. */
export interface Instance {
  /** Of its component, which in a sub-product starts with the id of the outermost one. */
  readonly id: string;
  readonly path: string;
  /** The id of the part's document, unless that is missing. */
  readonly part?: number;
  /** X axis, Y axis, Z axis, and the origin in metres. */
  readonly matrix: readonly number[];
  /** Of the outermost component, for one that lies in a sub-product. */
  readonly outerMatrix?: readonly number[];
  readonly colour?: string;
}

export interface Assembly {
  readonly instances: readonly Instance[];
  readonly parts: readonly { readonly id: number; readonly finishes: readonly Finish[] }[];
}

export const occurrenceId = (components: readonly Component[]) =>
  components.map(({ id, name }, depth) => (depth === 0 ? id : name)).join('\\');

const shownOccurrences = (product: Document) =>
  occurrencesOf(product).filter(({ components }) => components.every(({ shown }) => shown));

/** Each part once, however often it is drawn. */
export const drawnParts = (product: Document) => [
  ...new Set(shownOccurrences(product).flatMap(({ part }) => part ?? [])),
];

/** It holds no mesh and builds nothing, so a move costs only its numbers. */
export function assembly(session: Session, { product }: { product?: number }): Assembly | undefined {
  const document = documentOf(session, product);
  if (document?.documentKind !== 'product') return undefined;
  return {
    instances: shownOccurrences(document).map(({ components, path, part, pose }) => ({
      id: occurrenceId(components),
      path,
      part: part?.serial,
      matrix: matrixOf(pose),
      outerMatrix: components.length > 1 ? matrixOf(components[0]!.pose) : undefined,
      colour: components.find(({ colour }) => colour)?.colour,
    })),
    parts: drawnParts(document).map((part) => ({ id: part.serial, finishes: finishesOf(standingBodiesOf(part)) })),
  };
}
