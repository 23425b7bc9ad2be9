import { direction, refuse, signedLength, TOLERANCE } from '../inputs.ts';
import type { PatternRow, Point3, RectangularPatternStep } from '../recipe.ts';
import { cross, norm, ORIGIN, plus, times } from '../vector.ts';
import { instanceCount, type Placement, repeat } from './repetition.ts';
import type { StepContext, StepResult } from './step-context.ts';

function shiftsOf(row: PatternRow | undefined, which: string): Point3[] {
  if (!row || instanceCount(row.count) === 1) return [ORIGIN];
  const spacing = signedLength(row.spacing, `${which} spacing`);
  if (Math.abs(spacing) < TOLERANCE) refuse(`The ${which} spacing is zero, so the instances would coincide.`);
  const along = direction(row.direction, `${which} row`);
  return Array.from({ length: row.count }, (_, index) => times(along, index * spacing));
}

export function rectangularPattern(context: StepContext, step: RectangularPatternStep): StepResult {
  const [first, second] = [shiftsOf(step.first, 'first'), shiftsOf(step.second, 'second')];
  instanceCount(first.length * second.length);
  if (first[1] && second[1] && norm(cross(first[1], second[1])) < TOLERANCE ** 2)
    refuse('The two directions are parallel.');
  const placements = first.flatMap((a, i) =>
    second.map((b, j): Placement => ({ role: `${i + 1},${j + 1}`, move: (point) => plus(point, plus(a, b)) })),
  );
  return repeat(context, step, placements.slice(1));
}
