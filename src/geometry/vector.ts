import type { Point2, Point3, SketchPlane } from './recipe.ts';

export const TURN = 2 * Math.PI;

export const ORIGIN: Point3 = [0, 0, 0];
export const X: Point3 = [1, 0, 0];
export const Y: Point3 = [0, 1, 0];
export const Z: Point3 = [0, 0, 1];

export const plus = (a: Point3, b: Point3): Point3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const minus = (a: Point3, b: Point3): Point3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const times = (a: Point3, factor: number): Point3 => [a[0] * factor, a[1] * factor, a[2] * factor];
export const dot = (a: Point3, b: Point3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Point3): number => Math.hypot(...a);
export const unit = (a: Point3): Point3 => times(a, 1 / norm(a));

export function cross(a: Point3, b: Point3): Point3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** What is left of a vector without its part along a unit direction. */
export const across = (a: Point3, direction: Point3): Point3 => minus(a, times(direction, dot(a, direction)));

export const normalOf = (plane: SketchPlane): Point3 => cross(plane.h, plane.v);

export function pointOn(plane: SketchPlane, [h, v]: Point2): Point3 {
  return plus(plane.origin, plus(times(plane.h, h), times(plane.v, v)));
}

/** A unit vector square to a unit normal: X for Z, Y for X and Z for Y, as on the three planes of a part. */
export function squareTo(normal: Point3): Point3 {
  const [x, y, z] = [Math.abs(normal[0]), Math.abs(normal[1]), Math.abs(normal[2])];
  // The margin keeps rounding noise from choosing the axis of a face at 45 degrees.
  const margin = 1e-9;
  const axis = z + margin >= Math.max(x, y) ? X : x + margin >= y ? Y : Z;
  return unit(across(axis, normal));
}

/** Rodrigues' formula, about a unit axis through the origin. */
export function rotated(a: Point3, axis: Point3, angle: number): Point3 {
  const radial = across(a, axis);
  return plus(minus(a, radial), plus(times(radial, Math.cos(angle)), times(cross(axis, radial), Math.sin(angle))));
}

/** Whether a flat polygon goes round a point of its plane. */
export function windsRound(corners: readonly Point3[], point: Point3, normal: Point3): boolean {
  const rays = corners.map((corner) => minus(corner, point));
  const turn = (ray: Point3, next: Point3) => Math.atan2(dot(cross(ray, next), normal), dot(ray, next));
  return Math.abs(rays.reduce((sum, ray, i) => sum + turn(ray, rays[(i + 1) % rays.length]!), 0)) > Math.PI;
}

/** A coordinate that is only rounding noise beside `size` becomes 0, which no relative tolerance would make it. */
export function withoutNoise([x, y, z]: Point3, size: number): Point3 {
  const clean = (coordinate: number) => (Math.abs(coordinate) < 1e-10 * size ? 0 : coordinate);
  return [clean(x), clean(y), clean(z)];
}
