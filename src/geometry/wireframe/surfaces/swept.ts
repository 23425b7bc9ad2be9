/** Surfaces that a curve or another surface leaves as it moves. A curve's gets the normal tangent × motion. */
import type { CurveFigure, FreeSurface } from '../../exact/figure.ts';
import { inMillimetres, positiveLength, refuse } from '../../inputs.ts';
import { roughVolume } from '../../occt/properties.ts';
import type { Scope, Shape } from '../../occt/scope.ts';
import { copiedShape } from '../../occt/transform.ts';
import type { Point3 } from '../../recipe.ts';
import { across, cross, dot, minus, norm, ORIGIN, plus, rotated, times, TURN, unit, X, Y, Z } from '../../vector.ts';
import type { Similarity } from '../../exact/free-form.ts';
import { Chain } from '../curves/chain.ts';
import { evenly } from '../curves/interpolate.ts';
import { mappedSpan, movedBy, turnedBy } from '../curves/span.ts';
import type { Recipe } from '../recipes.ts';
import { MEETING } from '../tolerances.ts';
import { wireOf } from './edges.ts';
import { domainsOf, facesOf, flipped, freeEdges, insideOf } from './faces.ts';
import { ShapeProbe } from './shape-probe.ts';
import { chainsIn, type SurfaceContext } from './surface-context.ts';

const movedShape = (scope: Scope, shape: Shape, { origin, axes: [x, y, z] }: Similarity): Shape =>
  copiedShape(scope, shape, { x, y, z, origin: inMillimetres(origin) });

/** The normals move with it, in a mirror too. */
export function moved({ scope, shapeOf }: SurfaceContext, source: FreeSurface, similarity: Similarity): Shape[] {
  return domainsOf(scope, shapeOf(source)).map((shell) => {
    const { point, normal } = insideOf(scope, facesOf(scope, shell)[0]!);
    return turnedTo(
      scope,
      movedShape(scope, shell, similarity),
      movedBy(similarity, point),
      turnedBy(similarity, normal),
    );
  });
}

/** Gives the surface the normal wanted at a point of it. */
export function turnedTo(scope: Scope, shape: Shape, point: Point3, normal: Point3): Shape {
  return dot(new ShapeProbe(scope, shape).foot(point).normal, normal) < 0 ? flipped(scope, shape) : shape;
}

interface Motion {
  /** Takes the source to where the surface starts. */
  readonly start: Similarity;
  readonly velocity: (point: Point3) => Point3;
  readonly sweep: (shape: Shape) => Shape;
  readonly complaint: string;
}

function sweptCurve(scope: Scope, source: Chain, { start, velocity, sweep, complaint }: Motion): Shape[] {
  const chain = new Chain(source.spans.map((span) => mappedSpan(span, start)));
  const samples = chain.spans.map((span) => {
    const piece = new Chain([span]);
    const stations = evenly(0, piece.length, 7)
      .slice(1, -1)
      .map((place) => piece.at(place));
    return stations
      .map(({ point, tangent }) => ({ point, normal: cross(tangent, velocity(point)) }))
      .reduce((best, next) => (norm(next.normal) > norm(best.normal) ? next : best));
  });
  const idle = samples.filter(({ point }) => norm(velocity(point)) < MEETING);
  const useful = samples.filter(({ point, normal }) => norm(normal) > 1e-6 * Math.max(norm(velocity(point)), MEETING));
  if (useful.length === 0 || useful.length + idle.length < samples.length) refuse(complaint);
  const { point, normal } = useful[0]!;
  return domainsOf(scope, turnedTo(scope, sweep(wireOf(scope, chain)), point, normal));
}

/** The faces that bound the swept volume, without those between two of its cells. */
function sweptSkin(scope: Scope, source: Shape, { start, velocity, sweep, complaint }: Motion): Shape[] {
  return domainsOf(scope, movedShape(scope, source, start)).flatMap((shell) => {
    const probe = new ShapeProbe(scope, shell);
    const inside = facesOf(scope, shell).map((face) => insideOf(scope, face));
    const rates = [...inside, ...probe.samples()].map(({ point, normal }) => dot(normal, velocity(point)));
    const most = Math.max(...rates.map(Math.abs));
    if (most < 1e-9 || freeEdges(scope, shell).length === 0) refuse(complaint);
    if (Math.min(...rates) < -1e-6 * most && Math.max(...rates) > 1e-6 * most)
      refuse('The surface would pass through itself as it moves.');
    const cells = scope.uses(sweep(shell), 'TopAbs_SOLID');
    const faces = cells.flatMap((cell) => facesOf(scope, roughVolume(scope, cell) < 0 ? flipped(scope, cell) : cell));
    const outer = faces.filter((face) => faces.filter((other) => other.IsSame(face)).length === 1);
    return domainsOf(scope, scope.compound(outer));
  });
}

function swept(context: SurfaceContext, source: CurveFigure | FreeSurface, motion: Motion): Shape[] {
  if (source.kind === 'surface') return sweptSkin(context.scope, context.shapeOf(source), motion);
  return chainsIn(context, source).flatMap((chain) => sweptCurve(context.scope, chain, motion));
}

export function extrusion(context: SurfaceContext, { of, along, from, to }: Recipe<'extrusion'>): Shape[] {
  const { scope } = context;
  const reach = scope.vector(times(along, positiveLength(Math.abs(to - from), 'sum of the two lengths')));
  return swept(context, of[0], {
    start: { origin: times(along, Math.min(from, to)), axes: [X, Y, Z] },
    velocity: () => along,
    sweep: (shape) => scope.shape(scope.own(new scope.oc.BRepPrimAPI_MakePrism(shape, reach, true, true)).Shape()),
    complaint: 'The profile, or a piece of it, runs along the direction, so it would sweep nothing.',
  });
}

function crossesAxis(chain: Chain, origin: Point3, axis: Point3): boolean {
  const outs = chain.points.map((point) => across(minus(point, origin), axis)).filter((out) => norm(out) > MEETING);
  return outs.some((out, i) => i > 0 && dot(unit(out), unit(outs[i - 1]!)) < -1 + 1e-9);
}

export function revolution(context: SurfaceContext, { of, origin, axis, from, to }: Recipe<'revolution'>): Shape[] {
  const { scope } = context;
  const [angle, [source]] = [Math.abs(to - from), of];
  if (!(angle > 1e-7)) refuse('The two angles add up to nothing.');
  if (angle > TURN + 1e-9) refuse('The two angles add up to more than 360deg.');
  const outline = source.kind === 'surface' ? context.sheets().outline(source, axis).edges : chainsIn(context, source);
  if (outline.some((chain) => crossesAxis(chain, origin, axis))) refuse('The profile crosses the axis.');
  const turn = (vector: Point3) => rotated(vector, axis, Math.min(from, to));
  const about = scope.axis(inMillimetres(origin), axis);
  return swept(context, source, {
    start: { origin: plus(origin, turn(minus(ORIGIN, origin))), axes: [turn(X), turn(Y), turn(Z)] },
    velocity: (point) => cross(axis, minus(point, origin)),
    sweep: (shape) =>
      scope.shape(scope.own(new scope.oc.BRepPrimAPI_MakeRevol(shape, about, Math.min(angle, TURN), true)).Shape()),
    complaint: 'The profile lies on the axis or runs round it, so it would sweep nothing.',
  });
}
