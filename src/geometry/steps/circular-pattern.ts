import { direction, position, refuse } from '../inputs.ts';
import type { CircularPatternStep } from '../recipe.ts';
import { minus, plus, rotated, TURN } from '../vector.ts';
import { instanceCount, type Placement, repeat } from './repetition.ts';
import type { StepContext, StepResult } from './step-context.ts';

export function circularPattern(context: StepContext, step: CircularPatternStep): StepResult {
  const [origin, axis] = [position(step.origin, "axis's position"), direction(step.axis, 'axis')];
  const count = instanceCount(step.count);
  if (!Number.isFinite(step.angle)) refuse('The angular spacing is not a finite number.');
  const placements: Placement[] = [];
  for (let index = 1; index < count; index++) {
    const turns = (index * step.angle) / TURN;
    if (Math.abs(turns - Math.round(turns)) < 1e-9) {
      if (index === 1) refuse('The angular spacing is zero or a whole turn, so the instances would coincide.');
      // From here on each instance would land on an earlier one.
      break;
    }
    const move: Placement['move'] = (point) => plus(origin, rotated(minus(point, origin), axis, index * step.angle));
    placements.push({ role: `${index + 1}`, move });
  }
  return repeat(context, step, placements);
}
