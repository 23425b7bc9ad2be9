import type { SketchElement } from '../../../geometry/sketch/sketch.ts';
import type { EditedSketch } from '../../../worker/sketcher/editing.ts';
import { isDimension } from '../editing/draft.ts';
import { boundsOf } from '../plane/camera.ts';
import { placeDimensions } from '../plane/dimension-places.ts';
import { figureOf } from '../plane/figure.ts';
import { placeGlyphs } from '../plane/glyph-places.ts';
import { middle } from '../plane/vector.ts';
import type { SketcherState } from '../sketcher-state.ts';

/** The drawing as a drag has it for now, and the places of its dimensions and glyphs. */
export function annotationsOf(sketch: EditedSketch, pixel: number, drag?: SketcherState['drag']) {
  const elements: readonly SketchElement[] = drag?.of === 'elements' ? drag.elements : sketch.elements;
  const figure = figureOf(elements);
  const centre = middle(...boundsOf(elements.flatMap((element) => (element.kind === 'point' ? [element.at] : []))));
  const offsetOf = (id: string) =>
    drag?.of === 'label' && drag.id === id ? drag.offset : sketch.dimensions.find((one) => one.id === id)?.labelOffset;
  const gauges = sketch.constraints.filter(isDimension).map((gauge) => ({ ...gauge, labelOffset: offsetOf(gauge.id) }));
  const dimensions = placeDimensions(figure, gauges, { pixel, centre });
  const holds = sketch.constraints.flatMap((constraint) => (isDimension(constraint) ? [] : constraint));
  const glyphs = placeGlyphs(figure, holds, { pixel, centre, labels: dimensions.map(({ label }) => label) });
  return { elements, figure, dimensions, glyphs };
}

export type Annotations = ReturnType<typeof annotationsOf>;
