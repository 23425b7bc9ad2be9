import type { Point3 } from './recipe.ts';
import { dot, ORIGIN, plus, times, TURN, X, Y, Z } from './vector.ts';

/** A rigid motion: where it takes the three axes, and the origin in metres. */
export interface Pose {
  readonly x: Point3;
  readonly y: Point3;
  readonly z: Point3;
  readonly origin: Point3;
}

/** X, Y and Z, then the turns about the fixed X, Y and Z axes, which are made in that order and before the shift. */
export type Coordinates = readonly [number, number, number, number, number, number];

export const IDENTITY: Pose = { x: X, y: Y, z: Z, origin: ORIGIN };

export const turn = ({ x, y, z }: Pose, [a, b, c]: Point3): Point3 => plus(plus(times(x, a), times(y, b)), times(z, c));
export const carry = (pose: Pose, point: Point3): Point3 => plus(turn(pose, point), pose.origin);

/** `inner` first, then `outer`. */
export function compose(outer: Pose, inner: Pose): Pose {
  if (outer === IDENTITY) return inner;
  const { x, y, z, origin } = inner;
  return { x: turn(outer, x), y: turn(outer, y), z: turn(outer, z), origin: carry(outer, origin) };
}

export function inverse({ x, y, z, origin }: Pose): Pose {
  const row = (i: 0 | 1 | 2): Point3 => [x[i], y[i], z[i]];
  return { x: row(0), y: row(1), z: row(2), origin: [-dot(x, origin), -dot(y, origin), -dot(z, origin)] };
}

/** X axis, Y axis, Z axis, origin. */
export const matrixOf = ({ x, y, z, origin }: Pose): number[] => [...x, ...y, ...z, ...origin].map((term) => term + 0);

export const isIdentity = (pose: Pose) => matrixOf(pose).every((term, i) => term === (i % 4 === 0 ? 1 : 0));

/** Exact at right angles, so that faces which should touch do. */
function cosineAndSine(angle: number): [number, number] {
  const clean = (value: number) => (Math.abs(value) < 1e-15 ? 0 : value);
  return [clean(Math.cos(angle)), clean(Math.sin(angle))];
}

export function poseFrom([x, y, z, aboutX, aboutY, aboutZ]: Coordinates): Pose {
  const [[ca, sa], [cb, sb], [cc, sc]] = [cosineAndSine(aboutX), cosineAndSine(aboutY), cosineAndSine(aboutZ)];
  return {
    x: [cb * cc, cb * sc, -sb],
    y: [sa * sb * cc - ca * sc, sa * sb * sc + ca * cc, sa * cb],
    z: [ca * sb * cc + sa * sc, ca * sb * sc - sa * cc, ca * cb],
    origin: [x, y, z],
  };
}

/** Many angles give one pose. These are the ones closest to `near`, so that a motion has no jumps. */
export function coordinatesOf({ x, y, z, origin }: Pose, near: Coordinates = [0, 0, 0, 0, 0, 0]): Coordinates {
  const level = Math.hypot(x[0], x[1]);
  const aboutY = Math.atan2(-x[2], level);
  // With the X axis upright, the first and last turns are about one line, and only their sum counts.
  const aboutZ = level < 1e-12 ? near[5] : Math.atan2(x[1], x[0]);
  const [cosine, sine] = [Math.cos(aboutZ), Math.sin(aboutZ)];
  const aboutX = Math.atan2(sine * z[0] - cosine * z[1], cosine * y[1] - sine * y[0]);
  const closest = (...angles: Point3) => {
    const at = (i: 0 | 1 | 2) => angles[i] + TURN * Math.round((near[3 + i]! - angles[i]) / TURN);
    const chosen = [at(0), at(1), at(2)] as const;
    return { chosen, distance: chosen.reduce((sum, angle, i) => sum + Math.abs(angle - near[3 + i]!), 0) };
  };
  const first = closest(aboutX, aboutY, aboutZ);
  const second = closest(aboutX + Math.PI, Math.PI - aboutY, aboutZ + Math.PI);
  return [...origin, ...(second.distance < first.distance - 1e-9 ? second : first).chosen];
}
