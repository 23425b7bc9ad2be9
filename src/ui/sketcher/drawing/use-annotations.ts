import { useMemo } from 'react';
import { isDimension } from '../editing/draft.ts';
import type { OpenState } from '../editing/under-pointer.ts';
import { boundsOf } from '../plane/camera.ts';
import { placeDimensions } from '../plane/dimension-places.ts';
import { figureOf } from '../plane/figure.ts';
import { placeGlyphs } from '../plane/glyph-places.ts';
import { middle } from '../plane/vector.ts';

/** The drawing as a drag has it for now, and the places of its dimensions and glyphs. */
export function useAnnotations({ sketch, drag }: OpenState, pixel: number) {
  const elements = drag?.of === 'elements' ? drag.elements : sketch.elements;
  const label = drag?.of === 'label' ? drag : undefined;
  return useMemo(() => {
    const figure = figureOf(elements);
    const centre = middle(...boundsOf(elements.flatMap((element) => (element.kind === 'point' ? [element.at] : []))));
    const gauges = sketch.constraints.filter(isDimension).map((gauge) => ({
      ...gauge,
      labelOffset:
        label?.id === gauge.id ? label.offset : sketch.dimensions.find(({ id }) => id === gauge.id)?.labelOffset,
    }));
    const dimensions = placeDimensions(figure, gauges, { pixel, centre });
    const holds = sketch.constraints.flatMap((constraint) => (isDimension(constraint) ? [] : constraint));
    const glyphs = placeGlyphs(figure, holds, { pixel, centre, labels: dimensions.map((one) => one.label) });
    return { elements, figure, dimensions, glyphs };
  }, [sketch, elements, label, pixel]);
}

export type Annotations = ReturnType<typeof useAnnotations>;
