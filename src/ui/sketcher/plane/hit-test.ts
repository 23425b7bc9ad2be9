import { boundsOf } from './camera.ts';
import { distanceTo, isFrame, lineBetween, meetings, samplesOf, TOUCHING } from './figure.ts';
import type { Figure, Shape } from './figure.ts';
import { leastBy } from './vector.ts';
import type { Point2 } from './vector.ts';

/** In pixels: how near the pointer must come. */
export const REACH = 7;

/** Points come before curves, and what is drawn before the origin and the axes. */
export function hitTest(figure: Figure, at: Point2, pixel: number): string | undefined {
  const rank = (id: string, { kind }: Shape) => (kind === 'point' ? 0 : 2) + Number(isFrame(id));
  const near = [...figure].filter(([, shape]) => distanceTo(shape, at) <= REACH * pixel);
  return leastBy(near, ([id, shape]) => rank(id, shape) + distanceTo(shape, at) / (2 * REACH * pixel))?.[0];
}

export const cornersOf = (a: Point2, b: Point2): Point2[] => [a, [b[0], a[1]], b, [a[0], b[1]]];
const sidesOf = (corners: readonly Point2[]) =>
  corners.map((corner, index) => lineBetween(corner, corners[(index + 1) % corners.length]!));

/** A box drawn to the right takes what lies wholly in it. Drawn to the left, it also takes what it crosses. */
export function inBox(figure: Figure, from: Point2, to: Point2): string[] {
  const [least, most] = boundsOf([from, to]);
  const inside = ([h, v]: Point2) => h >= least[0] && h <= most[0] && v >= least[1] && v <= most[1];
  const crosses = (shape: Shape) =>
    shape.kind !== 'point' &&
    sidesOf(cornersOf(from, to)).some((side) =>
      meetings(side, shape).some((at) => distanceTo(side, at) < TOUCHING && distanceTo(shape, at) < TOUCHING),
    );
  return [...figure]
    .filter(([id, shape]) => !isFrame(id) && (samplesOf(shape).every(inside) || (to[0] < from[0] && crosses(shape))))
    .map(([id]) => id);
}
