import { refuse, showLength, signedLength } from '../inputs.ts';
import { derivedOrigins, History } from '../naming/history.ts';
import { resolveFaces } from '../naming/references.ts';
import { Topology } from '../naming/topology.ts';
import { type Body, soundBody } from '../occt/body.ts';
import { combine } from '../occt/boolean.ts';
import { gapBetween, roughVolume } from '../occt/properties.ts';
import type { Scope, Shape } from '../occt/scope.ts';
import type { ShellStep } from '../recipe.ts';

/** The wall between the body's faces and their offsets: outside them when `offset` is positive. */
function wall(scope: Scope, body: Body, feature: string, openings: readonly Shape[], offset: number): Body {
  const thickness = Math.abs(offset);
  const complaint = `A wall of ${showLength(thickness)} does not fit this body; try a thinner one, or shell before rounding.`;
  const maker = scope.own(new scope.oc.BRepOffsetAPI_MakeThickSolid());
  const made = scope.attempt(complaint, () => {
    maker.MakeThickSolidByJoin(
      body.shape,
      scope.list(openings),
      offset,
      1e-6,
      'BRepOffset_Skin',
      false,
      false,
      'GeomAbs_Intersection',
      false,
    );
    return maker.IsDone() ? scope.shape(maker.Shape()) : refuse(complaint);
  });
  if (made.IsNull()) refuse(complaint);
  const shape = roughVolume(scope, made) < 0 ? scope.shape(made.Reversed()) : made;

  const history = new History(scope, shape);
  const kept: Shape[] = [];
  const offsets: Shape[] = [];
  scope.parts(body.shape, 'TopAbs_FACE').all.forEach((face, index) => {
    if (openings.some((opening) => opening.IsSame(face))) return;
    const faces = scope.items(maker.Generated(face));
    const origins = derivedOrigins(body.origins[index] ?? [], feature, offset < 0 ? 'inside' : 'outside');
    if (history.name(faces, ...origins)) offsets.push(...faces);
    kept.push(face);
  });
  history.inherit(body, (face) => (kept.some((other) => other.IsSame(face)) ? [] : scope.items(maker.Modified(face))));
  if (offsets.length === 0) refuse(complaint);
  const result = soundBody(scope, history.finish(feature), complaint);

  // Too thick a wall turns the hollow inside out, which still passes for a solid but comes too close to the far side.
  const corners = scope.compound(scope.parts(scope.compound(offsets), 'TopAbs_VERTEX').all);
  if (gapBetween(scope, corners, scope.compound(kept)).distance < thickness * (1 - 1e-3)) refuse(complaint);
  if (offset < 0 && result.roughVolume >= body.roughVolume) refuse(complaint);
  return result;
}

export function shell(scope: Scope, body: Body, { id, faces, ...step }: ShellStep): Body {
  const inside = signedLength(step.insideThickness, 'inside thickness');
  const outside = signedLength(step.outsideThickness, 'outside thickness');
  if (inside < 0 || outside < 0) refuse('A thickness of the shell is negative.');
  if (inside + outside < 1e-4) refuse('The inside or the outside thickness must be greater than zero.');
  if (scope.uses(body.shape, 'TopAbs_SOLID').length > 1) refuse('The body is in several pieces; a shell needs one.');
  const openings = resolveFaces(new Topology(scope, body), faces);
  if (openings.length === body.origins.length) refuse('Every face is to be removed, so no wall is left.');

  // Without an opening, OpenCascade gives the offset solid instead of the wall.
  const [solid = body.shape] = scope.uses(body.shape, 'TopAbs_SOLID');
  const side = (offset: number) => wall(scope, { ...body, shape: solid }, id, openings, offset);
  if (openings.length === 0)
    return combine(scope, id, 'cut', outside ? side(outside) : body, [inside ? side(-inside) : body]);
  return inside && outside ? combine(scope, id, 'union', side(-inside), [side(outside)]) : side(outside || -inside);
}
