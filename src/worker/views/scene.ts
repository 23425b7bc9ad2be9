import { transfer } from 'comlink';
import { bodiesOf } from '../../design/body/body.ts';
import type { KernelState, Mesh } from '../../geometry/kernel.ts';
import type { Session } from '../../workspace/session.ts';
import { buildBodies, featuresOf, onceKernelIsLoaded } from '../solids.ts';
import { referenceTo } from '../summaries/node-reference.ts';
import type { NodeReference } from '../summaries/node-reference.ts';

/** How the faces of one feature are drawn, where that is not the usual way. */
export interface Finish {
  readonly feature: string;
  readonly colour?: string;
  readonly hidden: boolean;
}

export interface Scene {
  /** Changes whenever a solid does. Absent while the kernel loads. */
  readonly key?: string;
  /** Why there is nothing to draw. */
  readonly blank?: 'empty' | 'hidden';
  readonly finishes: readonly Finish[];
  readonly failures: readonly { readonly node: NodeReference; readonly message: string }[];
}

export interface BodyMesh {
  readonly id: string;
  readonly path: string;
  /** Absent when nothing of the body could be built. */
  readonly key?: string;
  /** Absent when the page has it already. */
  readonly mesh?: Mesh;
  readonly failed: boolean;
}

export function kernel({ kernelLoader }: Session): KernelState {
  return kernelLoader.state;
}

export function scene(session: Session): Scene | undefined {
  const { activeDocument: document } = session;
  if (!document) return undefined;
  const builds = onceKernelIsLoaded(session, () => buildBodies(session, document));
  const drawn = builds?.filter(({ solid, failure }) => solid ?? failure);
  const shown = drawn?.filter(({ body }) => body.shown);
  return {
    key: shown?.map(({ body, solid, failure }) => `${body.id} ${body.path} ${solid?.key} ${!failure}`).join(),
    blank: drawn?.length === 0 ? 'empty' : shown?.length === 0 ? 'hidden' : undefined,
    finishes: bodiesOf(document)
      .flatMap((body) =>
        featuresOf(body).map(({ id, colour, shown }) => ({
          feature: id,
          colour: colour ?? body.colour,
          hidden: !shown,
        })),
      )
      .filter(({ colour, hidden }) => colour !== undefined || hidden),
    failures: (builds ?? []).flatMap(({ failure }) =>
      failure ? { node: referenceTo(failure.culprit), message: failure.message } : [],
    ),
  };
}

/** For queries only: the buffers are handed over, not copied. */
export function meshes(session: Session, { known }: { known: readonly string[] }): BodyMesh[] {
  const { activeDocument: document } = session;
  const bodies = (document ? buildBodies(session, document) : [])
    .filter(({ body }) => body.shown)
    .map(({ body, solid, failure }) => ({
      id: body.id,
      path: body.path,
      key: solid?.key,
      mesh: solid && !known.includes(solid.key) ? solid.mesh() : undefined,
      failed: failure !== undefined,
    }));
  const arrays = bodies.flatMap(({ mesh }) =>
    mesh ? [mesh.positions, mesh.normals, mesh.triangles, mesh.edgePoints] : [],
  );
  return transfer(bodies, [...new Set(arrays.map(({ buffer }) => buffer))]);
}
