/** Placed solids as OpenCascade shapes, in millimetres. */
import { MM_PER_METRE } from '../inputs.ts';
import { faceForm } from '../measure/element-measures.ts';
import { operated } from '../occt/operation.ts';
import type { Scope, Shape } from '../occt/scope.ts';
import { tessellate } from '../occt/tessellation.ts';
import { placedShape } from '../occt/transform.ts';
import type { Pose } from '../pose.ts';
import type { Point3 } from '../recipe.ts';
import { across, cross, minus, norm, times } from '../vector.ts';
import type { Triangle } from './facets.ts';

export const posedShape = (scope: Scope, shape: Shape, pose: Pose): Shape =>
  placedShape(scope, shape, { ...pose, origin: times(pose.origin, MM_PER_METRE) });

/** What lies in both, or in `shape` and in none of the `tools`. It may be empty. */
export function booleanOf(scope: Scope, operation: 'Common' | 'Cut', shape: Shape, tools: readonly Shape[]): Shape {
  const complaint = 'The solids could not be compared; move one of them slightly.';
  return scope.shape(operated(scope, new scope.oc[`BRepAlgoAPI_${operation}`](), shape, tools, complaint).Shape());
}

/** No triangle strays more than `chord` from the surface. */
export function trianglesOf(scope: Scope, shape: Shape, chord: number): Triangle[] {
  const { positions, triangles } = tessellate(scope, shape, { chord, angle: 0.5 });
  const corner = (place: number): Point3 => {
    const start = 3 * triangles[place]!;
    return [positions[start]!, positions[start + 1]!, positions[start + 2]!];
  };
  return Array.from({ length: triangles.length / 3 }, (_, i) => [corner(3 * i), corner(3 * i + 1), corner(3 * i + 2)]);
}

/** The shortest moves that would centre a round face of `moving` on one of `still`, as a pin in its hole. */
export function centringMoves(scope: Scope, still: Shape, moving: Shape): Point3[] {
  const roundFaces = (shape: Shape) =>
    scope.uses(shape, 'TopAbs_FACE').flatMap((face) => {
      const { axisPoint, position, direction } = faceForm(scope, face);
      const centre = axisPoint ?? position;
      return centre ? { centre: times(centre, MM_PER_METRE), direction } : [];
    });
  const [seats, riders] = [roundFaces(still), roundFaces(moving)];
  const moves = seats.flatMap((seat) =>
    riders.flatMap((rider) => {
      const [move, axis] = [minus(seat.centre, rider.centre), seat.direction ?? rider.direction];
      if (axis && rider.direction && norm(cross(axis, rider.direction)) > 1e-6) return [];
      return [axis ? across(move, axis) : move];
    }),
  );
  return moves.sort((a, b) => norm(a) - norm(b)).slice(0, 20);
}
