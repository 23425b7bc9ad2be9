/** What each drawing tool makes of its clicks. */
import {
  arcAbout,
  bisector,
  centreThrough,
  directionOf,
  distanceTo,
  footOn,
  isFrame,
  lineBetween,
  meetings,
  pointAlong,
  TOUCHING,
} from '../plane/figure.ts';
import type { Figure } from '../plane/figure.ts';
import { cornersOf, REACH } from '../plane/hit-test.ts';
import type { Snap } from '../plane/snapping.ts';
import { cross, gap, leftward, minus, plus, stepped, towards } from '../plane/vector.ts';
import type { Point2 } from '../plane/vector.ts';
import type { Draft } from './draft.ts';

export interface Setting {
  readonly figure: Figure;
  readonly pixel: number;
  readonly construction?: true;
}

/** Gives the ids of the curves that have a size to type, or nothing if the clicks make no shape. */
type Builder = (draft: Draft, clicks: readonly Snap[], setting: Setting) => string[] | undefined;

/** In pixels. Anything smaller is a slip of the hand. */
const SMALLEST = 3;

const line: Builder = (draft, [start, end], { pixel, construction }) => {
  if (!start || !end || gap(start.at, end.at) < SMALLEST * pixel) return undefined;
  const from = draft.pointAt(start);
  const to = end.point ?? draft.add({ kind: 'point', at: end.at });
  const id = draft.add({ kind: 'line', from, to, construction });
  // First, so that a line along an axis is called horizontal.
  for (const { on, kind, to: other } of end.hints)
    if (on === 'line') draft.guess({ kind, of: other ? [id, other] : [id] });
  draft.tie(to, end);
  return [id];
};

function box(draft: Draft, first: Snap, opposite: Snap, { pixel, construction }: Setting) {
  if (minus(first.at, opposite.at).some((side) => Math.abs(side) < SMALLEST * pixel)) return undefined;
  const points = cornersOf(first.at, opposite.at).map((at, i) =>
    draft.pointAt([first, undefined, opposite][i] ?? { at, hints: [] }),
  );
  const sides = points.map((from, i) => draft.add({ kind: 'line', from, to: points[(i + 1) % 4]!, construction }));
  sides.forEach((side, i) => draft.constrain({ kind: i % 2 ? 'vertical' : 'horizontal', of: [side] }));
  return { points, sized: sides.slice(0, 2) };
}

const rectangle: Builder = (draft, [first, opposite], setting) =>
  first && opposite && box(draft, first, opposite, setting)?.sized;

const centredRectangle: Builder = (draft, [centre, corner], setting) => {
  if (!centre || !corner) return undefined;
  const made = box(draft, { at: plus(centre.at, minus(centre.at, corner.at)), hints: [] }, corner, setting);
  if (!made) return undefined;
  const [from, to] = [made.points[0]!, made.points[2]!];
  draft.add({ kind: 'line', from, to, construction: true });
  draft.constrain({ kind: 'symmetric', of: [from, to, draft.pointAt(centre)] });
  return made.sized;
};

const circle: Builder = (draft, [centre, rim], { pixel, construction }) => {
  if (!centre || !rim || gap(centre.at, rim.at) < SMALLEST * pixel) return undefined;
  const id = draft.add({ kind: 'circle', center: draft.pointAt(centre), radius: gap(centre.at, rim.at), construction });
  if (rim.point) draft.guess({ kind: 'coincident', of: [rim.point, id] });
  return [id];
};

/** The centres that would make an arc between two places go smoothly on from a curve that ends at one. */
function tangentCentres(figure: Figure, ends: readonly [Point2, Point2]) {
  return [...figure].flatMap(([id, curve]) => {
    if (curve.kind === 'point' || isFrame(id)) return [];
    const joints = ends.filter((end) => [0, 1].some((share) => gap(pointAlong(curve, share), end) < TOUCHING));
    return joints.flatMap((joint) => {
      const normal = curve.kind === 'line' ? leftward(directionOf(curve)) : towards(curve.center, joint);
      return meetings(lineBetween(joint, stepped(joint, normal, 1)), bisector(...ends)).map((at) => ({ id, at }));
    });
  });
}

const arc: Builder = (draft, [start, end, bulge], { figure, pixel, construction }) => {
  if (!start || !end || !bulge) return undefined;
  if (gap(bulge.at, footOn(lineBetween(start.at, end.at), bulge.at)) < SMALLEST * pixel) return undefined;
  const [from, to] = cross(minus(end.at, start.at), minus(bulge.at, start.at)) < 0 ? [start, end] : [end, start];
  const smooth = tangentCentres(figure, [from.at, to.at]);
  const at =
    smooth.find((centre) => distanceTo(arcAbout(centre.at, from.at, to.at), bulge.at) < REACH * pixel)?.at ??
    centreThrough(from.at, to.at, bulge.at);
  if (!at) return undefined;
  const points = { from: draft.pointAt(from), to: draft.pointAt(to), center: draft.add({ kind: 'point', at }) };
  const id = draft.add({ kind: 'arc', ...points, construction });
  for (const other of smooth) if (gap(other.at, at) < TOUCHING) draft.guess({ kind: 'tangent', of: [id, other.id] });
  return [id];
};

const point: Builder = (draft, [place]) => {
  if (!place || place.point) return undefined;
  draft.pointAt(place);
  return [];
};

/** There is a prompt for each click. */
export const SHAPES = {
  line: { build: line, prompts: ['Click where the line starts.', 'Click where it ends, or press Escape.'] },
  rectangle: { build: rectangle, prompts: ['Click a corner.', 'Click the opposite corner.'] },
  centredRectangle: { build: centredRectangle, prompts: ['Click the centre.', 'Click a corner.'] },
  circle: { build: circle, prompts: ['Click the centre.', 'Click a point on the circle.'] },
  arc: { build: arc, prompts: ['Click where the arc starts.', 'Click where it ends.', 'Click a point on the arc.'] },
  point: { build: point, prompts: ['Click to place a point.'] },
} as const;

export type ShapeTool = keyof typeof SHAPES;

export const isShapeTool = (tool: string): tool is ShapeTool => tool in SHAPES;
