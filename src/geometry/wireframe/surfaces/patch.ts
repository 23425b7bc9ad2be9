import { inMillimetres, toMetres } from '../../inputs.ts';
import { gapBetween } from '../../occt/properties.ts';
import type { Scope, Shape } from '../../occt/scope.ts';
import { surfaceOf } from '../../occt/surface.ts';
import type { Point3 } from '../../recipe.ts';
import { cross, dot, minus, norm, plus, times, unit } from '../../vector.ts';
import { Chain } from '../curves/chain.ts';
import { evenly } from '../curves/interpolate.ts';
import { spansOf } from './edges.ts';
import { edgesOf } from './faces.ts';

export type Pair = readonly [u: number, v: number];
/** A place on a face, and how fast its parameters change along a way. */
export type Course = readonly [u: number, v: number, du: number, dv: number];

/** Whether a face is all of its rectangle of parameters. */
export function isWhole(scope: Scope, face: Shape): boolean {
  const { UMin, UMax, VMin, VMax } = scope.oc.BRepTools.UVBounds(scope.face(face), 0, 0, 0, 0);
  const atEnd = (value: number, low: number, high: number) => Math.min(value - low, high - value) < 1e-7 * (high - low);
  return scope.uses(face, 'TopAbs_EDGE').every((edge) => {
    const curve = scope.own(new scope.oc.BRepAdaptor_Curve2d(scope.edge(edge), scope.face(face)));
    return [0.2, 0.5, 0.7].every((share) => {
      const at = scope.own(curve.Value(curve.FirstParameter() * (1 - share) + curve.LastParameter() * share));
      return atEnd(at.X(), UMin, UMax) || atEnd(at.Y(), VMin, VMax);
    });
  });
}

/** One face by its parameters, in millimetres. */
export class Patch {
  private readonly edges: readonly Chain[];
  private readonly low: Pair;
  private readonly high: Pair;
  private readonly surface;
  private readonly projector;
  private readonly whole: boolean;

  constructor(
    private readonly scope: Scope,
    private readonly face: Shape,
  ) {
    const { oc } = scope;
    const surface = (this.surface = surfaceOf(scope, face));
    const low = (this.low = [surface.FirstUParameter(), surface.FirstVParameter()] as const);
    const high = (this.high = [surface.LastUParameter(), surface.LastVParameter()] as const);
    this.projector = scope.own(new oc.GeomAPI_ProjectPointOnSurf());
    this.projector.Init(
      scope.own(oc.BRep_Tool.Surface(scope.face(face))),
      low[0],
      high[0],
      low[1],
      high[1],
      1e-10,
      'Extrema_ExtAlgo_Grad',
    );
    this.edges = spansOf(scope, edgesOf(scope, face)).map((span) => new Chain([span]));
    this.whole = isWhole(scope, face);
  }

  /** How far inside the rectangle, as a share of its size. */
  margin(at: Pair | Course): number {
    const share = (i: 0 | 1) => (at[i] - this.low[i]) / (this.high[i] - this.low[i]);
    return Math.min(share(0), 1 - share(0), share(1), 1 - share(1));
  }

  /** By shares of the rectangle. */
  placeAt(u: number, v: number): Pair {
    const { low, high } = this;
    return [low[0] + (high[0] - low[0]) * u, low[1] + (high[1] - low[1]) * v];
  }

  jet([u, v]: Pair | Course) {
    const { Point, D1U, D1V, D2U, D2V, D2UV } = this.surface.EvalD2(u, v);
    const [point, du, dv, duu, dvv, duv] = [Point, D1U, D1V, D2U, D2V, D2UV].map((native): Point3 => {
      const read = [native.X(), native.Y(), native.Z()] as const;
      native.delete();
      return read;
    }) as [Point3, Point3, Point3, Point3, Point3, Point3];
    const [e, f, g] = [dot(du, du), dot(du, dv), dot(dv, dv)];
    /** The parameters of the part of a vector that lies along the surface. */
    const resolve = (vector: Point3): Pair => {
      const [a, b, size] = [dot(vector, du), dot(vector, dv), e * g - f * f];
      return size > 1e-20 * (e + g) ** 2 ? [(a * g - b * f) / size, (b * e - a * f) / size] : [0, 0];
    };
    const bend = (a: number, b: number) => plus(plus(times(duu, a * a), times(duv, 2 * a * b)), times(dvv, b * b));
    return { point, du, dv, resolve, bend };
  }

  normal(at: Pair): Point3 {
    const { du, dv } = this.jet(at);
    const square = cross(du, dv);
    if (norm(square) > 1e-9 * (dot(du, du) + dot(dv, dv)))
      return times(unit(square), this.face.Orientation() === 'TopAbs_REVERSED' ? -1 : 1);
    // At a pole there is a normal only beside it.
    const nudged = (i: 0 | 1) => at[i] + ((this.low[i] + this.high[i]) / 2 - at[i]) * 1e-8;
    const beside = this.jet([nudged(0), nudged(1)]);
    return times(unit(cross(beside.du, beside.dv)), this.face.Orientation() === 'TopAbs_REVERSED' ? -1 : 1);
  }

  nearest(point: Point3): { point: Point3; at: Pair; gap: number } {
    const rim = this.edges
      .map((edge) => inMillimetres(edge.at(edge.nearest(toMetres(point))).point))
      .reduce<Point3 | undefined>(
        (best, next) => (best && norm(minus(best, point)) <= norm(minus(next, point)) ? best : next),
        undefined,
      );
    const rimGap = rim ? norm(minus(rim, point)) : Infinity;
    const at = this.parametersOf(point);
    const inner = at && this.jet(at).point;
    if (inner && norm(minus(inner, point)) <= rimGap + 1e-7 && this.holds(inner))
      return { point: inner, at, gap: norm(minus(inner, point)) };
    const found = rim && this.whole && at ? rim : gapBetween(this.scope, this.scope.vertex(point), this.face).to;
    const foundAt = this.parametersOf(found) ?? this.searched(found);
    return { point: found, at: foundAt, gap: norm(minus(found, point)) };
  }

  /** Whether the principal curvature towards an offset reaches 1 over its distance, anywhere on a grid. */
  folds(distance: number): boolean {
    const { surface } = this;
    const shares = (spans: number) => evenly(0.001, 0.999, Math.min(12 + 3 * spans, 150));
    const [us, vs] = [shares(surface.NbUIntervals('GeomAbs_CN')), shares(surface.NbVIntervals('GeomAbs_CN'))];
    return us.some((u) =>
      vs.some((v) => {
        const at = this.placeAt(u, v);
        const { point, du, dv, bend } = this.jet(at);
        const toward = times(unit(cross(du, dv)), this.face.Orientation() === 'TopAbs_REVERSED' ? -distance : distance);
        const [l, n] = [dot(bend(1, 0), toward), dot(bend(0, 1), toward)];
        const m = (dot(bend(1, 1), toward) - l - n) / 2;
        const [e, f, g] = [dot(du, du), dot(du, dv), dot(dv, dv)];
        const [mean, gauss] = [(l * g - 2 * m * f + n * e) / 2 / (e * g - f * f), (l * n - m * m) / (e * g - f * f)];
        return mean + Math.sqrt(Math.max(mean * mean - gauss, 0)) > 1 - 1e-6 && this.holds(point);
      }),
    );
  }

  holds(point: Point3): boolean {
    return this.whole || gapBetween(this.scope, this.scope.vertex(point), this.face).distance < 1e-6;
  }

  private parametersOf(point: Point3): Pair | undefined {
    this.projector.Perform(this.scope.point(point));
    if (!this.projector.IsDone() || this.projector.NbPoints() === 0) return undefined;
    const { U, V } = this.projector.LowerDistanceParameters(0, 0);
    return [U, V];
  }

  /** For a point on the very edge, which the kernel's projection may miss. */
  private searched(point: Point3): Pair {
    const rim = Array.from({ length: 65 }, (_, step) => step / 64).flatMap((share): Pair[] =>
      [0, 1].flatMap((side): Pair[] => [this.placeAt(share, side), this.placeAt(side, share)]),
    );
    const gaps = rim.map((at) => norm(minus(this.jet(at).point, point)));
    let at = rim[gaps.indexOf(Math.min(...gaps))]!;
    for (let round = 0; round < 10; round++) {
      const jet = this.jet(at);
      const [du, dv] = jet.resolve(minus(point, jet.point));
      at = [at[0] + du, at[1] + dv];
    }
    return at;
  }
}
