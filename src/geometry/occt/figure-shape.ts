import { placedPlane, position } from '../inputs.ts';
import type { SimpleFigure } from '../kernel.ts';
import { normalOf } from '../vector.ts';
import type { Scope, Shape } from './scope.ts';

/** In millimetres: beyond all that can be modelled, so that a square of this reach serves as a whole plane. */
const REACH = 2e7;

export function figureShape(scope: Scope, figure: SimpleFigure): Shape {
  const { oc } = scope;
  if (figure.kind === 'point') return scope.vertex(position(figure.at, 'point'));
  if (figure.kind === 'line') {
    const [from, to] = [position(figure.from, 'line'), position(figure.to, 'line')];
    return scope.shape(scope.own(new oc.BRepBuilderAPI_MakeEdge(scope.point(from), scope.point(to))).Shape());
  }
  const plane = placedPlane(figure.plane);
  const surface = scope.plane(plane.origin, normalOf(plane));
  return scope.shape(scope.own(new oc.BRepBuilderAPI_MakeFace(surface, -REACH, REACH, -REACH, REACH)).Shape());
}
