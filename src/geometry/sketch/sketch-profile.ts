import { refuse } from '../inputs.ts';
import { curveOf, regionsOf } from '../profile/regions.ts';
import type { Point2, Profile, ProfileElement, RevolutionStep, SketchPlane } from '../recipe.ts';
import { H_AXIS, type Sketch, SKETCH_ORIGIN, type SketchCurve, V_AXIS } from './sketch.ts';

function placer({ elements }: Sketch): (curve: SketchCurve) => ProfileElement {
  const points = new Map<string, Point2>([[SKETCH_ORIGIN, [0, 0]]]);
  for (const element of elements) if (element.kind === 'point') points.set(element.id, element.at);
  return (curve) => {
    const { id } = curve;
    const at = (point: string) => points.get(point) ?? refuse(`${id} needs ${point}, which is not in the sketch.`);
    if (curve.kind === 'circle') return { kind: 'circle', id, center: at(curve.center), radius: curve.radius };
    const ends = { id, from: at(curve.from), to: at(curve.to) };
    return curve.kind === 'line' ? { kind: 'line', ...ends } : { kind: 'arc', ...ends, center: at(curve.center) };
  };
}

/** What a pad, pocket, shaft or groove takes: the curves of a solved sketch, without those for construction. */
export function profileOf(sketch: Sketch, plane: SketchPlane): Profile {
  const curves = sketch.elements.filter((element) => element.kind !== 'point').filter((curve) => !curve.construction);
  return { plane, elements: curves.map(placer(sketch)) };
}

/** The axis of a shaft or groove, from the id of a sketch axis or of a line. */
export function axisOf(sketch: Sketch, id: string): RevolutionStep['axis'] {
  if (id === H_AXIS || id === V_AXIS) return id;
  const element = sketch.elements.find((one) => one.id === id);
  const line = element?.kind === 'line' ? placer(sketch)(element) : undefined;
  return line?.kind === 'line'
    ? { from: line.from, to: line.to }
    : refuse(`The sketch has no line ${id} to turn about.`);
}

/** The ids round each area and its openings. Refuses an open or crossing profile as a pad would, without the kernel. */
export function loopsOf({ elements }: Profile): { outer: string[]; openings: string[][] }[] {
  const ids = (outline: readonly { id: string }[]) => outline.map(({ id }) => id);
  return regionsOf(elements.map(curveOf)).map(({ outer, openings }) => ({
    outer: ids(outer),
    openings: openings.map(ids),
  }));
}
