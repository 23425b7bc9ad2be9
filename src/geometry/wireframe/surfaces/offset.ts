import { MM_PER_METRE, refuse, showLength, signedLength } from '../../inputs.ts';
import type { Scope, Shape } from '../../occt/scope.ts';
import { copiedShape } from '../../occt/transform.ts';
import { IDENTITY } from '../../pose.ts';
import { minus, norm, plus, times } from '../../vector.ts';
import { MEETING } from '../tolerances.ts';
import { domainsOf, facesOf, facing } from './faces.ts';
import { mitredOffset } from './mitred-offset.ts';
import { ShapeProbe } from './shape-probe.ts';

const tooGreat = (distance: number): string =>
  `The surface cannot be offset by ${showLength(Math.abs(distance) * MM_PER_METRE)} to that side: it bends more tightly than that, or faces would vanish.`;

/** Along the normals of one shell. Faces that meet at an angle are extended or cut back until they meet again. */
export function offsetShell(scope: Scope, shell: Shape, distance: number): Shape {
  if (Math.abs(distance) < MEETING / 10) return shell;
  const complaint = tooGreat(distance);
  const source = new ShapeProbe(scope, shell);
  if (source.folds(distance)) refuse(complaint);
  const maker = scope.own(new scope.oc.BRepOffsetAPI_MakeOffsetShape());
  const made = scope.attempt(complaint, () => {
    // The kernel works on the edges that it is given, so it gets a copy.
    const copy = copiedShape(scope, shell, IDENTITY);
    maker.PerformByJoin(
      copy,
      signedLength(distance, 'offset'),
      1e-6,
      'BRepOffset_Skin',
      false,
      false,
      'GeomAbs_Intersection',
      false,
    );
    return maker.IsDone() ? scope.shape(maker.Shape()) : refuse(complaint);
  });
  const shells = made.IsNull() ? [] : domainsOf(scope, made);
  const [result, ...others] = (shells.length > 1 && mitredOffset(scope, shell, distance)) || shells;
  if (!result || others.length > 0 || facesOf(scope, result).length < facesOf(scope, shell).length) refuse(complaint);
  const feet = new ShapeProbe(scope, result).samples().map(({ point }) => ({ point, foot: source.foot(point) }));
  const clear = feet.every(({ point, foot }) => norm(minus(point, foot.point)) > Math.abs(distance) - MEETING);
  const placed = feet.some(
    ({ point, foot }) => norm(minus(point, plus(foot.point, times(foot.normal, distance)))) < MEETING,
  );
  if (!clear || !placed) refuse(complaint);
  return facing(scope, result, ({ point }) => times(minus(point, source.foot(point).point), distance));
}
