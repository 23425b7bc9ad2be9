import type { GeometricConstraint } from '../../../geometry/sketch/sketch.ts';
import { directionOf, distanceTo, isFrame, pointAlong, TOUCHING } from './figure.ts';
import type { Figure, Shape } from './figure.ts';
import { dot, gap, leftward, minus, stepped, times, towards } from './vector.ts';
import type { Point2 } from './vector.ts';

export interface Glyph {
  readonly constraint: GeometricConstraint;
  /** The id of the element that it stands beside. */
  readonly beside: string;
  readonly at: Point2;
}

/** In pixels. */
const [STAND_OFF, PITCH, MOST_SHIFTS] = [15, 17, 9];

export const isMidpoint = ({ kind, of }: GeometricConstraint, figure: Figure) =>
  kind === 'symmetric' && of.every((id) => figure.get(id)?.kind === 'point');

/** The elements that get a glyph, and a place on each where that is not its middle. */
function bearersOf(constraint: GeometricConstraint, figure: Figure): { id: string; at?: Point2 }[] {
  const { kind, of } = constraint;
  const drawn = of.filter((id) => !isFrame(id)).map((id) => ({ id }));
  if (isMidpoint(constraint, figure)) return drawn.slice(-1);
  if (kind === 'symmetric') return drawn.filter(({ id }) => id !== of.at(-1));
  if (kind === 'coincident') return [drawn.find(({ id }) => figure.get(id)?.kind === 'point') ?? drawn[0] ?? []].flat();
  const [a, b] = of.map((id) => figure.get(id));
  if ((kind === 'tangent' || kind === 'perpendicular') && a && b && a.kind !== 'point' && drawn[0]) {
    const joint = [pointAlong(a, 0), pointAlong(a, 1)].find((end) => distanceTo(b, end) < TOUCHING);
    if (joint) return [{ ...drawn[0], at: joint }];
  }
  return drawn;
}

/** Where a row of glyphs starts from, and the side that it is on. A line's are inward, since dimensions go outward. */
function footing(shape: Shape, centre: Point2, given?: Point2): { at: Point2; side: Point2 } {
  if (shape.kind === 'point') return { at: shape.at, side: [Math.SQRT1_2, -Math.SQRT1_2] };
  const at = given ?? pointAlong(shape, 0.5);
  if (shape.kind === 'round') return { at, side: towards(shape.center, at) };
  const side = leftward(directionOf(shape));
  return { at, side: times(side, dot(side, minus(centre, at)) < 0 ? -1 : 1) };
}

/** Beside their elements, and clear of the drawing and of each other where there is room. */
export function placeGlyphs(
  figure: Figure,
  constraints: readonly GeometricConstraint[],
  { pixel, centre, labels }: { pixel: number; centre: Point2; labels: readonly Point2[] },
): Glyph[] {
  const glyphs: Glyph[] = [];
  const drawn = [...figure].flatMap(([id, shape]) => (isFrame(id) ? [] : shape));
  const isFree = (at: Point2) =>
    glyphs.every((other) => gap(other.at, at) > (PITCH - 1) * pixel) &&
    labels.every(([h, v]) => Math.abs(h - at[0]) > 2.2 * PITCH * pixel || Math.abs(v - at[1]) > PITCH * pixel);
  const isOffDrawing = (at: Point2) => drawn.every((shape) => distanceTo(shape, at) > (PITCH / 2) * pixel);
  for (const constraint of constraints) {
    for (const bearer of bearersOf(constraint, figure)) {
      const shape = figure.get(bearer.id);
      if (!shape) continue;
      const { at, side } = footing(shape, centre, bearer.at);
      const places = Array.from({ length: MOST_SHIFTS }, (_, n) => Math.ceil(n / 2) * (n % 2 ? 1 : -1)).flatMap(
        (shift) =>
          [1, -1].map((sign) =>
            stepped(stepped(at, side, sign * STAND_OFF * pixel), leftward(side), shift * PITCH * pixel),
          ),
      );
      const place = places.find((one) => isFree(one) && isOffDrawing(one)) ?? places.find(isFree) ?? places[0]!;
      glyphs.push({ constraint, beside: bearer.id, at: place });
    }
  }
  return glyphs;
}
