/** The inputs of a wireframe feature as figures, at the present values. */

import type { LineFigure } from '../../geometry/exact/figure.ts';
import { asCurve, asPlane, asPoint } from '../../geometry/exact/kinds.ts';
import { lineAlong } from '../../geometry/exact/pieces.ts';
import { refuse } from '../../geometry/inputs.ts';
import { ORIGIN } from '../../geometry/vector.ts';
import { figureOfTarget, located } from '../measure/target.ts';
import type { Target } from '../measure/target.ts';
import type { Modeller } from '../modeller.ts';
import { alive } from '../references.ts';
import { axisOfFigure, PART_AXES } from './axis.ts';
import type { Given } from './definitions.ts';
import { freeFormIn } from './geometry-at.ts';
import type { Sources } from './inputs.ts';

export function givenOf(sources: Sources, number: Given['number'], modeller: Modeller): Given {
  const first = (field: string) => sources[field]![0] as Target;
  const named = (target: Target) => {
    const name = 'point' in target || target.element ? 'What was picked' : alive(target.node, 'input').path;
    return [figureOfTarget(target, modeller), name] as const;
  };
  /** A face gives more than its figure does: its plane, its normal or its axis. */
  const faceOf = (target: Target) => {
    if ('point' in target || target.element?.kind !== 'face') return undefined;
    const place = located(target, modeller);
    return 'solid' in place ? { solid: place.solid, element: target.element } : undefined;
  };
  function axis(field: string): LineFigure {
    const source = sources[field]![0]!;
    if (typeof source === 'string') return lineAlong(ORIGIN, PART_AXES.get(source)!, 0, 1);
    const face = faceOf(source);
    if (!face) return axisOfFigure(...named(source));
    const { axisPoint, position, direction } = face.solid.measure(face.element);
    return lineAlong(
      axisPoint ?? position,
      direction ?? refuse('The face has no direction; pick a flat or round one.'),
      0,
      1,
    );
  }
  return {
    free: freeFormIn(modeller.host),
    number,
    axis,
    has: (field) => sources[field]!.length > 0,
    point: (field) => asPoint(...named(first(field))),
    points: (field) => (sources[field] as Target[]).map((own) => asPoint(...named(own))),
    curve: (field) => asCurve(...named(first(field))),
    plane(field) {
      const face = faceOf(first(field));
      return face ? face.solid.facePlane(face.element.name) : asPlane(...named(first(field)));
    },
  };
}
