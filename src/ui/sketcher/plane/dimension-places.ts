import { spanOf } from './dimension-lines.ts';
import type { DimensionLines, Gauge } from './dimension-lines.ts';
import { distanceTo, isFrame, pointAlong } from './figure.ts';
import type { Curve, Figure } from './figure.ts';
import { plus } from './vector.ts';
import type { Point2 } from './vector.ts';

type Labelled = Gauge & { readonly id: string; readonly labelOffset?: Point2 };

export interface PlacedDimension extends DimensionLines {
  readonly id: string;
  readonly anchor: Point2;
  readonly label: Point2;
}

const MOST_ATTEMPTS = 12;
/** In pixels. */
const LABEL_SIZE = [72, 20] as const;

/** A leader can go any way, so it gives way to the others. */
const turnOf = ({ kind, labelOffset }: Labelled) =>
  labelOffset ? 0 : kind === 'radius' || kind === 'diameter' ? 2 : 1;

/** Whether a stretch of one dimension line lies on another, so that neither tells which arrows are its own. */
const runsAlong = (one: Curve, other: Curve, pixel: number) =>
  [0.1, 0.3, 0.5, 0.7, 0.9].filter((share) => distanceTo(other, pointAlong(one, share)) < 6 * pixel).length > 1;

/** Labels without an offset go outside the drawing, the shortest span first, and clear of it and of each other. */
export function placeDimensions(
  figure: Figure,
  dimensions: readonly Labelled[],
  { pixel, centre }: { pixel: number; centre: Point2 },
): PlacedDimension[] {
  const taken: Point2[] = [];
  const lines: Curve[] = [];
  const isClear = ([h, v]: Point2) =>
    taken.every(
      (other) => Math.abs(other[0] - h) > LABEL_SIZE[0] * pixel || Math.abs(other[1] - v) > LABEL_SIZE[1] * pixel,
    );
  const drawn = [...figure].flatMap(([id, shape]) => (isFrame(id) ? [] : shape));
  const isOffDrawing = ([h, v]: Point2) =>
    [-0.3, 0, 0.3].every((share) =>
      drawn.every((shape) => distanceTo(shape, [h + share * LABEL_SIZE[0] * pixel, v]) > 0.55 * LABEL_SIZE[1] * pixel),
    );
  const placed = dimensions
    .flatMap((dimension) => {
      const span = spanOf(figure, dimension);
      return span ? { ...dimension, span } : [];
    })
    .sort((a, b) => turnOf(a) - turnOf(b) || a.span.size - b.span.size)
    .map(({ id, span, labelOffset }) => {
      const places = labelOffset
        ? [plus(span.anchor, labelOffset)]
        : Array.from({ length: MOST_ATTEMPTS }, (_, attempt) => span.suggest(attempt, pixel, centre));
      const lineAt = (at: Point2) => span.lines(at, pixel).curves[0]!;
      const isFree = (at: Point2) => isClear(at) && !lines.some((earlier) => runsAlong(earlier, lineAt(at), pixel));
      const label = places.find((at) => isFree(at) && isOffDrawing(at)) ?? places.find(isFree) ?? places[0]!;
      taken.push(label);
      lines.push(lineAt(label));
      return { id, anchor: span.anchor, label, ...span.lines(label, pixel) };
    });
  return dimensions.flatMap(({ id }) => placed.find((one) => one.id === id) ?? []);
}
