import { TOLERANCE } from '../inputs.ts';
import { clearlyApart, type Outline, outlineOf } from './face-patch.ts';
import { boundsOf, gapBetween } from './properties.ts';
import type { Scope, Shape } from './scope.ts';

type Bounds = ReturnType<typeof boundsOf>;

const overlap = (a: Bounds, b: Bounds) =>
  ([0, 1, 2] as const).every((axis) => a.min[axis] <= b.max[axis] && b.min[axis] <= a.max[axis]);

/**
 * Whether one of the new faces meets a face of its solid with which it shares no vertex. OpenCascade's own check looks
 * at each face by itself, so it passes a fillet that breaks through a thin wall.
 */
export function cutsThrough(scope: Scope, shape: Shape, newFaces: readonly Shape[]): boolean {
  const outlines = new Map<Shape, Outline>();
  const outline = (face: Shape) => {
    const known = outlines.get(face) ?? outlineOf(scope, face);
    outlines.set(face, known);
    return known;
  };
  return scope.uses(shape, 'TopAbs_SOLID').some((solid) => {
    const [vertices, parts] = [scope.parts(solid, 'TopAbs_VERTEX'), scope.parts(solid, 'TopAbs_FACE')];
    const faces = parts.all.map((face) => ({
      face,
      bounds: boundsOf(scope, face, 'loose'),
      corners: scope.uses(face, 'TopAbs_VERTEX').map((vertex) => vertices.indexOf(vertex)),
    }));
    return newFaces
      .flatMap((face) => faces[parts.indexOf(face)] ?? [])
      .some(({ face, bounds, corners }) =>
        faces.some(
          (other) =>
            overlap(bounds, other.bounds) &&
            !other.corners.some((corner) => corners.includes(corner)) &&
            !clearlyApart(outline(face), outline(other.face)) &&
            gapBetween(scope, face, other.face).distance < TOLERANCE,
        ),
      );
  });
}
