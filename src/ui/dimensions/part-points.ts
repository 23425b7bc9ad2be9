import { Box3, Vector3 } from 'three';
import type { Mesh } from '../../geometry/kernel.ts';
import type { Point3 } from '../../geometry/recipe.ts';

const MOST_FACES = 100;
const POINTS_ON_A_FACE = 24;

const inMetres = (point: Vector3): Point3 => [point.x / 1000, point.y / 1000, point.z / 1000];

/** The corners of the box round the part. */
export function cornersOf(meshes: readonly Mesh[]): Point3[] {
  const { min, max } = meshes.reduce((box, { positions }) => box.union(new Box3().setFromArray(positions)), new Box3());
  if (min.x > max.x) return [];
  return [min.x, max.x].flatMap((x) =>
    [min.y, max.y].flatMap((y) => [min.z, max.z].map((z) => inMetres(new Vector3(x, y, z)))),
  );
}

/** Corners of the triangles of the faces that a feature made, which reach the ends where it can be seen. */
export function surfaceOf(meshes: readonly Mesh[], feature: string): Point3[] {
  return meshes.flatMap(({ faces, triangles, positions }) => {
    const corner = (index: number) => new Vector3().fromArray(positions, 3 * triangles[index]!);
    const own = faces.filter((face) => face.feature === feature).slice(0, MOST_FACES);
    return own.flatMap(({ start, count }) => {
      const length = Math.min(count, POINTS_ON_A_FACE);
      return Array.from({ length }, (_, i) => inMetres(corner(start + Math.floor((i * count) / length))));
    });
  });
}
