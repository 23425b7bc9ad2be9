/** Where free surfaces and solids meet other figures, come nearest to them, and reach furthest. */
import { type CurveFigure, type FreeSurface, pointsOf, type SurfaceFigure } from '../../exact/figure.ts';
import type { Body } from '../../exact/free-form.ts';
import { inMillimetres, MM_PER_METRE, refuse, toMetres } from '../../inputs.ts';
import type { Solid } from '../../kernel.ts';
import { extentOf, gapBetween, vertexPoint } from '../../occt/properties.ts';
import type { Shape } from '../../occt/scope.ts';
import type { Point3 } from '../../recipe.ts';
import { cross, dot, squareTo, times } from '../../vector.ts';
import { Chain } from '../curves/chain.ts';
import { distinctPoints } from '../curves/crossings.ts';
import { linked } from '../curves/linked.ts';
import { reversedSpan } from '../curves/span.ts';
import { SURFACE_FIT } from '../tolerances.ts';
import { cutBy, probeOf } from './cutting.ts';
import { spansOf } from './edges.ts';
import { facesOf, planeThrough } from './faces.ts';
import { planeSection } from './plane-section.ts';
import { curveShape, cutterShape, type SurfaceContext } from './surface-context.ts';

/** Each runs along the second normal × the first, whatever way the kernel found it. */
function directed(
  context: SurfaceContext,
  chains: readonly Chain[],
  first: SurfaceFigure,
  second: SurfaceFigure,
): Chain[] {
  const [a, b] = [probeOf(context, first), probeOf(context, second)];
  return chains.map((chain) => {
    const { point, tangent } = chain.at(chain.length * 0.37);
    return dot(tangent, cross(b.foot(point).normal, a.foot(point).normal)) < 0 ? chain.reversed() : chain;
  });
}

export function sectionOf(context: SurfaceContext, first: SurfaceFigure, second: SurfaceFigure): Chain[] {
  const { scope } = context;
  const [free, other] = first.kind === 'surface' ? [first, second] : [second, first];
  const shape = free.kind === 'surface' ? context.shapeOf(free) : refuse('Two planes meet in a line.');
  const across = other.kind === 'plane' && planeSection(scope, shape, other.plane);
  if (across) return linked(free === first ? across : across.map(reversedSpan));
  const builder = new scope.oc.BRepAlgoAPI_Section();
  builder.Approximation(true);
  const met = scope.shape(cutBy(scope, builder, shape, cutterShape(context, other, shape)).Shape());
  const chains = linked(spansOf(scope, scope.parts(met, 'TopAbs_EDGE').all));
  if (chains.length === 0)
    refuse(
      scope.uses(met, 'TopAbs_VERTEX').length > 0
        ? 'The surfaces touch only at a point.'
        : 'The intersection is empty: the surfaces do not meet.',
    );
  return directed(context, chains, first, second);
}

export function separationOf(context: SurfaceContext, first: Exclude<Body, { kind: 'plane' }>, second: Body) {
  const { scope } = context;
  const shapeOf = (body: typeof first): Shape => {
    if (body.kind === 'solid') return context.bodyOf(body.solid.steps).shape;
    if (body.kind === 'surface') return context.shapeOf(body);
    if (body.kind !== 'point' && body.kind !== 'points') return curveShape(context, body);
    return scope.compound(pointsOf(body).map((point) => scope.vertex(inMillimetres(point))));
  };
  const shape = shapeOf(first);
  const { distance, from, to } = gapBetween(
    scope,
    shape,
    second.kind === 'plane' ? planeThrough(scope, second.plane, shape) : shapeOf(second),
  );
  return { distance: distance / MM_PER_METRE, from: toMetres(from), to: toMetres(to) };
}

export function piercingsOf(context: SurfaceContext, curve: CurveFigure, surface: FreeSurface): Point3[] {
  const { scope } = context;
  const builder = cutBy(
    scope,
    new scope.oc.BRepAlgoAPI_Section(),
    curveShape(context, curve),
    context.shapeOf(surface),
    SURFACE_FIT,
  );
  const met = scope.shape(builder.Shape());
  if (scope.uses(met, 'TopAbs_EDGE').length > 0)
    refuse('The curve runs along the surface, so they have no single point in common.');
  return distinctPoints(scope.uses(met, 'TopAbs_VERTEX').map((vertex) => toMetres(vertexPoint(scope, vertex))));
}

export function outlineOf(context: SurfaceContext, body: FreeSurface | Solid, along: Point3) {
  const { scope } = context;
  const shape = 'recipe' in body ? context.shapeOf(body) : context.bodyOf(body.steps).shape;
  const { min, max } = extentOf(scope, shape, along);
  const h = squareTo(along);
  const beyond = { origin: times(along, (2 * max - min + 1) / MM_PER_METRE), h, v: cross(along, h) };
  const lid = planeThrough(scope, beyond, shape);
  return {
    edges: spansOf(scope, scope.parts(shape, 'TopAbs_EDGE').all).map((span) => new Chain([span])),
    summits: facesOf(scope, shape)
      .filter((face) => extentOf(scope, face, along).max > max - 1e-3)
      .map((face) => toMetres(gapBetween(scope, face, lid).from)),
  };
}
