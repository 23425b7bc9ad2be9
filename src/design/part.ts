import type { SketchPlane } from '../geometry/recipe.ts';
import { ORIGIN, X, Y, Z } from '../geometry/vector.ts';
import type { Document } from '../model/document.ts';
import { Node } from '../model/node.ts';
import { Parameter } from '../model/parameter.ts';
import { STRING } from '../units/value.ts';
import { Body } from './body/body.ts';

/** One of the three planes that every part has. */
export class BasePlane extends Node {
  constructor(
    document: Document,
    name: string,
    readonly plane: SketchPlane,
  ) {
    super(document, name);
  }

  get kind(): string {
    return 'plane';
  }

  get typeName(): string {
    return 'Plane';
  }
}

const PLANE_AXES = { 'xy plane': [X, Y], 'yz plane': [Y, Z], 'zx plane': [Z, X] } as const;

export function furnishPart(document: Document): void {
  const planes = Object.entries(PLANE_AXES).map(
    ([name, [h, v]]) => new BasePlane(document, name, { origin: ORIGIN, h, v }),
  );
  [...planes, new Parameter(document, 'Material', STRING, 'None')].forEach((node, i) => document.adopt(node, i));
  document.adopt(new Body(document, 'PartBody'));
}
