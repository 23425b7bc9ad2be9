import { refuse } from '../inputs.ts';
import type { ElementMeasures } from '../kernel.ts';
import { measureFigure } from '../measure/figure-measures.ts';
import type { Point3, SketchPlane } from '../recipe.ts';
import { cross, dot, minus, norm, normalOf, ORIGIN, plus, times, TURN, windsRound } from '../vector.ts';
import { PARALLEL, pointsOf } from './figure.ts';
import type { CurveFigure, PlacedFigure } from './figure.ts';
import type { FreeForm, Path, Station } from './free-form.ts';
import { curveDomainsOf, pathOf, samplesAlong, stretchesOf } from './paths.ts';
import { gap, moved } from './pieces.ts';
import { planeOfCurve } from './planes.ts';
import { STRAIGHT } from './points.ts';
import { least } from './wire.ts';

export const angleOf = (a: Point3, b: Point3): number => Math.atan2(norm(cross(a, b)), dot(a, b));

/** From 0 up to a turn, anticlockwise when the third direction points at the viewer. */
export function orientedAngle(from: Point3, to: Point3, towards: Point3): number {
  const normal = cross(from, to);
  if (norm(normal) < 1e-12) return dot(from, to) > 0 ? 0 : Math.PI;
  const sense = dot(normal, towards) / norm(normal);
  if (Math.abs(sense) < PARALLEL)
    refuse('The third direction lies in the plane of the other two, and orients nothing.');
  return sense > 0 ? angleOf(from, to) : TURN - angleOf(from, to);
}

/** Five-point Gauss-Legendre on [-1, 1], as node and weight. */
const GAUSS = [-1, 1]
  .flatMap((sign) => [
    [(sign * Math.sqrt(5 - 2 * Math.sqrt(10 / 7))) / 3, (322 + 13 * Math.sqrt(70)) / 900] as const,
    [(sign * Math.sqrt(5 + 2 * Math.sqrt(10 / 7))) / 3, (322 - 13 * Math.sqrt(70)) / 900] as const,
  ])
  .concat([[0, 128 / 225]]);

const DEEPEST = 14;

/** Of a vector that is about as large as the path is long. Stretches are halved until they agree to 1e-10 of the whole. */
function integralAlong(path: Path, integrand: (station: Station) => Point3): Point3 {
  const over = (from: number, to: number) => {
    const half = (to - from) / 2;
    const terms = GAUSS.map(([node, weight]) => times(integrand(path.at(from + half * (1 + node))), weight * half));
    return terms.reduce(plus);
  };
  const refined = (from: number, to: number, whole: Point3, depth: number): Point3 => {
    const middle = (from + to) / 2;
    const [first, second] = [over(from, middle), over(middle, to)];
    if (depth === DEEPEST || gap(plus(first, second), whole) < 1e-10 * path.length ** 2) return plus(first, second);
    return plus(refined(from, middle, first, depth + 1), refined(middle, to, second, depth + 1));
  };
  const bounds = samplesAlong(path, 8);
  return bounds
    .slice(1)
    .map((to, i) => refined(bounds[i]!, to, over(bounds[i]!, to), 0))
    .reduce(plus);
}

function encloses(plane: SketchPlane, outline: readonly Path[], point: Point3): boolean {
  const corners = outline.flatMap((path) => samplesAlong(path, 256).map((own) => path.at(own).point));
  return windsRound(corners, point, normalOf(plane));
}

/** An outline inside another is an opening. */
export function enclosedArea(free: FreeForm, curve: CurveFigure): number {
  if (curve.kind === 'circle' && curve.sweep === TURN) return Math.PI * curve.radius ** 2;
  const domains = curveDomainsOf(free, curve);
  if (!domains.every((domain) => pathOf(free, domain).closed)) refuse('The curve is open, so it encloses no area.');
  const plane = planeOfCurve(free, curve) ?? refuse('The curve is not flat, so it encloses no area.');
  const outlines = domains.map((domain) => stretchesOf(free, domain));
  return outlines.reduce((sum, outline) => {
    const start = outline[0]!.at(0).point;
    const swept = outline.map(
      (path) =>
        path.areaVector?.(start) ??
        times(
          integralAlong(path, ({ point, tangent }) => cross(minus(point, start), tangent)),
          0.5,
        ),
    );
    const depth = outlines.filter((other) => other !== outline && encloses(plane, other, start)).length;
    return sum + (depth % 2 === 0 ? 1 : -1) * Math.abs(dot(swept.reduce(plus), normalOf(plane)));
  }, 0);
}

/** The centre of gravity, and the count, length or area that weighs it. */
export function centroidOf(free: FreeForm, figure: PlacedFigure): { centre: Point3; weight: number } {
  if (figure.kind === 'plane' || 'endless' in figure) refuse(`The ${figure.kind} has no bounds, so it has no centre.`);
  if (figure.kind === 'surface') {
    const { centre, area } = free.centroid(figure);
    return { centre, weight: area };
  }
  if (figure.kind === 'point' || figure.kind === 'points')
    return balanced(pointsOf(figure).map((centre) => ({ centre, weight: 1 })));
  return balanced(
    stretchesOf(free, figure).map((path) => {
      const start = path.at(0).point;
      const moment = integralAlong(path, ({ point }) => minus(point, start));
      return { centre: moved(start, moment, 1 / path.length), weight: path.length };
    }),
  );
}

export function balanced(parts: readonly { centre: Point3; weight: number }[]): { centre: Point3; weight: number } {
  const weight = parts.reduce((sum, part) => sum + part.weight, 0);
  return { centre: parts.reduce((sum, part) => moved(sum, part.centre, part.weight / weight), ORIGIN), weight };
}

function greatestCurvature(path: Path): number {
  const curvature = (distance: number) => norm(path.at(Math.min(Math.max(distance, 0), path.length)).bend);
  const samples = samplesAlong(path, 256);
  const peaks = samples.filter((own, i) => [i - 1, i + 1].every((j) => curvature(samples[j] ?? own) <= curvature(own)));
  const climbed = (start: number) => {
    let best = start;
    for (let step = path.length / 512; step > 1e-9 * path.length; step /= 2)
      best = least([best, best - step, best + step], (distance) => -curvature(distance));
    return curvature(best);
  };
  return Math.max(
    ...peaks
      .sort((a, b) => curvature(b) - curvature(a))
      .slice(0, 4)
      .map(climbed),
  );
}

/** Corners between pieces do not count. */
export function leastRadius(free: FreeForm, curve: CurveFigure): number {
  const curvatureOf = (path: Path) => (curve.kind === 'curve' ? greatestCurvature(path) : norm(path.at(0).bend));
  const curvature = Math.max(...stretchesOf(free, curve).map(curvatureOf));
  return curvature < STRAIGHT ? refuse('The curve is straight, so it has no radius.') : 1 / curvature;
}

/** What the measure tool shows of one figure. */
export function measuresOfFigure(free: FreeForm, figure: PlacedFigure): ElementMeasures {
  if (figure.kind === 'point' || figure.kind === 'plane') return measureFigure(figure);
  if (figure.kind === 'line') return { ...measureFigure(figure), ...(figure.endless && { length: undefined }) };
  if (figure.kind === 'circle') {
    const { plane, radius, sweep } = figure;
    return { form: 'circle', position: plane.origin, direction: normalOf(plane), radius, length: radius * sweep };
  }
  const { centre: position, weight } = centroidOf(free, figure);
  if (figure.kind === 'points') return { form: 'point', position };
  return figure.kind === 'surface'
    ? { form: 'surface', position, area: weight }
    : { form: 'curve', position, length: weight };
}
