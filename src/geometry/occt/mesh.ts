import { refuse } from '../inputs.ts';
import type { Mesh, MeshGroup } from '../kernel.ts';
import type { Topology } from '../naming/topology.ts';
import { minus, norm } from '../vector.ts';
import { boundsOf } from './properties.ts';
import type { Scope, Shape } from './scope.ts';

/** How far a facet may stray from the surface, as a share of the body's diagonal, and in radians. */
const FINENESS = { screen: { share: 1e-3, angle: 0.3 }, file: { share: 1e-4, angle: 0.1 } };

interface Deflection {
  readonly chord: number;
  readonly angle: number;
}

/** The extractors describe each face or edge by a start, a count and the hash code of its shape. */
function runsOf(groups: Int32Array): { start: number; count: number; hash: number }[] {
  return Array.from({ length: groups.length / 3 }, (_, index) => {
    const [start = 0, count = 0, hash = 0] = groups.subarray(3 * index, 3 * index + 3);
    return { start, count, hash };
  });
}

function meshFaces(scope: Scope, shape: Shape, topology: Topology, { chord, angle }: Deflection) {
  const data = scope.own(scope.oc.ReplicadMeshExtractor.extract(shape, chord, angle, false));
  const { buffer } = scope.oc.wasmMemory;
  const runs = runsOf(new Int32Array(buffer, data.getFaceGroupsPtr() >>> 0, data.getFaceGroupsSize()));
  const positions = new Float32Array(buffer, data.getVerticesPtr() >>> 0, data.getVerticesSize()).slice();
  const normals = new Float32Array(buffer, data.getNormalsPtr() >>> 0, data.getNormalsSize()).slice();
  const triangles = new Uint32Array(buffer, data.getTrianglesPtr() >>> 0, data.getTrianglesSize()).slice();
  const faces = topology.faces().all.map((face, index): MeshGroup => {
    const run = runs[index] ?? refuse('A face of the body could not be divided into triangles.');
    return { name: topology.faces().nameOf(face), feature: face.feature, start: run.start, count: run.count };
  });
  return { positions, normals, triangles, faces };
}

function meshEdges(scope: Scope, shape: Shape, topology: Topology, { chord, angle }: Deflection) {
  const { oc } = scope;
  const data = scope.own(oc.ReplicadEdgeMeshExtractor.extract(shape, chord, angle));
  const { buffer } = oc.wasmMemory;
  const lines = new Float32Array(buffer, data.getLinesPtr() >>> 0, data.getLinesSize()).slice();
  const runs = runsOf(new Int32Array(buffer, data.getEdgeGroupsPtr() >>> 0, data.getEdgeGroupsSize()));
  const runByHash = new Map(runs.map((run) => [run.hash, run]));
  const points = new Float32Array(lines.length);
  let written = 0;
  const edges = topology.edges().all.map((edge): MeshGroup => {
    const start = written;
    for (const piece of edge.shapes) {
      const run = runByHash.get(scope.hash(piece));
      if (!run) continue;
      runByHash.delete(run.hash);
      points.set(lines.subarray(3 * run.start, 3 * (run.start + run.count)), 3 * written);
      written += run.count;
    }
    return { name: topology.edges().nameOf(edge), feature: edge.feature, start, count: written - start };
  });
  return { edgePoints: points.slice(0, 3 * written), edges };
}

export function meshOf(scope: Scope, shape: Shape, topology: Topology, purpose: keyof typeof FINENESS): Mesh {
  const { min, max } = boundsOf(scope, shape, 'loose');
  const { share, angle } = FINENESS[purpose];
  const deflection = { chord: norm(minus(max, min)) * share, angle };
  const corners = topology.vertices();
  const vertices = corners.all.map((one) => ({
    name: corners.nameOf(one),
    feature: one.feature,
    position: one.centre(),
  }));
  try {
    return {
      ...meshFaces(scope, shape, topology, deflection),
      ...meshEdges(scope, shape, topology, deflection),
      vertices,
    };
  } finally {
    // Leaked builders keep faces alive, and would keep their triangles with them.
    scope.oc.BRepTools.Clean(shape, true);
  }
}
