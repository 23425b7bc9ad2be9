import { MM_PER_METRE, placedPlane, positiveLength, signedLength } from '../inputs.ts';
import { extrude } from '../occt/sweep.ts';
import { curveOf, regionsOf } from '../profile/regions.ts';
import type { PadStep } from '../recipe.ts';
import { minus, normalOf, times } from '../vector.ts';
import type { Tool } from './step-context.ts';

export const sideRole = (curve: string): string => `side(${curve})`;

export function padTool(step: PadStep, roleOf = sideRole): Tool {
  const [first, second] = [
    signedLength(step.firstLimit, 'first limit'),
    signedLength(step.secondLimit, 'second limit'),
  ];
  positiveLength(Math.abs(first + second) / MM_PER_METRE, 'distance between the two limits');
  const sketch = placedPlane(step.profile.plane);
  const normal = normalOf(sketch);
  const plane = { ...sketch, origin: minus(sketch.origin, times(normal, second)) };
  const regions = regionsOf(step.profile.elements.map(curveOf));
  return {
    operation: 'union',
    make: (scope) =>
      regions.map((region) =>
        extrude(scope, { feature: step.id, plane, region, roleOf }, times(normal, first + second)),
      ),
  };
}
