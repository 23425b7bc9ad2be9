import { MM_PER_METRE, positiveLength, refuse, signedLength } from '../inputs.ts';
import { bearing, gap } from '../profile/curve.ts';
import type { Point2 } from '../recipe.ts';
import { H_AXIS, type Sketch, SKETCH_ORIGIN, type SketchCurve, type SketchElement, V_AXIS } from './sketch.ts';

/** Every coordinate and radius of a sketch, in millimetres. */
export type Values = readonly number[];
/** Where a point's h is among the values. Its v comes next. */
export type Spot = number;
export type Segment = readonly [from: Spot, to: Spot];

export interface PointItem {
  readonly kind: 'point';
  readonly spot: Spot;
}
export interface LineItem {
  readonly kind: 'line';
  readonly ends: Segment;
}
export interface RoundItem {
  readonly kind: 'round';
  readonly center: Spot;
  /** Where the radius is among the values. */
  readonly radius: number;
  /** A circle has none. */
  readonly ends?: Segment;
}
export type CurveItem = LineItem | RoundItem;
export type Item = PointItem | CurveItem;

/** The origin and a point on each axis. They come first, and are constant. */
export const FRAME = [0, 0, 1, 0, 0, 1];
export const H_SEGMENT: Segment = [0, 2];

export const valueAt = (values: Values, index: number): number => values[index] ?? NaN;
export const pointAt = (values: Values, spot: Spot): Point2 => [valueAt(values, spot), valueAt(values, spot + 1)];
export const lengthOf = (values: Values, [a, b]: Segment): number => gap(pointAt(values, a), pointAt(values, b));
export const headingOf = (values: Values, [a, b]: Segment): number => bearing(pointAt(values, a), pointAt(values, b));

/** To a picometre, which is above the solver's noise, so that 40mm is stored as 0.04. */
const tidyMetres = (millimetres: number) => Math.round(millimetres * 1e9) / (1e9 * MM_PER_METRE) + 0;

/** Lays a sketch's elements out as a row of numbers, and reads them back. */
export class Layout {
  readonly drawn = [...FRAME];
  /** The sketch's own lines, circles and arcs. */
  readonly curves: CurveItem[] = [];
  private readonly items = new Map<string, Item>([
    [SKETCH_ORIGIN, { kind: 'point', spot: 0 }],
    [H_AXIS, { kind: 'line', ends: H_SEGMENT }],
    [V_AXIS, { kind: 'line', ends: [0, 4] }],
  ]);

  constructor(readonly sketch: Sketch) {
    const ids = new Set(this.items.keys());
    for (const { id } of [...sketch.elements, ...sketch.constraints]) {
      if (ids.has(id)) refuse(`The sketch has two things named ${id}.`);
      ids.add(id);
    }
    for (const element of sketch.elements) {
      if (element.kind !== 'point') continue;
      this.items.set(element.id, { kind: 'point', spot: this.drawn.length });
      this.drawn.push(...element.at.map((metres) => signedLength(metres, `position of ${element.id}`)));
    }
    for (const element of sketch.elements) {
      if (element.kind === 'point') continue;
      const curve = this.curveOf(element);
      this.items.set(element.id, curve);
      this.curves.push(curve);
    }
  }

  item(id: string, user: string): Item {
    return this.items.get(id) ?? refuse(`${user} needs ${id}, which is not in the sketch.`);
  }

  spot(id: string, user: string): Spot {
    const item = this.item(id, user);
    return item.kind === 'point' ? item.spot : refuse(`${user} needs a point, but ${id} is a curve.`);
  }

  sketchAt(values: Values): Sketch {
    const metres = (index: number) => tidyMetres(valueAt(values, index));
    const moved = (element: SketchElement): SketchElement => {
      const item = this.items.get(element.id);
      if (element.kind === 'point' && item?.kind === 'point')
        return { ...element, at: [metres(item.spot), metres(item.spot + 1)] };
      return element.kind === 'circle' && item?.kind === 'round'
        ? { ...element, radius: metres(item.radius) }
        : element;
    };
    return { ...this.sketch, elements: this.sketch.elements.map(moved) };
  }

  private curveOf(curve: SketchCurve): CurveItem {
    const spot = (id: string) => this.spot(id, curve.id);
    const store = (radius: number) => this.drawn.push(positiveLength(radius, `radius of ${curve.id}`)) - 1;
    if (curve.kind === 'circle') return { kind: 'round', center: spot(curve.center), radius: store(curve.radius) };
    const ends: Segment = [spot(curve.from), spot(curve.to)];
    if (lengthOf(this.drawn, ends) < 1e-4) refuse(`${curve.id} of the sketch has no length.`);
    if (curve.kind === 'line') return { kind: 'line', ends };
    const center = spot(curve.center);
    return { kind: 'round', center, ends, radius: store(lengthOf(this.drawn, [center, ends[0]]) / MM_PER_METRE) };
  }
}
