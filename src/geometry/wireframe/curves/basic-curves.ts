/** The curves that are made from numbers alone. */
import type { Piece } from '../../exact/figure.ts';
import { MM_PER_METRE, position, positiveLength, refuse, showLength } from '../../inputs.ts';
import type { Point3 } from '../../recipe.ts';
import { across, cross, minus, norm, plus, pointOn, times, TURN, unit } from '../../vector.ts';
import type { HelixRecipe } from '../recipes.ts';
import { MEETING } from '../tolerances.ts';
import { interpolate } from './interpolate.ts';
import type { Jet } from './nurbs.ts';
import { angleStops, arcSpan, endOf, lineSpan, nurbsSpan, senseOf, type Span, startOf } from './span.ts';

const MOST_TURNS = 200;

export const pieceSpan = (piece: Piece): Span =>
  piece.kind === 'line' ? lineSpan(piece.from, piece.to) : arcSpan(piece.plane, piece.radius, piece.sweep);

/** The line or arc that a span is, if it is one. */
export function pieceOf(span: Span): Piece | undefined {
  const { form, stops } = span;
  if (form.kind === 'line') return { kind: 'line', from: startOf(span), to: endOf(span) };
  if (form.kind !== 'circle') return undefined;
  const [cos, sin, sweep] = [Math.cos(stops[0]!), Math.sin(stops[0]!), Math.abs(stops.at(-1)! - stops[0]!)];
  const axes = { ...form.plane, origin: [0, 0, 0] as const };
  const plane = { ...form.plane, h: pointOn(axes, [cos, sin]), v: times(pointOn(axes, [-sin, cos]), senseOf(span)) };
  return { kind: 'circle', plane, radius: form.radius, sweep: sweep > TURN - 1e-9 ? TURN : sweep };
}

/** The parameter is the length of the polygon through the points. */
export function splineSpan(through: readonly Point3[]): Span {
  if (through.length < 2) refuse('A spline needs at least two points.');
  const parameters = [0];
  through.forEach((point, i) => {
    position(point, `position of point ${i + 1}`);
    const chord = i > 0 ? norm(minus(point, through[i - 1]!)) : undefined;
    if (chord !== undefined && chord < MEETING) refuse(`Points ${i} and ${i + 1} are in the same place.`);
    if (chord !== undefined) parameters.push(parameters.at(-1)! + chord);
  });
  if (through.length === 2) return lineSpan(through[0]!, through[1]!);
  const closed = norm(minus(through[0]!, through.at(-1)!)) < MEETING;
  const span = nurbsSpan(interpolate(closed ? through.with(-1, through[0]!) : through, parameters, closed));
  const headings = span.stops.map((t) => span.jet(t).first);
  const doublesBack = (heading: Point3, i: number) =>
    i > 0 && !(norm(plus(unit(heading), unit(headings[i - 1]!))) > 0.1);
  if (headings.some(doublesBack)) refuse('The spline would double back on itself; check the order of its points.');
  return span;
}

/** The parameter is the angle that it has turned through. */
export function helixSpan({ origin, axis, start, pitch, height, rightHanded, taper }: HelixRecipe): Span {
  positiveLength(pitch, 'pitch');
  positiveLength(height, 'height');
  const out = across(minus(start, origin), axis);
  const [radius, turns] = [norm(out), height / pitch];
  if (radius < MEETING) refuse('The starting point lies on the axis.');
  if (turns > MOST_TURNS) refuse(`A helix may have at most ${MOST_TURNS} turns, and this has ${Math.ceil(turns)}.`);
  if (!(Math.abs(taper) < Math.PI / 2 - 1e-6)) refuse('The taper must lie between -90deg and 90deg.');
  if (radius + height * Math.tan(taper) < MEETING)
    refuse(`The taper reaches the axis after ${showLength((radius / -Math.tan(taper)) * MM_PER_METRE)}.`);
  const [rise, growth] = [pitch / TURN, (pitch / TURN) * Math.tan(taper)];
  const axes = { origin: [0, 0, 0] as const, h: unit(out), v: times(cross(axis, unit(out)), rightHanded ? 1 : -1) };
  const jet = (t: number): Jet => {
    const [cos, sin, reach] = [Math.cos(t), Math.sin(t), radius + growth * t];
    const [radial, round] = [pointOn(axes, [cos, sin]), pointOn(axes, [-sin, cos])];
    return {
      point: plus(minus(start, out), plus(times(radial, reach), times(axis, rise * t))),
      first: plus(plus(times(radial, growth), times(round, reach)), times(axis, rise)),
      second: minus(times(round, 2 * growth), times(radial, reach)),
    };
  };
  return { form: { kind: 'formula' }, stops: angleStops(TURN * turns), jet };
}
