import type { Mesh } from '../kernel.ts';
import type { Point3 } from '../recipe.ts';
import { cross, minus, norm, unit } from '../vector.ts';

const HEADER_BYTES = 80;
const FACET_BYTES = 50;

function* facetsOf({ positions, triangles }: Mesh): Generator<number[]> {
  const corner = (entry: number): Point3 => {
    const start = 3 * (triangles[entry] ?? 0);
    const [x = 0, y = 0, z = 0] = positions.subarray(start, start + 3);
    return [x, y, z];
  };
  for (let entry = 0; entry < triangles.length; entry += 3) {
    const [a, b, c] = [corner(entry), corner(entry + 1), corner(entry + 2)];
    const normal = cross(minus(b, a), minus(c, a));
    // The poles of a sphere have facets without area, which slicers report as faults.
    if (norm(normal) > 0) yield [...unit(normal), ...a, ...b, ...c];
  }
}

export function writeStl(meshes: readonly Mesh[]): Uint8Array {
  const most = meshes.reduce((sum, { triangles }) => sum + triangles.length / 3, 0);
  const bytes = new Uint8Array(HEADER_BYTES + 4 + most * FACET_BYTES);
  const view = new DataView(bytes.buffer);
  bytes.set(new TextEncoder().encode('Knurl binary STL, in millimetres'));
  let count = 0;
  const end = () => HEADER_BYTES + 4 + count * FACET_BYTES;
  for (const mesh of meshes) {
    for (const facet of facetsOf(mesh)) {
      facet.forEach((value, index) => view.setFloat32(end() + 4 * index, value, true));
      count++;
    }
  }
  view.setUint32(HEADER_BYTES, count, true);
  return bytes.slice(0, end());
}
