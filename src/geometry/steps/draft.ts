import { angleBetween, direction, refuse } from '../inputs.ts';
import { History } from '../naming/history.ts';
import { resolveFaces, resolvePlane } from '../naming/references.ts';
import { Topology } from '../naming/topology.ts';
import { type Body, soundBody } from '../occt/body.ts';
import type { Scope } from '../occt/scope.ts';
import { cutsThrough } from '../occt/self-intersection.ts';
import { sampleFace } from '../occt/surface.ts';
import type { DraftStep } from '../recipe.ts';
import { dot, times } from '../vector.ts';

const TOO_STEEP = 'At this angle the faces would cross or vanish; try a smaller one.';
const UNSUITABLE = 'A face cannot be drafted this way; pick flat or round faces that run along the pulling direction.';

export function draft(scope: Scope, body: Body, step: DraftStep): Body {
  if (step.faces.length === 0) refuse('The draft has no face; pick one.');
  const angle = angleBetween(step.angle, -90, 90, 'draft angle');
  const topology = new Topology(scope, body);
  const faces = resolveFaces(topology, step.faces);
  const { point, normal } = resolvePlane(scope, topology, step.neutral);
  const pull = direction(step.pull ?? times(normal, 'face' in step.neutral ? -1 : 1), 'pulling direction');

  const maker = scope.own(new scope.oc.BRepOffsetAPI_DraftAngle(body.shape), (owned) => owned.Clear());
  for (const face of faces) {
    scope.attempt(UNSUITABLE, () =>
      maker.Add(scope.face(face), scope.direction(pull), angle, scope.plane(point, normal), true),
    );
    if (!maker.AddDone()) refuse(UNSUITABLE);
  }
  const shape = scope.attempt(TOO_STEEP, () => {
    maker.Build();
    return maker.IsDone() ? scope.shape(maker.Shape()) : refuse(TOO_STEEP);
  });
  const tiltedFaces = faces.map((face) => scope.shape(maker.ModifiedShape(face)));
  for (const tilted of tiltedFaces) {
    const lean = (v: number) => dot(sampleFace(scope, tilted, 0.5, v).normal, pull);
    // A face that OpenCascade cannot tilt is left as it was, without a word.
    if (!(Math.abs(Math.abs(lean(0.5)) - Math.abs(Math.sin(angle))) < 1e-6)) refuse(UNSUITABLE);
    // A cone that runs on through its tip is inside out from there.
    if (Math.abs(lean(1e-6) - lean(1 - 1e-6)) > 1e-6) refuse(TOO_STEEP);
  }
  const history = new History(scope, shape);
  history.inherit(body, (face) => [scope.shape(maker.ModifiedShape(face))]);
  const result = soundBody(scope, history.finish(step.id), TOO_STEEP);
  return cutsThrough(scope, shape, tiltedFaces) ? refuse(TOO_STEEP) : result;
}
