import { readPoint } from '../../design/coordinates.ts';
import { STEMS } from '../../design/sketch/draft.ts';
import { Sketch } from '../../design/sketch/sketch.ts';
import { solve } from '../../design/sketch/solve.ts';
import { attempt, solutionOf } from '../../design/sketch/state.ts';
import type { Solution } from '../../design/sketch/state.ts';
import type { Point2 } from '../../geometry/recipe.ts';
import type { GeometricConstraint, Move, Sketch as PlainSketch } from '../../geometry/sketch/sketch.ts';
import { LENGTH } from '../../units/number-type.ts';
import { displayUnit } from '../../units/show.ts';
import type { DisplayOptions } from '../../units/show.ts';
import { inUnit } from '../../units/unit.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from '../lookup.ts';
import { onceKernelIsLoaded } from '../solids.ts';
import { referenceTo } from '../summaries/node-reference.ts';
import type { NodeReference } from '../summaries/node-reference.ts';
import { summariseValue } from '../summaries/value-summary.ts';
import type { ValueSummary } from '../summaries/value-summary.ts';

export interface DimensionSummary {
  readonly id: string;
  readonly parameter: NodeReference;
  readonly value: ValueSummary;
  readonly labelOffset?: Point2;
}

/** In SI. */
export interface EditedSketch extends Solution {
  readonly node: NodeReference;
  readonly dimensions: readonly DimensionSummary[];
  readonly display: DisplayOptions;
  /** The size of the unit that lengths are shown in. */
  readonly unit: number;
  /** What the id of each new element or constraint starts with. */
  readonly stems: typeof STEMS;
}

export function sketchOf(session: Session, id: string): Sketch | undefined {
  const node = nodeOf(session, id);
  return node instanceof Sketch ? node : undefined;
}

/** Neither `sketch` nor `problem` is there while the solver loads. */
export function editedSketch(
  session: Session,
  { id }: { id: string },
): { sketch?: EditedSketch; problem?: string; gone?: true } {
  const sketch = sketchOf(session, id);
  if (!sketch) return { gone: true };
  const { options } = session;
  const { result: solved, refusal } = attempt(() =>
    onceKernelIsLoaded(session, () => session.sketchSolver() && sketch.solved(session)),
  );
  if (!solved) return { problem: refusal ?? session.sketchSolverLoader.failure?.message };
  return {
    sketch: {
      ...solutionOf(solved),
      node: referenceTo(sketch),
      dimensions: sketch.dimensions.map(({ name, parameter, labelOffset }) => ({
        id: name,
        parameter: referenceTo(parameter),
        value: summariseValue(parameter, options),
        labelOffset: labelOffset && readPoint(labelOffset),
      })),
      display: options,
      unit: 1 / inUnit(1, displayUnit(LENGTH, options)),
      stems: STEMS,
    },
  };
}

/** Where a drag would leave the elements. Nothing is rebuilt until it is let go. */
export function draggedSketch(session: Session, { id, moves }: { id: string; moves: readonly Move[] }) {
  const still = sketchOf(session, id)?.solved(session);
  return still && (still.failure ? still : solve(session, still.sketch, moves)).sketch.elements;
}

/** Those of the `guesses` that take some freedom away, and neither conflict with the sketch nor repeat it. */
export function usefulConstraints(
  session: Session,
  { sketch, guesses }: { sketch: PlainSketch; guesses: readonly GeometricConstraint[] },
): readonly GeometricConstraint[] {
  const solvedWith = (added: readonly GeometricConstraint[]) =>
    solve(session, { ...sketch, constraints: [...sketch.constraints, ...added] });
  const { freedom: before } = solvedWith([]);
  // In a sketch that is in conflict already, there is no telling.
  if (before === undefined) return guesses;
  const kept: GeometricConstraint[] = [];
  let least = before;
  for (const guess of guesses) {
    const { freedom = least } = solvedWith([...kept, guess]);
    if (freedom < least) kept.push(guess);
    least = Math.min(least, freedom);
  }
  // A later guess may say all that an earlier one does, and more.
  const isNeeded = (guess: GeometricConstraint, all: readonly GeometricConstraint[]) =>
    solvedWith(all.filter((other) => other !== guess)).freedom !== least;
  return kept
    .slice(0, -1)
    .reduce((all, guess) => (isNeeded(guess, all) ? all : all.filter((other) => other !== guess)), kept);
}
