import type { Host } from '../../engine/host.ts';
import type { Move, Sketch, SolvedSketch } from '../../geometry/sketch/sketch.ts';

const FREEDOM = { point: 2, circle: 1, line: 0, arc: 0 };

/** Free points, lines and circles are their own solution, so a long polygon needs no solver and meets no limit of it. */
export function solve(host: Host, sketch: Sketch, moves: readonly Move[] = []): SolvedSketch {
  const { elements, constraints } = sketch;
  if (moves.length > 0 || constraints.length > 0 || elements.some(({ kind }) => kind === 'arc'))
    return host.sketchSolver().drag(sketch, moves);
  return {
    sketch,
    freedom: elements.reduce((sum, { kind }) => sum + FREEDOM[kind], 0),
    loose: elements.map(({ id }) => id),
    redundant: [],
  };
}
