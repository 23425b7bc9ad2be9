import { resolvePlane } from '../naming/references.ts';
import { Topology } from '../naming/topology.ts';
import type { MirrorStep, Point3 } from '../recipe.ts';
import { dot, minus, times } from '../vector.ts';
import { repeat } from './repetition.ts';
import { bodyOf, type StepContext, type StepResult } from './step-context.ts';

export function mirror(context: StepContext, step: MirrorStep): StepResult {
  const { point, normal } = resolvePlane(context.scope, new Topology(context.scope, bodyOf(context)), step.plane);
  const move = (from: Point3) => minus(from, times(normal, 2 * dot(minus(from, point), normal)));
  return repeat(context, step, [{ role: 'mirror', move }]);
}
