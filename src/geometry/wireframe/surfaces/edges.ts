/** Carries curves between spans, in metres, and the kernel's edges, in millimetres. */
import type { Geom_BSplineCurve, TopoDS_Wire } from 'replicad-opencascadejs';
import { inMillimetres, MM_PER_METRE, positiveLength, refuse, toMetres } from '../../inputs.ts';
import type { Scope, Shape } from '../../occt/scope.ts';
import type { Point3 } from '../../recipe.ts';
import { across, cross, minus, norm, normalOf, TURN, unit } from '../../vector.ts';
import { pieceOf } from '../curves/basic-curves.ts';
import { Chain } from '../curves/chain.ts';
import { fit } from '../curves/interpolate.ts';
import type { Nurbs } from '../curves/nurbs.ts';
import { seedsAmong } from '../curves/on-surface.ts';
import { arcSpan, endOf, lineSpan, nurbsSpan, reversedSpan, senseOf, type Span, startOf } from '../curves/span.ts';
import { CURVE_FIT, MEETING } from '../tolerances.ts';

/** In metres: well inside the kernel's own tolerance. */
const EXACTLY = 1e-11;

export const numbered = (count: number) => Array.from({ length: count }, (_, i) => i + 1);

function filled<T, A extends { SetValue(index: number, item: T): void }>(array: A, items: readonly T[]): A {
  items.forEach((item, i) => array.SetValue(i + 1, item));
  return array;
}

const reals = (scope: Scope, values: readonly number[]) =>
  filled(scope.own(new scope.oc.NCollection_Array1_double(1, values.length)), values);

/** As the kernel takes them: each value once, and how often it is repeated. */
export function knotArrays(scope: Scope, knots: readonly number[]) {
  const counts = new Map<number, number>();
  for (const knot of knots) counts.set(knot, (counts.get(knot) ?? 0) + 1);
  const [first, range] = [knots[0]!, knots.at(-1)! - knots[0]!];
  return {
    values: reals(
      scope,
      [...counts.keys()].map((knot) => (knot - first) / range),
    ),
    repeats: filled(scope.own(new scope.oc.NCollection_Array1_int(1, counts.size)), [...counts.values()]),
  };
}

function nativeCurve(scope: Scope, span: Span): Geom_BSplineCurve {
  const { oc } = scope;
  const [low, high] = [span.stops[0]!, span.stops.at(-1)!].sort((a, b) => a - b) as [number, number];
  const seeds = () =>
    seedsAmong(
      span.stops.toSorted((a, b) => a - b),
      low,
      high,
      Infinity,
    );
  const nurbs = span.form.kind === 'nurbs' ? span.form.nurbs : fit((t) => span.jet(t).point, seeds(), CURVE_FIT);
  const points = nurbs.poles.map((pole) => scope.point(inMillimetres(pole)));
  const poles = filled(scope.own(new oc.NCollection_Array1_gp_Pnt(1, points.length)), points);
  const { values, repeats } = knotArrays(scope, nurbs.knots);
  const weights = reals(scope, nurbs.weights ?? points.map(() => 1));
  const curve = scope.own(new oc.Geom_BSplineCurve(poles, weights, values, repeats, nurbs.degree, false, true));
  const [first, last] = [nurbs.knots[0]!, nurbs.knots.at(-1)!];
  if (low > first || high < last) curve.Segment((low - first) / (last - first), (high - first) / (last - first), 1e-12);
  if (senseOf(span) < 0) curve.Reverse();
  return curve;
}

/** Lines and splines end exactly at the points given, which may be a little off their own ends. */
function edgeMaker(scope: Scope, span: Span, from: Point3, to: Point3) {
  const { oc } = scope;
  const [start, end] = [scope.point(inMillimetres(from)), scope.point(inMillimetres(to))];
  const piece = pieceOf(span);
  if (piece?.kind === 'line') return new oc.BRepBuilderAPI_MakeEdge(start, end);
  if (!piece) {
    const curve = nativeCurve(scope, span);
    curve.SetPole(1, start);
    curve.SetPole(curve.NbPoles(), end);
    return new oc.BRepBuilderAPI_MakeEdge(curve);
  }
  if (piece.sweep < TURN && norm(minus(from, startOf(span))) + norm(minus(to, endOf(span))) > EXACTLY) {
    const middle = scope.point(inMillimetres(span.jet((span.stops[0]! + span.stops.at(-1)!) / 2).point));
    return new oc.BRepBuilderAPI_MakeEdge(scope.own(scope.own(new oc.GC_MakeArcOfCircle(start, middle, end)).Value()));
  }
  const [centre, normal] = [scope.point(inMillimetres(piece.plane.origin)), scope.direction(normalOf(piece.plane))];
  const axes = scope.own(new oc.gp_Ax2(centre, normal, scope.direction(piece.plane.h)));
  return new oc.BRepBuilderAPI_MakeEdge(
    scope.own(new oc.gp_Circ(axes, positiveLength(piece.radius, 'radius'))),
    0,
    piece.sweep,
  );
}

export function wireOf(scope: Scope, chain: Chain): TopoDS_Wire {
  const { spans, closed } = chain;
  const joints = spans.map((span, i) => {
    const before = i > 0 || closed ? spans.at(i - 1) : undefined;
    return before?.form.kind === 'circle' ? endOf(before) : startOf(span);
  });
  joints.push(closed ? joints[0]! : chain.end);
  const wire = scope.own(new scope.oc.BRepBuilderAPI_MakeWire());
  spans.forEach((span, i) =>
    wire.Add(scope.shape(scope.own(edgeMaker(scope, span, joints[i]!, joints[i + 1]!)).Edge())),
  );
  return wire.IsDone() ? scope.shape(wire.Wire()) : refuse('The pieces of the curve cannot be joined.');
}

function nurbsOf(scope: Scope, curve: Geom_BSplineCurve): Nurbs {
  if (curve.IsPeriodic()) curve.SetNotPeriodic();
  curve.Segment(curve.FirstParameter(), curve.LastParameter(), 1e-12);
  const poles = numbered(curve.NbPoles());
  return {
    degree: curve.Degree(),
    knots: numbered(curve.NbKnots()).flatMap((i) => Array<number>(curve.Multiplicity(i)).fill(curve.Knot(i))),
    poles: poles.map((i) => toMetres(scope.xyz(curve.Pole(i)))),
    ...(curve.IsRational() && { weights: poles.map((i) => curve.Weight(i)) }),
  };
}

/** A spline that is straight to within the tolerance is a line. */
export function splineOrLine(nurbs: Nurbs): Span {
  const [from, to] = [nurbs.poles[0]!, nurbs.poles.at(-1)!];
  const along = unit(minus(to, from));
  const straight = nurbs.poles.every((pole) => norm(across(minus(pole, from), along)) < CURVE_FIT);
  return straight ? lineSpan(from, to) : nurbsSpan(nurbs);
}

function forwardSpan(scope: Scope, edge: Shape): Span {
  const { oc } = scope;
  const curve = scope.own(new oc.BRepAdaptor_Curve(scope.edge(edge)), (owned) => owned.Reset());
  const [first, last] = [curve.FirstParameter(), curve.LastParameter()];
  const at = (t: number) => toMetres(scope.xyz(curve.EvalD0(t)));
  if (curve.GetType() === 'GeomAbs_Line') return lineSpan(at(first), at(last));
  if (curve.GetType() === 'GeomAbs_Circle') {
    const circle = scope.own(curve.Circle());
    const origin = toMetres(scope.xyz(circle.Location()));
    const h = unit(minus(at(first), origin));
    const v = cross(scope.xyz(scope.own(circle.Axis()).Direction()), h);
    return arcSpan({ origin, h, v }, circle.Radius() / MM_PER_METRE, Math.min(last - first, TURN));
  }
  if (!curve.Is3DCurve() || curve.GetType() === 'GeomAbs_OffsetCurve' || curve.GetType() === 'GeomAbs_OtherCurve')
    return splineOrLine(fit(at, seedsAmong([], first, last), CURVE_FIT));
  const trimmed = scope.own(new oc.Geom_TrimmedCurve(scope.own(curve.GeomCurve()), first, last, true, true));
  const spline = scope.own(oc.GeomConvert.CurveToBSplineCurve(trimmed, 'Convert_TgtThetaOver2'));
  spline.Transform(scope.own(curve.Trsf()));
  return splineOrLine(nurbsOf(scope, spline));
}

/** The edges that have a length, each the way that it is used. */
export function spansOf(scope: Scope, edges: readonly Shape[]): Span[] {
  return edges
    .filter((edge) => !scope.oc.BRep_Tool.Degenerated(scope.edge(edge)))
    .map((edge) =>
      edge.Orientation() === 'TopAbs_REVERSED' ? reversedSpan(forwardSpan(scope, edge)) : forwardSpan(scope, edge),
    )
    .filter((span) => new Chain([span]).length > MEETING / 10);
}
