import { refuse } from '../inputs.ts';
import type { Mesh, MeshGroup } from '../kernel.ts';
import { Topology } from '../naming/topology.ts';
import type { Body } from './body.ts';
import type { Scope } from './scope.ts';
import { deflectionFor, type Purpose, type Run, tessellate } from './tessellation.ts';
import { withTwinsShared } from './twins.ts';

/** Puts the pieces of each edge together, and leaves seams out. */
function namedEdges(scope: Scope, topology: Topology, lines: Float32Array, runs: readonly Run[]) {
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

/** A tessellation in which each face, edge and vertex has its name. `history` lists the ids of the steps. */
export function meshOf(scope: Scope, body: Body, purpose: Purpose, history?: readonly string[]): Mesh {
  const shape = withTwinsShared(scope, body.shape, body.twins);
  const topology = new Topology(scope, { shape, origins: body.origins }, history);
  const { faceRuns, edgeRuns, edgePoints, ...surface } = tessellate(scope, shape, deflectionFor(scope, shape, purpose));
  const faces = topology.faces().all.map((face, index): MeshGroup => {
    const run = faceRuns[index] ?? refuse('A face of the body could not be divided into triangles.');
    return { name: topology.faces().nameOf(face), feature: face.feature, start: run.start, count: run.count };
  });
  const vertices = topology.vertices().all.map((vertex) => ({
    name: topology.vertices().nameOf(vertex),
    feature: vertex.feature,
    position: vertex.centre(),
  }));
  return { ...surface, faces, ...namedEdges(scope, topology, edgePoints, edgeRuns), vertices };
}
