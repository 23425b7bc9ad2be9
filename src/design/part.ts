import { ORIGIN, X, Y, Z } from '../geometry/vector.ts';
import type { Document } from '../model/document.ts';
import { Parameter } from '../model/parameter.ts';
import { STRING } from '../units/value.ts';
import { BasePlane } from './base-plane.ts';
import { Body } from './body/body.ts';
import { NO_MATERIAL } from './material/library.ts';

const PLANE_AXES = { 'xy plane': [X, Y], 'yz plane': [Y, Z], 'zx plane': [Z, X] } as const;

export function furnishPart(document: Document): void {
  const planes = Object.entries(PLANE_AXES).map(
    ([name, [h, v]]) => new BasePlane(document, name, { origin: ORIGIN, h, v }),
  );
  [...planes, new Parameter(document, 'Material', STRING, NO_MATERIAL)].forEach((node, i) => document.adopt(node, i));
  document.adopt(new Body(document, 'PartBody'));
}
