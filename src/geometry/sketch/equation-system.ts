import { Algorithm, DebugMode, type GcsSystem, SolveStatus } from '@salusoft89/planegcs';
import { limitOf } from '../../errors/limits.ts';
import { Equations } from './equations.ts';
import { FRAME, type Values } from './layout.ts';

export type Writer = (equations: Equations) => void;

export interface Problem {
  readonly start: Values;
  /** What the elements are by nature. It is never blamed. */
  readonly innate: Writer;
  readonly constraints: readonly Writer[];
  /** Met as nearly as the others allow. */
  readonly wishes?: Writer;
}

/** Constraints are given by their places in the problem. Freedom and blame are judged before the last move. */
export interface Outcome {
  readonly values: Values;
  readonly solved: boolean;
  readonly freedom: number;
  readonly conflicting: readonly number[];
  readonly redundant: readonly number[];
}

const [WISH_TAG, INNATE_TAG] = [-1, 0];
const MOST_NUMBERS_PER_ITEM = 6;

/** Levenberg-Marquardt moves what is free as little as it can, but is slow on a large sketch, and gives up sooner. */
const algorithmsFor = (values: Values) =>
  values.length > 120 ? [Algorithm.DogLeg] : [Algorithm.LevenbergMarquardt, Algorithm.DogLeg];

function placesOf(tags: ReturnType<GcsSystem['get_conflicting']>): number[] {
  const places = Array.from({ length: tags.size() }, (_, index) => tags.get(index) - 1);
  tags.delete();
  return places.filter((place) => place >= 0);
}

/** Runs planegcs. */
export class EquationSystem {
  constructor(private readonly gcs: GcsSystem) {
    gcs.set_debug_mode(DebugMode.NoDebug);
    // planegcs orders its unknowns by address. Allocated once, they keep their order, and so the results repeat.
    const capacity = FRAME.length + MOST_NUMBERS_PER_ITEM * limitOf('sketchItems');
    for (let index = 0; index < capacity; index++) gcs.push_p_param(0, true);
  }

  solve({ start, innate, constraints, wishes }: Problem): Outcome {
    const { gcs } = this;
    const restart = () => start.forEach((value, index) => gcs.set_p_param(index, value, index < FRAME.length));
    restart();
    let used = start.length;
    const constant = (value: number) => {
      gcs.set_p_param(used, value, true);
      return used++;
    };
    const write = (writer: Writer, tag: number) => {
      const equations = new Equations(gcs, tag, constant);
      writer(equations);
      equations.release();
    };
    try {
      write(innate, INNATE_TAG);
      constraints.forEach((writer, index) => write(writer, index + 1));
      if (wishes) write(wishes, WISH_TAG);
      const solved = algorithmsFor(start).some((algorithm) => {
        restart();
        return this.run(algorithm);
      });
      const values = start.map((_, index) => gcs.get_p_param(index));
      return {
        values,
        solved: solved && values.every(Number.isFinite),
        freedom: gcs.dof(),
        conflicting: placesOf(gcs.get_conflicting()),
        redundant: placesOf(gcs.get_redundant()),
      };
    } finally {
      for (let tag = WISH_TAG; tag <= constraints.length; tag++) gcs.clear_by_id(tag);
      start.forEach((_, index) => gcs.set_p_param(index, 0, true));
    }
  }

  private run(algorithm: number): boolean {
    const pass = () => {
      const status = this.gcs.solve_system(algorithm);
      this.gcs.apply_solution();
      return status;
    };
    const status = pass();
    // planegcs leaves redundant equations out, and checks them against the start. Only a second pass tells if they hold.
    const unsure = status !== SolveStatus.Failed && (this.gcs.has_redundant() || this.gcs.has_partially_redundant());
    return (unsure ? pass() : status) === SolveStatus.Success;
  }
}
