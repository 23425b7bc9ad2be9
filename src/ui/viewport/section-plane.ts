import { Plane, Vector3 } from 'three';
import type { Box3 } from 'three';
import type { Mesh } from '../../geometry/kernel.ts';
import { AXES } from './section-state.ts';
import type { Section } from './section-state.ts';
import { STANDARD_VIEWS } from './views.ts';

/** The plane of the section, while there is one. The materials of the part all hold this one list. */
export const CUTTING: Plane[] = [];

/** Where the cut is along its axis, and how far it can go. */
export function travelOf({ axis, offset }: Section, bounds: Box3) {
  const [min, max] = [bounds.min, bounds.max].map((end) => end.getComponent(AXES.indexOf(axis))) as [number, number];
  return { min, max, at: Math.min(Math.max(offset ?? (min + max) / 2, min), max) };
}

/** Its normal points into what is kept. */
export function planeOf(section: Section, bounds: Box3): Plane {
  const [index, { min, max, at }] = [AXES.indexOf(section.axis), travelOf(section, bounds)];
  const sense = (section.flipped ? 1 : -1) * STANDARD_VIEWS.Isometric[index]!;
  // A hair's breadth off, so that a face which lies in the plane does not flicker.
  return new Plane(new Vector3().setComponent(index, sense), -sense * at - 1e-4 * (max - min));
}

/** The segments along which a plane meets a mesh. */
export function outlineOf({ positions, triangles }: Mesh, plane: Plane): number[] {
  const points: number[] = [];
  const [from, to] = [new Vector3(), new Vector3()];
  for (let start = 0; start < triangles.length; start += 3) {
    for (let side = 0; side < 3; side++) {
      const a = plane.distanceToPoint(from.fromArray(positions, 3 * triangles[start + side]!));
      const b = plane.distanceToPoint(to.fromArray(positions, 3 * triangles[start + ((side + 1) % 3)]!));
      if (a > 0 !== b > 0) points.push(...from.lerp(to, a / (a - b)).toArray());
    }
  }
  return points;
}
