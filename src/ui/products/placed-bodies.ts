import { useMemo } from 'react';
import { Matrix4 } from 'three';
import type { Assembly, Instance } from '../../worker/products/assembly.ts';
import { useView } from '../engine/use-view.ts';
import { useBodies } from '../viewport/use-bodies.ts';
import type { Body } from '../viewport/use-bodies.ts';
import { usePlace } from './in-place.ts';
import { usePoses } from './instance-state.ts';

const NONE: readonly never[] = [];

/** In millimetres. */
export function matrixFrom([a, b, c, d, e, f, g, h, i, x, y, z]: readonly number[]): Matrix4 {
  return new Matrix4().fromArray([a!, b!, c!, 0, d!, e!, f!, 0, g!, h!, i!, 0, x! * 1000, y! * 1000, z! * 1000, 1]);
}

const outermostOf = (id: string) => id.split('\\', 1)[0]!;
export const liesIn = (inner: string, outer: string) => inner === outer || inner.startsWith(`${outer}\\`);

function posed({ id, matrix, outerMatrix }: Instance, poses: ReadonlyMap<string, readonly number[]>): Matrix4 {
  const pose = poses.get(outermostOf(id));
  if (!pose || !outerMatrix) return matrixFrom(pose ?? matrix);
  return matrixFrom(pose).multiply(matrixFrom(outerMatrix).invert()).multiply(matrixFrom(matrix));
}

/** One for each body of each instance. Those of one part share their meshes. */
export function placeBodies(
  bodies: readonly Body[],
  instances: readonly Instance[],
  poses: Readonly<Record<string, readonly number[]>> = {},
): Body[] {
  const byId = new Map(Object.entries(poses));
  const ofPart = new Map<number | undefined, Body[]>();
  for (const body of bodies) ofPart.set(body.part, [...(ofPart.get(body.part) ?? []), body]);
  return instances.flatMap((instance) => {
    const matrix = posed(instance, byId);
    return (instance.part === undefined ? NONE : (ofPart.get(instance.part) ?? NONE)).map((body) => ({
      ...body,
      id: `${instance.id}\\${body.id}`,
      path: `${instance.path}\\${body.path}`,
      placed: { instance, matrix, shared: body.id },
    }));
  });
}

/** `resting` is where the document has them, and `moving` where a drag or a replay shows them. */
export function usePlacedBodies(bodies: readonly Body[], assembly: Assembly | undefined) {
  const poses = usePoses((state) => state.poses);
  const resting = useMemo(() => (assembly ? placeBodies(bodies, assembly.instances) : NONE), [bodies, assembly]);
  const moving = useMemo(
    () => (assembly && poses ? placeBodies(bodies, assembly.instances, poses) : resting),
    [bodies, assembly, poses, resting],
  );
  return { resting, moving };
}

/** While a part is edited in place: the rest of its product, in the part's own axes. */
export function useSurroundings(): readonly Body[] {
  const place = usePlace();
  const args = place && { product: place.product };
  const [scene, assembly] = [useView('scene', args), useView('assembly', args)];
  const matrix = useView('poseOf', place && { product: place.product, id: place.id });
  const bodies = useBodies(place && scene?.key, place?.product);
  return useMemo(() => {
    if (!place || !assembly || !matrix) return NONE;
    const others = assembly.instances.filter(({ id }) => !liesIn(id, place.id));
    const back = matrixFrom(matrix).invert();
    return placeBodies(bodies, others).map((body) => ({
      ...body,
      placed: { ...body.placed!, matrix: back.clone().multiply(body.placed!.matrix) },
    }));
  }, [place, assembly, matrix, bodies]);
}
