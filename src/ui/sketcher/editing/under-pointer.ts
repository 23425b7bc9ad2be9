/** What the pointer means in the sketcher's present state. */
import type { EditedSketch } from '../../../worker/sketcher/editing.ts';
import { spanOf } from '../plane/dimension-lines.ts';
import { figureOf } from '../plane/figure.ts';
import type { Figure } from '../plane/figure.ts';
import { hitTest } from '../plane/hit-test.ts';
import { snap, unsnapped } from '../plane/snapping.ts';
import type { Snap } from '../plane/snapping.ts';
import { gap, stepped, towards } from '../plane/vector.ts';
import type { Pointer, SketcherState } from '../sketcher-state.ts';
import { gaugeFor } from './dimensioning.ts';
import { Draft } from './draft.ts';
import { SHAPES } from './shapes.ts';
import type { ShapeTool } from './shapes.ts';

export type OpenState = SketcherState & { readonly sketch: EditedSketch };

export const isOpen = (state: SketcherState): state is OpenState => state.sketch !== undefined;

export function itemAt({ sketch }: OpenState, { at, pixel, constraint }: Pointer): string | undefined {
  return constraint ?? hitTest(figureOf(sketch.elements), at, pixel);
}

export function snapAt(
  state: OpenState,
  { at, pixel, free }: Pointer,
  figure: Figure = figureOf(state.sketch.elements),
): Snap {
  const { sketch, backdrop, tool, clicks, chainStart } = state;
  const { unit } = sketch;
  // The last click of an arc only bends it.
  if (free || (tool === 'arc' && clicks.length === 2)) return unsnapped(at, { pixel, unit });
  const from = tool === 'line' ? clicks[0]?.at : undefined;
  const abreastOf = from && chainStart;
  const snapped = snap(at, { figure, pixel, unit, corners: backdrop?.corners, from, abreastOf });
  const centre = tool === 'circle' ? clicks[0]?.at : undefined;
  if (!centre) return snapped;
  if (snapped.point ?? snapped.onPart) return { ...snapped, hints: [] };
  // It is the radius that should be a round number.
  const [radius] = unsnapped([gap(centre, at), 0], { pixel, unit }).at;
  return { at: stepped(centre, towards(centre, at), radius), hints: [] };
}

/** The sketch as it would be after these clicks, if they make a shape. */
export function withShape(
  { sketch, counts, construction }: OpenState,
  tool: ShapeTool,
  clicks: readonly Snap[],
  pixel: number,
) {
  const draft = new Draft(sketch, counts);
  const setting = { figure: figureOf(sketch.elements), pixel, construction: construction || undefined };
  const curves = SHAPES[tool].build(draft, clicks, setting);
  return curves && { draft, curves };
}

/** The dimension that a click would place. */
export function dimensionAt({ sketch, selected, tool }: OpenState, { at }: Pointer) {
  const figure = figureOf(sketch.elements);
  const gauge = gaugeFor(figure, selected, at, tool === 'radius');
  const span = gauge && spanOf(figure, gauge);
  return gauge && span && { gauge, span };
}
