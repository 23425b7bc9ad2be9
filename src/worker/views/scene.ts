import { transfer } from 'comlink';
import { bodiesOf } from '../../design/body/body.ts';
import { componentsOf } from '../../design/product/component.ts';
import type { Document } from '../../model/document.ts';
import { withContents } from '../../model/linked-documents.ts';
import type { KernelState, Mesh } from '../../geometry/kernel.ts';
import type { Session } from '../../workspace/session.ts';
import { documentOf } from '../lookup.ts';
import { drawnParts } from '../products/assembly.ts';
import { buildBodies, onceKernelIsLoaded } from '../solids.ts';
import { referenceTo } from '../summaries/node-reference.ts';
import type { NodeReference } from '../summaries/node-reference.ts';
import { finishesOf } from './finishes.ts';
import type { Finish } from './finishes.ts';

export type { Finish };

export interface Scene {
  /** Changes whenever a solid does. Absent while the kernel loads. */
  readonly key?: string;
  /** Why there is nothing to draw. */
  readonly blank?: 'empty' | 'hidden';
  /** Whether there is one to draw, if only the last that could be built. */
  readonly hasSolid?: boolean;
  readonly finishes: readonly Finish[];
  /** Only a product has this: one component for each file that it lacks. */
  readonly missing?: readonly { readonly node: NodeReference; readonly file: string }[];
  readonly failures: readonly { readonly node: NodeReference; readonly message: string }[];
}

export interface BodyMesh {
  readonly id: string;
  readonly path: string;
  /** In a product, the id of its part's document. */
  readonly part?: number;
  /** Absent when nothing of the body could be built. */
  readonly key?: string;
  /** Absent when the page has it already. */
  readonly mesh?: Mesh;
  readonly failed: boolean;
}

export function kernel({ kernelLoader }: Session): KernelState {
  return kernelLoader.state;
}

function buildsOf(session: Session, document: Document) {
  const parts = document.documentKind === 'product' ? drawnParts(document) : [document];
  return parts.flatMap((part) => buildBodies(session, part));
}

function missingIn(product: Document): Scene['missing'] {
  const lost = withContents(product)
    .flatMap(componentsOf)
    .filter(({ linked }) => !linked);
  const files = new Map(lost.toReversed().map((component) => [component.destination.file, component]));
  return [...files].reverse().map(([file, component]) => ({ node: referenceTo(component), file }));
}

/** Of the active document, or of the product around it. */
export function scene(session: Session, { product }: { product?: number }): Scene | undefined {
  const document = documentOf(session, product);
  if (!document) return undefined;
  const builds = onceKernelIsLoaded(session, () => buildsOf(session, document));
  const drawn = builds?.filter(({ solid, failure }) => solid ?? failure);
  const shown = drawn?.filter(({ body }) => body.shown);
  return {
    key: shown
      ?.map(({ body, solid, failure }) => `${body.document.serial} ${body.id} ${body.path} ${solid?.key} ${!failure}`)
      .join(),
    blank: drawn?.length === 0 ? 'empty' : shown?.length === 0 ? 'hidden' : undefined,
    hasSolid: shown?.some(({ solid }) => solid),
    finishes: finishesOf(bodiesOf(document)),
    missing: document.documentKind === 'product' ? missingIn(document) : undefined,
    failures: (builds ?? []).flatMap(({ failure }) =>
      failure ? { node: referenceTo(failure.culprit), message: failure.message } : [],
    ),
  };
}

/** For queries only: the buffers are handed over, not copied. */
export function meshes(
  session: Session,
  { known, product }: { known: readonly string[]; product?: number },
): BodyMesh[] {
  const document = documentOf(session, product);
  const bodies = (document ? buildsOf(session, document) : [])
    .filter(({ body }) => body.shown)
    .map(({ body, solid, failure }) => ({
      id: body.document === document ? body.id : `${body.document.serial} ${body.id}`,
      path: body.path,
      part: body.document === document ? undefined : body.document.serial,
      key: solid?.key,
      mesh: solid && !known.includes(solid.key) ? solid.mesh() : undefined,
      failed: failure !== undefined,
    }));
  const arrays = bodies.flatMap(({ mesh }) =>
    mesh ? [mesh.positions, mesh.normals, mesh.triangles, mesh.edgePoints] : [],
  );
  return transfer(bodies, [...new Set(arrays.map(({ buffer }) => buffer))]);
}
