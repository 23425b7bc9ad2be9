import type { Point3, SketchPlane } from '../../geometry/recipe.ts';
import { pointOn, TURN } from '../../geometry/vector.ts';

/** Where on the part a dimension is measured, in SI. The page chooses what depends on the view. */
export type Anchor =
  /** Between two points of a sketch. `along` is its direction, and `outward` the side for its line. */
  | {
      readonly kind: 'between';
      readonly from: Point3;
      readonly to: Point3;
      readonly along: Point3;
      readonly outward: Point3;
    }
  /** It could be drawn from any of `starts`, as the length of a pad can at any corner. */
  | { readonly kind: 'span'; readonly starts: readonly Point3[]; readonly vector: Point3 }
  /** `rim` holds points of the circle or arc. */
  | { readonly kind: 'radius' | 'diameter'; readonly centre: Point3; readonly rim: readonly Point3[] }
  /** About the plane's origin, from its H axis towards V. Without a radius it is drawn at a handy size. */
  | { readonly kind: 'angle'; readonly plane: SketchPlane; readonly sweep: number; readonly radius?: number }
  /** A note that points at the faces which the feature made. */
  | { readonly kind: 'faces'; readonly prefix?: string };

const POINTS_IN_A_TURN = 48;

/** Points round the origin of a plane, with both ends. */
export function arcPoints(plane: SketchPlane, radius: number, start = 0, sweep = TURN): Point3[] {
  const count = Math.max(2, Math.ceil((sweep / TURN) * POINTS_IN_A_TURN));
  return Array.from({ length: count + 1 }, (_, index) => {
    const angle = start + (sweep * index) / count;
    return pointOn(plane, [radius * Math.cos(angle), radius * Math.sin(angle)]);
  });
}
