/** A sketch as plain data, in metres and radians. Ids are unique in it, and messages show them to the user. */
import type { Point2 } from '../recipe.ts';

/** Every sketch has this point and these two lines. They never move, and elements and constraints may name them. */
export const SKETCH_ORIGIN = 'Origin';
export const H_AXIS = 'H';
export const V_AXIS = 'V';

export interface SketchPoint {
  readonly kind: 'point';
  readonly id: string;
  readonly at: Point2;
}

/** Ends and centres are the ids of points. Curves join by sharing a point, or by a coincidence of their ends. */
export type SketchCurve = {
  readonly id: string;
  /** It can be constrained, but is no part of the profile. */
  readonly construction?: boolean;
} & (
  | { readonly kind: 'line'; readonly from: string; readonly to: string }
  | { readonly kind: 'circle'; readonly center: string; readonly radius: number }
  /** Anticlockwise from `from` to `to`. */
  | { readonly kind: 'arc'; readonly center: string; readonly from: string; readonly to: string }
);

export type SketchElement = SketchPoint | SketchCurve;

export interface GeometricConstraint {
  readonly kind:
    | 'coincident'
    | 'concentric'
    | 'horizontal'
    | 'vertical'
    | 'parallel'
    | 'perpendicular'
    | 'tangent'
    | 'equal'
    | 'symmetric'
    | 'fixed';
  readonly id: string;
  /** The ids of its elements. For a symmetry, the line or point that it mirrors in comes last. */
  readonly of: readonly string[];
}

export interface Dimension {
  readonly kind: 'length' | 'distance' | 'radius' | 'diameter' | 'angle';
  readonly id: string;
  readonly of: readonly string[];
  /** An angle runs anticlockwise from the first line's direction to the second's. */
  readonly value: number;
  /** For a length, or a distance between points: only its part along this axis counts. */
  readonly along?: 'H' | 'V';
  /** For an angle: the second line counts from its end to its start. */
  readonly reversed?: boolean;
}

export type SketchConstraint = GeometricConstraint | Dimension;

export interface Sketch {
  /** As last drawn. Of all the solutions, the solver gives the one that this drawing leads to. */
  readonly elements: readonly SketchElement[];
  readonly constraints: readonly SketchConstraint[];
}

export interface SolvedSketch {
  /** With its elements moved. After a failure it is the sketch that was given. */
  readonly sketch: Sketch;
  /** The degrees of freedom that are left: 0 when it is fully constrained. Absent after a failure. */
  readonly freedom?: number;
  /** The points that can still move, and the curves that can do more than grow at their ends. Absent after a failure. */
  readonly loose?: readonly string[];
  /** The constraints that say only what others already say. They do no harm. */
  readonly redundant: readonly string[];
  /** The reason in a user's words, and the ids of the constraints at fault. */
  readonly failure?: { readonly message: string; readonly constraints: readonly string[] };
}

export type Move =
  { readonly point: string; readonly to: Point2 } | { readonly circle: string; readonly radius: number };

export interface SketchSolver {
  /** The result depends on the sketch alone, never on what was solved before. */
  solve(sketch: Sketch): SolvedSketch;
  /** Brings points as near to their targets as the constraints allow. Move both ends of a line to drag the line. */
  drag(sketch: Sketch, moves: readonly Move[]): SolvedSketch;
}

export interface SketchSolverOptions {
  /** Where `planegcs.wasm` is served. Node finds it by itself. */
  readonly wasmUrl?: string;
  /** Called when loading has ended, well or badly. */
  readonly onLoaded?: () => void;
}

export interface SketchSolverLoader {
  /** Why the last `load` failed, until the next one starts. */
  readonly failure: Error | undefined;
  /** The solver, if it can be used right now. Otherwise await `load`. */
  current(): SketchSolver | undefined;
  /** Rejects with a `geometry` error when the solver cannot be had. Calling it again tries again. */
  load(): Promise<void>;
}
