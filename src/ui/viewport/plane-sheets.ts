import { Matrix4, Vector3 } from 'three';
import type { Box3 } from 'three';

const [X, Y, Z] = [new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1)];
const EMPTY_REACH = 50;

/** `frame` takes H, V and the normal to the part's axes. */
export const BASE_PLANES = [
  { path: 'xy plane', frame: new Matrix4().makeBasis(X, Y, Z) },
  { path: 'yz plane', frame: new Matrix4().makeBasis(Y, Z, X) },
  { path: 'zx plane', frame: new Matrix4().makeBasis(Z, X, Y) },
] as const;

/** The box that the sheets of the planes span. They stand out beyond the part, where they can be clicked. */
export function sheetBounds(part: Box3): Box3 {
  const bounds = part.clone().expandByPoint(new Vector3());
  return bounds.expandByScalar(part.isEmpty() ? EMPTY_REACH : 0.14 * bounds.getSize(new Vector3()).length());
}

/** The sheet of a plane, in its own H and V. */
export const sheetIn = (frame: Matrix4, bounds: Box3) => bounds.clone().applyMatrix4(frame.clone().invert());
