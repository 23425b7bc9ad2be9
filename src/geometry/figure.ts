import type { ElementMeasures } from './kernel.ts';
import type { Point3, SketchPlane } from './recipe.ts';
import { minus, norm, normalOf, plus, times, unit } from './vector.ts';

/** Exact geometry that needs no kernel, as plain data in metres. A line has ends, and a plane has none. */
export type Figure =
  | { readonly kind: 'point'; readonly at: Point3 }
  | { readonly kind: 'line'; readonly from: Point3; readonly to: Point3 }
  | { readonly kind: 'plane'; readonly plane: SketchPlane };

export function measureFigure(figure: Figure): ElementMeasures {
  if (figure.kind === 'point') return { form: 'point', position: figure.at };
  if (figure.kind === 'plane') return { form: 'plane', position: figure.plane.origin, direction: normalOf(figure.plane) };
  const { from, to } = figure;
  const span = minus(to, from);
  return { form: 'line', position: times(plus(from, to), 0.5), direction: unit(span), length: norm(span), ends: [from, to] };
}
