import { MM_PER_METRE, refuse, TOLERANCE } from '../inputs.ts';
import type { ElementMeasures } from '../kernel.ts';
import type { Point3 } from '../recipe.ts';
import { cross, dot, minus, norm } from '../vector.ts';

/** Unlike the arc cosine, this keeps its precision near 0 and π. */
const between = (a: Point3, b: Point3) => Math.atan2(norm(cross(a, b)), dot(a, b));

/** A straight edge as seen from each of its ends. */
function raysOf({ form, ends }: ElementMeasures): { from: Point3; along: Point3 }[] {
  if (form !== 'line' || !ends) return [];
  const [a, b] = ends;
  return [
    { from: a, along: minus(b, a) },
    { from: b, along: minus(a, b) },
  ];
}

export function angleOf(first: ElementMeasures | undefined, second: ElementMeasures | undefined): number {
  if (!first?.direction || !second?.direction) {
    refuse('An angle needs a direction on each side: a flat face, a straight edge, or something round with an axis.');
  }
  const angle = between(first.direction, second.direction);
  const planes = [first, second].filter(({ form }) => form === 'plane').length;
  if (planes === 2) return Math.PI - angle;
  if (planes === 1) return Math.abs(Math.PI / 2 - angle);
  for (const a of raysOf(first)) {
    const b = raysOf(second).find(({ from }) => norm(minus(from, a.from)) * MM_PER_METRE < TOLERANCE);
    if (b) return between(a.along, b.along);
  }
  return Math.min(angle, Math.PI - angle);
}
