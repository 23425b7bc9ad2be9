import { MM_PER_METRE, positiveLength, refuse, showLength } from '../inputs.ts';
import { History, originOf } from '../naming/history.ts';
import { resolve, resolveFaces } from '../naming/references.ts';
import { Topology } from '../naming/topology.ts';
import { type Body, soundBody } from '../occt/body.ts';
import { combine } from '../occt/boolean.ts';
import { gapBetween, roughVolume } from '../occt/properties.ts';
import type { Scope, Shape } from '../occt/scope.ts';
import { flatFace } from '../occt/surface.ts';
import type { ThicknessStep } from '../recipe.ts';
import { times } from '../vector.ts';

/** The solid between a face and its offset, and that offset. */
function layerOn(scope: Scope, face: Shape, offset: number): { shape: Shape; top: Shape[] } {
  const flat = flatFace(scope, face);
  if (flat) {
    const prism = scope.own(
      new scope.oc.BRepPrimAPI_MakePrism(face, scope.vector(times(flat.normal, offset)), true, true),
    );
    return { shape: scope.shape(prism.Shape()), top: [scope.shape(prism.LastShape())] };
  }
  const maker = scope.own(new scope.oc.BRepOffsetAPI_MakeThickSolid());
  maker.MakeThickSolidBySimple(face, offset);
  const made = scope.shape(maker.Shape());
  const clear = (other: Shape) => gapBetween(scope, face, other).distance > Math.abs(offset) * (1 - 1e-3);
  return {
    shape: roughVolume(scope, made) < 0 ? scope.shape(made.Reversed()) : made,
    top: scope.uses(made, 'TopAbs_FACE').filter(clear),
  };
}

function moveFace(scope: Scope, body: Body, feature: string, name: string, offset: number): Body {
  const complaint = `The face ${name} cannot be moved by ${showLength(offset)}; try a smaller thickness.`;
  const faces = scope.parts(body.shape, 'TopAbs_FACE');
  const layers = resolveFaces(new Topology(scope, body), [name]).map((face) => {
    const { shape, top } = scope.attempt(complaint, () => layerOn(scope, face, offset));
    const history = new History(scope, shape);
    if (!history.name(top, originOf(feature, `offset(${name})`))) refuse(complaint);
    // What stood on the face follows it.
    history.name(top, ...(body.origins[faces.indexOf(face)] ?? []));
    return soundBody(scope, history.finish(feature), complaint);
  });
  return combine(scope, feature, offset > 0 ? 'union' : 'cut', body, layers);
}

export function thicken(scope: Scope, body: Body, { id, faces, thickness }: ThicknessStep): Body {
  if (faces.length === 0) refuse('The thickness has no face; pick one.');
  positiveLength(Math.abs(thickness), 'size of the thickness');
  const all = new Topology(scope, body).faces();
  const names = new Map(faces.map((name) => [resolve(all, 'face', name)[0], name])).values();
  // One at a time, so that each layer also covers the rim of those before it and fills the corner.
  return [...names].reduce((grown, name) => moveFace(scope, grown, id, name, thickness * MM_PER_METRE), body);
}
