import type { Path, Station } from '../../exact/free-form.ts';
import type { Point3 } from '../../recipe.ts';
import { across, cross, dot, minus, norm, plus, times } from '../../vector.ts';
import { KINK, MEETING } from '../tolerances.ts';
import { intervalOf, type Jet } from './nurbs.ts';
import { rootBetween } from './root-between.ts';
import { endOf, reversedSpan, senseOf, type Span, startOf, tangentOf, trimmedSpan } from './span.ts';

/** Gauss and Legendre's eight points on -1 to 1, as place and weight. */
const GAUSS = [
  [0.1834346424956498, 0.362683783378362],
  [0.525532409916329, 0.3137066458778873],
  [0.7966664774136267, 0.2223810344533745],
  [0.9602898564975363, 0.1012285362903763],
].flatMap(([x, weight]) => [[x!, weight!] as const, [-x!, weight!] as const]);

/** From one stop of a span to the next. */
interface Cell {
  readonly span: Span;
  readonly from: number;
  readonly to: number;
}

function nodesOf({ span, from, to }: Cell): [Jet, weight: number][] {
  const [middle, half] = [(from + to) / 2, (to - from) / 2];
  return GAUSS.map(([x, weight]) => [span.jet(middle + half * x), weight * half]);
}

const lengthOf = (cell: Cell) =>
  Math.abs(nodesOf(cell).reduce((sum, [{ first }, weight]) => sum + weight * norm(first), 0));

function stationOf(span: Span, t: number): Station {
  const { point, first, second } = span.jet(t);
  const speed = norm(first);
  const tangent = times(first, senseOf(span) / speed);
  return { point, tangent, bend: times(across(second, tangent), 1 / speed ** 2) };
}

/** One connected curve, whose places are lengths from its start. */
export class Chain implements Path {
  readonly length: number;
  readonly closed: boolean;
  /** The place of each stop, from 0 to the length. */
  readonly places: readonly number[];
  private readonly cells: readonly Cell[];
  private polygon?: readonly Point3[];

  constructor(readonly spans: readonly Span[]) {
    this.cells = spans.flatMap((span) => span.stops.slice(1).map((to, i) => ({ span, from: span.stops[i]!, to })));
    let length = 0;
    this.places = [0, ...this.cells.map((cell) => (length += lengthOf(cell)))];
    this.length = length;
    this.closed = length > 2 * MEETING && norm(minus(this.start, this.end)) < MEETING;
  }

  get start(): Point3 {
    return startOf(this.spans[0]!);
  }

  get end(): Point3 {
    return endOf(this.spans.at(-1)!);
  }

  /** The point at each of `places`. */
  get points(): readonly Point3[] {
    return (this.polygon ??= [...this.cells.map(({ span, from }) => span.jet(from).point), this.end]);
  }

  /** The places where one span ends and the next starts at an angle. That of a closed curve's start is 0. */
  get corners(): number[] {
    return this.cells.flatMap(({ span, from }, i) => {
      const before = i > 0 || this.closed ? this.cells.at(i - 1) : undefined;
      if (!before || (i > 0 && before.span === span)) return [];
      return norm(minus(tangentOf(before.span, before.to), tangentOf(span, from))) > KINK ? [this.places[i]!] : [];
    });
  }

  /** A closed curve goes round and round, and an open one stops at its ends. */
  at(place: number): Station {
    const { index, t } = this.locate(this.within(place));
    return stationOf(this.cells[index]!.span, t);
  }

  /** The place nearest to a point. */
  nearest(point: Point3): number {
    const gaps = this.points.map((corner) => norm(minus(corner, point)));
    let least = gaps.reduce((a, b) => Math.min(a, b));
    let best = this.places[gaps.indexOf(least)]!;
    this.cells.forEach((cell, i) => {
      if ((gaps[i]! + gaps[i + 1]! - (this.places[i + 1]! - this.places[i]!)) / 2 > least) return;
      const t = this.rootIn(cell, (jet) => dot(minus(jet.point, point), jet.first));
      const gap = t === undefined ? Infinity : norm(minus(cell.span.jet(t).point, point));
      if (gap <= least) [least, best] = [gap, this.placeOf(i, t!)];
    });
    return best;
  }

  distanceTo(point: Point3): number {
    return norm(minus(this.at(this.nearest(point)).point, point));
  }

  /** The places, in order, where a function of the curve changes sign or is exactly zero. */
  roots(value: (jet: Jet) => number): number[] {
    return this.cells.flatMap((cell, i) => {
      const t = this.rootIn(cell, value);
      return t === undefined ? [] : [this.placeOf(i, t)];
    });
  }

  /** For a closed curve: square to it, right-handed, and as long as the area is great. */
  areaVector(start = this.start): Point3 {
    return times(
      this.sum((jet) => cross(minus(jet.point, start), jet.first)),
      0.5,
    );
  }

  centre(): Point3 {
    return times(
      this.sum(({ point, first }, span) => times(point, senseOf(span) * norm(first))),
      1 / this.length,
    );
  }

  /** A chain for each span. */
  pieces(): Chain[] {
    return this.spans.length === 1 ? [this] : this.spans.map((span) => new Chain([span]));
  }

  reversed(): Chain {
    return new Chain(this.spans.map(reversedSpan).reverse());
  }

  /** The spans between two places. On a closed curve `to` may lie beyond the end. */
  between(from: number, to: number): Span[] {
    if (this.closed && to > this.length + MEETING)
      return [...this.between(from, this.length), ...this.between(0, to - this.length)];
    const [first, last] = [this.locate(from), this.locate(to)];
    const [head, tail] = [this.cells[first.index]!.span, this.cells[last.index]!.span];
    return this.spans
      .slice(this.spans.indexOf(head), this.spans.indexOf(tail) + 1)
      .map((span) =>
        trimmedSpan(span, span === head ? first.t : span.stops[0]!, span === tail ? last.t : span.stops.at(-1)!),
      )
      .filter((span) => span.stops.length > 2 || norm(minus(startOf(span), endOf(span))) > MEETING / 10);
  }

  /** The integral by the parameter of each span. */
  private sum(value: (jet: Jet, span: Span) => Point3): Point3 {
    const terms = this.cells.flatMap((cell) =>
      nodesOf(cell).map(([jet, weight]) => times(value(jet, cell.span), weight)),
    );
    return terms.reduce(plus);
  }

  private within(place: number): number {
    const outside = place < 0 || place > this.length;
    return this.closed && outside ? place - Math.floor(place / this.length) * this.length : place;
  }

  private rootIn({ span, from, to }: Cell, value: (jet: Jet) => number): number | undefined {
    const at = (t: number) => value(span.jet(t));
    const [before, after] = [at(from), at(to)];
    if (before === 0) return from;
    return before * after <= 0 ? rootBetween(at, from, to) : undefined;
  }

  private placeOf(index: number, t: number): number {
    return this.places[index]! + lengthOf({ ...this.cells[index]!, to: t });
  }

  private locate(wanted: number): { index: number; t: number } {
    const place = Math.min(Math.max(wanted, 0), this.length);
    const index = intervalOf(this.places, place);
    const { span, from, to } = this.cells[index]!;
    const [before, after] = [this.places[index]!, this.places[index + 1]!];
    let t = from + ((to - from) * (place - before)) / (after - before || 1);
    const evenlyPaced = span.form.kind === 'line' || span.form.kind === 'circle';
    for (let round = 0; round < 12 && !evenlyPaced; round++) {
      const error = this.placeOf(index, t) - place;
      if (Math.abs(error) <= 1e-14 * this.length) break;
      const next = t - (senseOf(span) * error) / norm(span.jet(t).first);
      t = Math.min(Math.max(next, Math.min(from, to)), Math.max(from, to));
    }
    return { index, t };
  }
}
