/** The planes and axes that features refer to, at the present values. */
import { refuse } from '../../../geometry/inputs.ts';
import type { PlaneReference, Point3 } from '../../../geometry/recipe.ts';
import { ORIGIN, times, X, Y, Z } from '../../../geometry/vector.ts';
import { alive } from '../../references.ts';
import type { Making } from '../feature-type.ts';
import type { Axis } from '../placement.ts';

const PART_AXES = new Map(Object.entries({ X, Y, Z }));

export function planeOf({ placement: { plane } }: Making): PlaneReference {
  return plane && 'face' in plane ? plane : alive(plane, 'plane').plane;
}

/** An edge has no sense of its own, so it counts towards the axis of the part that it is nearest to. */
function forwards(direction: Point3): Point3 {
  const most = Math.max(...direction.map(Math.abs));
  return times(direction, Math.sign(direction.find((component) => Math.abs(component) > most - 1e-9) ?? 1));
}

export function lineOf({ base }: Making, axis: Axis | Point3): { origin: Point3; direction: Point3 } {
  if (typeof axis === 'string')
    return { origin: ORIGIN, direction: PART_AXES.get(axis) ?? refuse(`${axis} is not X, Y or Z.`) };
  if (!('edge' in axis) && !('face' in axis)) return { origin: ORIGIN, direction: axis };
  const element =
    'edge' in axis ? ({ kind: 'edge', name: axis.edge } as const) : ({ kind: 'face', name: axis.face } as const);
  const { form, position, direction, axisPoint } = base().measure(element);
  if (!direction) refuse(`The ${element.kind} ${element.name} has no direction; pick a straight, flat or round one.`);
  return { origin: axisPoint ?? position, direction: form === 'plane' ? direction : forwards(direction) };
}
