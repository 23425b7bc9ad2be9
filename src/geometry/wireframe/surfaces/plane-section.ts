/** The common case of a plane right across a loft, which this does many times faster than the kernel. */
import type { Geom_BSplineSurface } from 'replicad-opencascadejs';
import { toMetres } from '../../inputs.ts';
import type { Scope, Shape } from '../../occt/scope.ts';
import { surfaceOf } from '../../occt/surface.ts';
import type { Point3, SketchPlane } from '../../recipe.ts';
import { dot, minus, normalOf } from '../../vector.ts';
import { fit } from '../curves/interpolate.ts';
import { evaluateNurbs } from '../curves/nurbs.ts';
import { seedsAmong } from '../curves/on-surface.ts';
import { rootBetween } from '../curves/root-between.ts';
import { reversedSpan, type Span } from '../curves/span.ts';
import { CURVE_FIT, MEETING } from '../tolerances.ts';
import { numbered, splineOrLine } from './edges.ts';
import { facesOf } from './faces.ts';
import { isWhole } from './patch.ts';

function netOf(scope: Scope, spline: Geom_BSplineSurface) {
  const knots = (count: number, knot: (i: number) => number, repeats: (i: number) => number) =>
    numbered(count).flatMap((i) => Array<number>(repeats(i)).fill(knot(i)));
  return {
    u: {
      degree: spline.UDegree(),
      knots: knots(
        spline.NbUKnots(),
        (i) => spline.UKnot(i),
        (i) => spline.UMultiplicity(i),
      ),
    },
    v: {
      degree: spline.VDegree(),
      knots: knots(
        spline.NbVKnots(),
        (i) => spline.VKnot(i),
        (i) => spline.VMultiplicity(i),
      ),
    },
    /** One along u for each pole along v. */
    rows: numbered(spline.NbVPoles()).map((j) =>
      numbered(spline.NbUPoles()).map((i) => toMetres(scope.xyz(spline.Pole(i, j)))),
    ),
  };
}

function spanAcross(scope: Scope, face: Shape, plane: SketchPlane): Span | undefined {
  const surface = surfaceOf(scope, face);
  if (surface.GetType() !== 'GeomAbs_BSplineSurface' || !isWhole(scope, face)) return undefined;
  const spline = scope.own(surface.BSpline());
  if (spline.IsURational() || spline.IsVRational() || spline.IsUPeriodic() || spline.IsVPeriodic()) return undefined;
  const { u, v, rows } = netOf(scope, spline);
  const normal = normalOf(plane);
  const height = (point: Point3) => dot(minus(point, plane.origin), normal);
  const heights = rows.map((row) => row.map(height));
  const way = Math.sign(heights.at(-1)![0]! - heights[0]![0]!);
  // Where the poles climb steadily along v, so does the surface, and each line of it crosses the plane once at most.
  const climbs = heights.slice(1).every((row, j) => row.every((own, i) => way * (own - heights[j]![i]!) > 0));
  const [low, high] = [surface.FirstVParameter(), surface.LastVParameter()];
  const lineAt = (at: number) => ({ ...v, poles: rows.map((poles) => evaluateNurbs({ ...u, poles }, at).point) });
  const rim = (at: number) =>
    rows[0]!.map((_, i) => way * height(evaluateNurbs({ ...v, poles: rows.map((row) => row[i]!) }, at).point));
  if (!climbs || rim(low).some((own) => own > -MEETING) || rim(high).some((own) => own < MEETING)) return undefined;
  const crossing = (at: number) => {
    const line = lineAt(at);
    return evaluateNurbs(
      line,
      rootBetween((t) => height(evaluateNurbs(line, t).point), low, high),
    ).point;
  };
  const seeds = seedsAmong([...new Set(u.knots)], surface.FirstUParameter(), surface.LastUParameter(), Infinity);
  const span = splineOrLine(fit(crossing, seeds, CURVE_FIT));
  return way > 0 === (face.Orientation() === 'TopAbs_FORWARD') ? span : reversedSpan(span);
}

/**
 * Nothing unless the plane goes right across every face, between its first and last section. The spans run along the
 * plane's normal × the surface's.
 */
export function planeSection(scope: Scope, shape: Shape, plane: SketchPlane): Span[] | undefined {
  const spans: Span[] = [];
  for (const face of facesOf(scope, shape)) {
    const own = spanAcross(scope, face, plane);
    if (!own) return undefined;
    spans.push(own);
  }
  return spans;
}
