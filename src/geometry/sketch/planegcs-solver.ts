import { make_gcs_wrapper } from '@salusoft89/planegcs';
import { KnurlError } from '../../errors/knurl-error.ts';
import { enforceLimit } from '../../errors/limits.ts';
import { positiveLength, refuse, signedLength } from '../inputs.ts';
import { dimensionRule } from './dimension-rules.ts';
import { EquationSystem } from './equation-system.ts';
import { geometricRule } from './geometric-rules.ts';
import { FRAME, Layout, valueAt, type Values } from './layout.ts';
import { looseElements } from './loose-elements.ts';
import type { Rule } from './rule.ts';
import { SketchProblem } from './sketch-problem.ts';
import {
  H_AXIS,
  type Move,
  type Sketch,
  SKETCH_ORIGIN,
  type SketchConstraint,
  type SketchSolver,
  type SolvedSketch,
  V_AXIS,
} from './sketch.ts';

/** Trying a sketch without each of its constraints in turn takes too long beyond this many. */
const MOST_SUSPECTS = 60;

const failed = (sketch: Sketch, message: string, constraints: readonly string[]): SolvedSketch => ({
  sketch,
  redundant: [],
  failure: { message, constraints },
});

const idsAt = ({ rules }: SketchProblem, places: readonly number[]) => places.flatMap((at) => rules[at]?.id ?? []);

function ruleOf(layout: Layout, constraint: SketchConstraint): Rule {
  const { id, kind, of } = constraint;
  const items = of.map((element) => layout.item(element, id));
  if (new Set(of).size < of.length) refuse(`${id} names an element twice.`);
  if (of.every((element) => [SKETCH_ORIGIN, H_AXIS, V_AXIS].includes(element)))
    refuse(`${id} needs an element that is drawn in the sketch.`);
  if (kind === 'equal' && of.some((element) => element === H_AXIS || element === V_AXIS))
    refuse(`${id} names an axis, which has no length.`);
  return 'value' in constraint
    ? dimensionRule(layout.drawn, constraint, items)
    : geometricRule(layout, constraint, items);
}

function conflictIn(problem: SketchProblem): SolvedSketch {
  const { sketch, drawn } = problem.layout;
  const settled = problem.settle();
  const solvable = (rest: SketchProblem) => rest.leap(settled ?? rest.settle() ?? drawn);
  let culprits = idsAt(problem, problem.attempt(settled ?? drawn).conflicting);
  // planegcs finds equations that depend on each other, but not sizes that are out of reach, or curves that collapse.
  if (culprits.length === 0) {
    const dimensions = new Set(sketch.constraints.filter((one) => 'value' in one).map(({ id }) => id));
    const ranked = problem.rules.toSorted((a, b) => Number(dimensions.has(a.id)) - Number(dimensions.has(b.id)));
    const guilty = ranked.slice(-MOST_SUSPECTS).filter((rule) => solvable(problem.without(rule)));
    culprits = problem.rules.filter((rule) => guilty.includes(rule)).map(({ id }) => id);
  }
  const names = new Intl.ListFormat('en-GB').format(culprits);
  const message =
    culprits.length === 0
      ? 'The constraints of the sketch cannot all be met; undo the last change, or change fewer dimensions at once.'
      : culprits.length === 1
        ? `${names} cannot be met; change or remove it.`
        : `${names} cannot all be met; change or remove one of them.`;
  return failed(sketch, message, culprits);
}

function dragged(problem: SketchProblem, start: Values, moves: readonly Move[]): Values {
  const wanted = moves.flatMap((move) => {
    if ('circle' in move) {
      const item = problem.layout.item(move.circle, 'Dragging');
      if (item.kind !== 'round') refuse(`${move.circle} has no radius to drag.`);
      return [[item.radius, positiveLength(move.radius, `radius of ${move.circle}`)] as const];
    }
    const { point, to } = move;
    const spot = problem.layout.spot(point, 'Dragging');
    return to.map((metres, axis) => [spot + axis, signedLength(metres, `position of ${point}`)] as const);
  });
  const targets = [...new Map(wanted)].filter(([place]) => place >= FRAME.length);
  return problem.follow(start, (from, progress) => {
    const pulled = problem.attempt(from, 1, (equations) => {
      for (const [place, target] of targets) {
        equations.equal(place, equations.constant(valueAt(start, place) * (1 - progress) + target * progress));
      }
    });
    // A wish that cannot come true leaves the constraints met only roughly.
    return problem.leap(pulled.values);
  }).values;
}

export class PlanegcsSolver implements SketchSolver {
  static async start(wasmUrl: string | undefined): Promise<PlanegcsSolver> {
    return new PlanegcsSolver(new EquationSystem((await make_gcs_wrapper(wasmUrl)).gcs));
  }

  private constructor(private readonly system: EquationSystem) {}

  solve(sketch: Sketch): SolvedSketch {
    return this.drag(sketch, []);
  }

  drag(sketch: Sketch, moves: readonly Move[]): SolvedSketch {
    enforceLimit('sketchItems', sketch.elements.length + sketch.constraints.length);
    let culprit: string | undefined;
    try {
      const layout = new Layout(sketch);
      const rules = sketch.constraints.map((constraint) => {
        culprit = constraint.id;
        return ruleOf(layout, constraint);
      });
      culprit = undefined;
      const problem = new SketchProblem(this.system, layout, rules);
      const solution = problem.solve();
      if (!solution) return conflictIn(problem);
      const values = moves.length > 0 ? dragged(problem, solution, moves) : solution;
      const { freedom, redundant } = problem.attempt(values);
      return {
        sketch: layout.sketchAt(values),
        freedom: Math.max(0, freedom),
        loose: freedom > 0 ? looseElements(problem, values) : [],
        redundant: idsAt(problem, redundant),
      };
    } catch (error) {
      if (!(error instanceof KnurlError)) throw error;
      return failed(sketch, error.message, culprit === undefined ? [] : [culprit]);
    }
  }
}
