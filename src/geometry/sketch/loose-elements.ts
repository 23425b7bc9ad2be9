import { gap } from '../profile/curve.ts';
import { FRAME, type Item, pointAt, type Spot, valueAt, type Values } from './layout.ts';
import { offsetOf } from './rule.ts';
import type { SketchProblem } from './sketch-problem.ts';

/** In millimetres. */
const [NUDGE, MOVED] = [1e-2, 1e-6];

/** Nudges every number by a different amount and solves again. What the constraints do not bring back is loose. */
export function looseElements(problem: SketchProblem, solution: Values): string[] {
  const { layout } = problem;
  const nudged = solution.map((value, index) => (index < FRAME.length ? value : value + NUDGE * Math.sin(index ** 2)));
  const { values } = problem.attempt(nudged);
  const hasMoved = (spot: Spot) => gap(pointAt(solution, spot), pointAt(values, spot)) > MOVED;
  function isLoose(item: Item): boolean {
    if (item.kind === 'point') return hasMoved(item.spot);
    if (item.kind === 'line')
      return item.ends.some((end) => {
        const withOldEnd = [...values, ...pointAt(solution, end)];
        return Math.abs(offsetOf(withOldEnd, values.length, item.ends)) > MOVED;
      });
    return hasMoved(item.center) || Math.abs(valueAt(values, item.radius) - valueAt(solution, item.radius)) > MOVED;
  }
  return layout.sketch.elements.map(({ id }) => id).filter((id) => isLoose(layout.item(id, id)));
}
