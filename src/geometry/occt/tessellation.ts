import { diagonalOf } from './properties.ts';
import type { Scope, Shape } from './scope.ts';

/** How far a facet may stray from the surface, in millimetres and in radians. */
export interface Deflection {
  readonly chord: number;
  readonly angle: number;
}

/** The chord is a share of the shape's diagonal. */
const FINENESS = { screen: { share: 1e-3, angle: 0.3 }, file: { share: 1e-4, angle: 0.1 } };

export type Purpose = keyof typeof FINENESS;

export function deflectionFor(scope: Scope, shape: Shape, purpose: Purpose): Deflection {
  const { share, angle } = FINENESS[purpose];
  return { chord: diagonalOf(scope, shape) * share, angle };
}

/** The triangles of a face or the points of an edge, with the hash code of its shape. */
export interface Run {
  readonly start: number;
  readonly count: number;
  readonly hash: number;
}

function runsOf(groups: Int32Array): Run[] {
  return Array.from({ length: groups.length / 3 }, (_, index) => {
    const [start = 0, count = 0, hash = 0] = groups.subarray(3 * index, 3 * index + 3);
    return { start, count, hash };
  });
}

/** Triangles for the faces, and two points for each line segment of the edges. The buffers are the caller's own. */
export function tessellate(scope: Scope, shape: Shape, { chord, angle }: Deflection) {
  const { oc } = scope;
  try {
    const faces = scope.own(oc.ReplicadMeshExtractor.extract(shape, chord, angle, false));
    const edges = scope.own(oc.ReplicadEdgeMeshExtractor.extract(shape, chord, angle));
    const { buffer } = oc.wasmMemory;
    const floats = (address: number, size: number) => new Float32Array(buffer, address >>> 0, size).slice();
    return {
      positions: floats(faces.getVerticesPtr(), faces.getVerticesSize()),
      normals: floats(faces.getNormalsPtr(), faces.getNormalsSize()),
      triangles: new Uint32Array(buffer, faces.getTrianglesPtr() >>> 0, faces.getTrianglesSize()).slice(),
      edgePoints: floats(edges.getLinesPtr(), edges.getLinesSize()),
      faceRuns: runsOf(new Int32Array(buffer, faces.getFaceGroupsPtr() >>> 0, faces.getFaceGroupsSize())),
      edgeRuns: runsOf(new Int32Array(buffer, edges.getEdgeGroupsPtr() >>> 0, edges.getEdgeGroupsSize())),
    };
  } finally {
    // Leaked builders keep faces alive, and would keep their triangles with them.
    oc.BRepTools.Clean(shape, true);
  }
}
