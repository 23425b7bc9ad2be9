/** What a sketch can be turned about. */
import { Modeller } from '../../design/modeller.ts';
import { inMetres } from '../../design/sketch/drawing.ts';
import type { Sketch } from '../../design/sketch/sketch.ts';
import { MM_PER_METRE } from '../../geometry/inputs.ts';
import type { Point2 } from '../../geometry/recipe.ts';
import { H_AXIS, V_AXIS } from '../../geometry/sketch/sketch.ts';
import type { SketchElement } from '../../geometry/sketch/sketch.ts';
import { pointOn, times } from '../../geometry/vector.ts';
import type { Session } from '../../workspace/session.ts';
import { unlessRefused } from '../refusal.ts';
import { onceKernelIsLoaded } from '../solids.ts';
import { sketchOf } from './editing.ts';
import type { Wireframe } from './wireframes.ts';

/** How far H and V are drawn, as a multiple of the sketch's own reach. */
const OVERHANG = 1.4;
/** In metres. */
const ON_AXIS = 1e-9;

function figureOf(elements: readonly SketchElement[]) {
  const places = new Map(elements.flatMap((own) => (own.kind === 'point' ? [[own.id, own.at] as const] : [])));
  const at = (id: string): Point2 => places.get(id) ?? [0, 0];
  const reach = OVERHANG * Math.max(1e-3, ...[...places.values()].flat().map(Math.abs));
  const axis = (id: string, [h, v]: Point2) => ({ id, from: [-h, -v] as const, to: [h, v] as const });
  const lines = elements.filter((own) => own.kind === 'line');
  const placed = ({ id, from, to }: (typeof lines)[number]) => ({ id, from: at(from), to: at(to) });
  return {
    frame: [axis(V_AXIS, [0, reach]), axis(H_AXIS, [reach, 0])],
    lines: lines.map(placed),
    construction: lines.filter((own) => own.construction).map(placed),
    outline: elements
      .flatMap((own) => (own.kind === 'point' || own.construction ? [] : 'to' in own ? [own.from, own.to] : own.center))
      .map(at),
  };
}

/** The only construction line that has the outline on one side of it, or else the first of V and H that has. */
export function likelyAxis({ drawing }: Sketch): string {
  const { frame, construction, outline } = figureOf(inMetres(drawing.elements));
  function isClear({ from: [h, v], to }: (typeof construction)[number]) {
    const [alongH, alongV] = [to[0] - h, to[1] - v];
    const sides = outline.map((at) => (alongH * (at[1] - v) - alongV * (at[0] - h)) / Math.hypot(alongH, alongV));
    return sides.every((side) => side > -ON_AXIS) || sides.every((side) => side < ON_AXIS);
  }
  const drawn = construction.filter(isClear);
  return (drawn.length === 1 ? drawn[0] : frame.find(isClear))?.id ?? V_AXIS;
}

/** Its lines, then V and H, to be drawn and picked. Empty while it has no plane. */
export function sketchAxes(session: Session, { id }: { id?: string }): Wireframe[] {
  const sketch = id === undefined ? undefined : sketchOf(session, id);
  if (!sketch) return [];
  const result = unlessRefused(() =>
    onceKernelIsLoaded(session, () => {
      const plane = sketch.plane(new Modeller(session));
      const { lines, frame } = figureOf(sketch.solved(session).sketch.elements);
      return [...lines, ...frame].map(({ id, from, to }) => ({
        id,
        points: [from, to].flatMap((at) => times(pointOn(plane, at), MM_PER_METRE)),
      }));
    }),
  );
  return result ?? [];
}
