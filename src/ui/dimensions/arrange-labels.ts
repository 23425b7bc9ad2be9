import { Box2, Vector2 } from 'three';
import type { DimensionLabel } from '../../worker/dimensions/dimensions.ts';
import { drawDimension } from './dimension-lines.ts';
import type { Figure, Setting } from './dimension-lines.ts';

const ATTEMPTS = 8;
const [LETTER_WIDTH, PADDING, HEIGHT] = [7, 18, 23];
/** The view cube and its buttons, at the top right. */
const CAMERA_TOOLS = new Vector2(120, 146);

/** Estimated, so that labels can be placed before they are drawn. */
function sizeOf({ value, format }: DimensionLabel): Vector2 {
  const letters = value.text.length + (value.tolerance ? 6 : 0) + (value.driver || value.locked ? 2 : 0);
  return new Vector2(letters * LETTER_WIDTH + PADDING, format && value.tolerance ? HEIGHT + 10 : HEIGHT);
}

/** Gives each label the first place that is in view and free. One that finds none is left for the stack. */
export function arrangeLabels(labels: readonly DimensionLabel[], setting: Setting): Map<string, Figure> {
  const { size } = setting.screen;
  const view = new Box2(new Vector2(), size);
  const taken = [new Box2(new Vector2(size.x - CAMERA_TOOLS.x, 0), new Vector2(size.x, CAMERA_TOOLS.y))];
  const figures = new Map<string, Figure>();
  for (const label of labels) {
    for (let attempt = 0; label.anchor && attempt < ATTEMPTS; attempt++) {
      const figure = drawDimension(label.anchor, setting, attempt);
      const box = figure && new Box2().setFromCenterAndSize(figure.label, sizeOf(label));
      if (!box || !view.containsBox(box) || taken.some((other) => other.intersectsBox(box))) continue;
      taken.push(box);
      figures.set(label.id, figure);
      break;
    }
  }
  return figures;
}
