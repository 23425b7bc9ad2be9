import { refuse, toMetres } from '../inputs.ts';
import { History, originOf } from '../naming/history.ts';
import { type Body, soundBody } from '../occt/body.ts';
import { volumeProperties } from '../occt/properties.ts';
import type { Shape } from '../occt/scope.ts';
import type { SplitStep } from '../recipe.ts';
import { dot, minus } from '../vector.ts';
import { cutBy, probeOf } from '../wireframe/surfaces/cutting.ts';
import { facesOf, insideOf } from '../wireframe/surfaces/faces.ts';
import { cutterShape } from '../wireframe/surfaces/surface-context.ts';
import { bodyOf, type StepContext } from './step-context.ts';

const NOT_THROUGH = 'The surface does not cut right through the body.';

export function splitBody(context: StepContext, { id, surface, positive }: SplitStep): Body {
  const { scope, surfaces } = context;
  const body = bodyOf(context);
  const [tool, probe] = [cutterShape(surfaces, surface, body.shape), probeOf(surfaces, surface)];
  const splitter = cutBy(scope, new scope.oc.BRepAlgoAPI_Splitter(), body.shape, tool);
  const cutFaces = facesOf(scope, tool).flatMap((face) => [face, ...scope.items(splitter.Modified(face))]);

  const isPositive = (piece: Shape) => {
    const cuts = facesOf(scope, piece).filter((face) => cutFaces.some((cut) => cut.IsSame(face)));
    if (cuts.some((face) => face.Orientation() === 'TopAbs_INTERNAL')) refuse(NOT_THROUGH);
    // A piece lies behind its own faces.
    const votes = cuts
      .map((face) => insideOf(scope, face))
      .map(({ point, normal }) => dot(normal, probe.foot(point).normal) < 0);
    if (votes.includes(true) && votes.includes(false)) refuse(NOT_THROUGH);
    if (votes.length > 0) return votes[0];
    const centre = toMetres(scope.xyz(volumeProperties(scope, piece).CentreOfMass()));
    const foot = probe.foot(centre);
    return dot(minus(centre, foot.point), foot.normal) > 0;
  };
  const pieces = scope.uses(scope.shape(splitter.Shape()), 'TopAbs_SOLID');
  const kept = pieces.filter((piece) => isPositive(piece) === positive);
  const isCut = pieces.length > scope.uses(body.shape, 'TopAbs_SOLID').length;
  if (!isCut && (kept.length === 0 || kept.length === pieces.length)) refuse(NOT_THROUGH);
  if (kept.length === 0) refuse('It would remove all the material of the body.');

  const history = new History(scope, scope.compound(kept));
  history.inherit(body, (face) => scope.items(splitter.Modified(face)));
  history.name(history.unnamed(), originOf(id, 'cut'));
  return soundBody(scope, history.finish(id), 'The result is not a sound solid; move the surface slightly.');
}
