import type { Host } from '../../engine/host.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { Point2, SketchPlane } from '../../geometry/recipe.ts';
import { loopsOf, profileOf } from '../../geometry/sketch/sketch-profile.ts';
import type { SketchConstraint, SketchElement, SolvedSketch } from '../../geometry/sketch/sketch.ts';
import { ORIGIN, X, Y } from '../../geometry/vector.ts';
import { showValue } from '../../units/value.ts';
import { readPoint } from '../coordinates.ts';
import { Modeller } from '../modeller.ts';
import { savedSupport } from './kind.ts';
import type { Sketch } from './sketch.ts';

/** In SI. `elements` and `constraints` can be given back to `sketch.edit` as they are. */
export interface Solution extends Omit<SolvedSketch, 'sketch'> {
  readonly elements: readonly SketchElement[];
  readonly constraints: readonly SketchConstraint[];
  /** Why a pad could not be made from it, such as an outline that is still open. */
  readonly outlineProblem?: string;
}

export interface SketchState extends Solution {
  readonly path: string;
  readonly support: ReturnType<typeof savedSupport>;
  /** Absent when its face is lost or cannot be built. */
  readonly plane?: SketchPlane;
  readonly dimensions: readonly {
    id: string;
    parameter: string;
    text: string;
    drivenBy?: string;
    labelOffset?: Point2;
  }[];
}

export function attempt<T>(work: () => T): { result?: T; refusal?: string } {
  try {
    return { result: work() };
  } catch (error) {
    if (error instanceof KnurlError) return { refusal: error.message };
    throw error;
  }
}

export function solutionOf({ sketch, ...verdict }: SolvedSketch): Solution {
  const { refusal } = attempt(() => loopsOf(profileOf(sketch, { origin: ORIGIN, h: X, v: Y })));
  return structuredClone({ ...sketch, ...verdict, outlineProblem: refusal });
}

/** May throw `Pending`. */
export function stateOf(host: Host, sketch: Sketch): SketchState {
  return {
    path: sketch.path,
    support: structuredClone(savedSupport(sketch.support)),
    plane: structuredClone(attempt(() => sketch.plane(new Modeller(host))).result),
    ...solutionOf(sketch.solved(host)),
    dimensions: sketch.dimensions.map(({ name, parameter, labelOffset }) => ({
      id: name,
      parameter: parameter.path,
      text: showValue(parameter.boxedValue, host.options),
      drivenBy: parameter.driver?.path,
      labelOffset: labelOffset && readPoint(labelOffset),
    })),
  };
}
