/** Intersections and splits. */
import type { BRepAlgoAPI_Section, BRepAlgoAPI_Splitter } from 'replicad-opencascadejs';
import { type CurveFigure, isCurve, type SurfaceFigure } from '../../exact/figure.ts';
import { MM_PER_METRE, refuse } from '../../inputs.ts';
import { operated } from '../../occt/operation.ts';
import type { Scope, Shape } from '../../occt/scope.ts';
import type { Point3 } from '../../recipe.ts';
import { cross, dot, minus, norm } from '../../vector.ts';
import { Chain } from '../curves/chain.ts';
import { planeProbe } from '../curves/on-surface.ts';
import type { Recipe } from '../recipes.ts';
import type { Probe } from '../sheet.ts';
import { MEETING, SURFACE_FIT } from '../tolerances.ts';
import { spansOf } from './edges.ts';
import { edgeUses, facesOf, groupsOf, insideOf, shellsOf } from './faces.ts';
import { ShapeProbe } from './shape-probe.ts';
import { chainsIn, curveShape, cutterShape, type SurfaceContext } from './surface-context.ts';

/** Runs a section or a splitter. What lies within `fuzz` of each other counts as meeting. */
export function cutBy<T extends BRepAlgoAPI_Section | BRepAlgoAPI_Splitter>(
  scope: Scope,
  builder: T,
  shape: Shape,
  tool: Shape,
  fuzz = 0,
): T {
  builder.SetFuzzyValue(fuzz * MM_PER_METRE);
  const complaint = 'They cannot be cut by each other; look for places where they only just touch.';
  return operated(scope, builder, shape, [tool], complaint);
}

export const probeOf = ({ scope, shapeOf }: SurfaceContext, surface: SurfaceFigure): Probe =>
  surface.kind === 'plane' ? planeProbe(surface.plane) : new ShapeProbe(scope, shapeOf(surface));

/** For a point of a surface and the normal there: how far the cutter is, and the way to its positive side. */
type Side = (point: Point3, normal: Point3) => { offset: Point3; positive: Point3 };

function sideOf(context: SurfaceContext, cutter: CurveFigure | SurfaceFigure): Side {
  if (!isCurve(cutter)) {
    const probe = probeOf(context, cutter);
    return (point) => {
      const foot = probe.foot(point);
      return { offset: minus(point, foot.point), positive: foot.normal };
    };
  }
  return (point, normal) =>
    chainsIn(context, cutter)
      .map((chain) => chain.at(chain.nearest(point)))
      .map((station) => ({ offset: minus(point, station.point), positive: cross(normal, station.tangent) }))
      .reduce((best, next) => (norm(next.offset) < norm(best.offset) ? next : best));
}

export function split(context: SurfaceContext, { of: [surface, cutter], positive }: Recipe<'split'>): Shape[] {
  const { scope } = context;
  const shape = context.shapeOf(surface);
  const [tool, fuzz] = isCurve(cutter)
    ? [curveShape(context, cutter), 2 * SURFACE_FIT]
    : [cutterShape(context, cutter, shape), 0];
  const faces = facesOf(
    scope,
    scope.shape(cutBy(scope, new scope.oc.BRepAlgoAPI_Splitter(), shape, tool, fuzz).Shape()),
  );
  const [side, own] = [sideOf(context, cutter), new ShapeProbe(scope, shape)];

  // A face lies to the left of each of its edges, so each edge on the cutter tells which side its face is on.
  const votes = faces.map((): boolean[] => []);
  const uncut = edgeUses(scope, faces).filter((uses) => {
    const edges = uses.flatMap(({ edge, face }) =>
      spansOf(scope, [edge]).map((span) => ({ chain: new Chain([span]), edge, face })),
    );
    const onCutter = (chain: Chain) =>
      [0.5, 0.13, 0.91].every(
        (share) => norm(side(chain.at(share * chain.length).point, [0, 0, 1]).offset) < 10 * MEETING,
      );
    if (!edges[0] || !onCutter(edges[0].chain)) return true;
    for (const { chain, edge, face } of edges) {
      const { point, tangent } = chain.at(chain.length / 2);
      const { normal } = edges.length > 1 ? new ShapeProbe(scope, faces[face]!).foot(point) : own.foot(point);
      const lean = dot(cross(normal, tangent), side(point, normal).positive);
      if (edge.Orientation() === 'TopAbs_INTERNAL') votes[face]!.push(true, false);
      else if (Math.abs(lean) > 1e-6) votes[face]!.push(lean > 0);
    }
    return false;
  });
  const noun = isCurve(cutter) ? 'curve' : 'surface';
  if (votes.flat().length === 0)
    refuse(
      isCurve(cutter) ? 'The curve does not lie on the surface.' : 'The cutting surface does not cross the surface.',
    );

  const regions = groupsOf(faces.length, uncut);
  const isPositive = (region: number) => {
    const cast = votes.filter((_, face) => regions[face] === region).flat();
    if (cast.includes(true) && cast.includes(false)) refuse(`The ${noun} does not cut right across the surface.`);
    if (cast.length > 0) return cast[0];
    const { point, normal } = insideOf(scope, faces[region]!);
    const { offset, positive: way } = side(point, normal);
    return dot(offset, way) > 0;
  };
  const kept = [...new Set(regions)].filter((region) => isPositive(region) === positive);
  if (kept.length === 0) refuse(`Nothing of the surface lies on that side of the cutting ${noun}.`);
  return shellsOf(
    scope,
    faces.filter((_, face) => kept.includes(regions[face]!)),
  );
}
