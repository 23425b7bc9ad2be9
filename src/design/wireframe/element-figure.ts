import { pointAt } from '../../geometry/exact/figure.ts';
import type { CircleFigure, PlacedFigure } from '../../geometry/exact/figure.ts';
import type { FreeForm } from '../../geometry/exact/free-form.ts';
import { aimedAt } from '../../geometry/exact/circles.ts';
import { arcOn, endOf, gap, lengthOf, lineBetween, stationOn } from '../../geometry/exact/pieces.ts';
import { planeSquareTo } from '../../geometry/exact/planes.ts';
import { least } from '../../geometry/exact/wire.ts';
import type { ElementMeasures, ElementReference, Solid } from '../../geometry/kernel.ts';
import { TURN } from '../../geometry/vector.ts';

function roundEdge(solid: Solid, { position, direction, radius = 0, length = 0, ends }: ElementMeasures): CircleFigure {
  const plane = planeSquareTo(position, direction!);
  if (!ends) return arcOn(plane, radius, 0, TURN);
  const frame = aimedAt(plane, ends[0], 'The edge has no radius.');
  // Of the two ways round, it is the one that reaches the other end, and for half a circle the one that is on the solid.
  const misfit = (arc: CircleFigure) =>
    gap(endOf(arc), ends[1]) + solid.edgeNear(stationOn(arc, lengthOf(arc) / 2).point).distance;
  return least(
    [1, -1].map((sense) => arcOn(frame, radius, 0, (sense * length) / radius)),
    misfit,
  );
}

/** A vertex, and a straight or round edge, are exact. */
export function elementFigure(free: FreeForm, solid: Solid, element: ElementReference): PlacedFigure {
  const measures = solid.measure(element);
  const [{ form, position, ends }, { kind, name }] = [measures, element];
  if (kind === 'vertex') return pointAt(position);
  if (form === 'line' && ends) return lineBetween(...ends);
  return form === 'circle' ? roundEdge(solid, measures) : free.element(solid, { kind, name });
}
