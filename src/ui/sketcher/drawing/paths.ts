/** SVG path data, in pixels. */
import { toScreen, toSketch } from '../plane/camera.ts';
import type { Camera } from '../plane/camera.ts';
import type { Arrow } from '../plane/dimension-lines.ts';
import { directionOf, footOn, pointAlong } from '../plane/figure.ts';
import type { Curve } from '../plane/figure.ts';
import type { Leg } from '../plane/outline.ts';
import { gap, leftward, stepped } from '../plane/vector.ts';
import type { Point2 } from '../plane/vector.ts';

const place = (camera: Camera, at: Point2) =>
  toScreen(camera, at)
    .map((part) => part.toFixed(2))
    .join(' ');

/** An arc goes in two halves, since SVG cannot draw a whole turn in one. */
function onward(camera: Camera, { curve, backwards }: Leg): string {
  const end = place(camera, pointAlong(curve, Number(!backwards)));
  if (curve.kind === 'line') return `L${end}`;
  const radius = curve.radius / camera.pixel;
  return [place(camera, pointAlong(curve, 0.5)), end]
    .map((to) => `A${radius} ${radius} 0 0 ${Number(backwards)} ${to}`)
    .join('');
}

export function legsPath(camera: Camera, legs: readonly Leg[]): string {
  const [first] = legs;
  if (!first) return '';
  return `M${place(camera, pointAlong(first.curve, Number(first.backwards)))}${legs.map((leg) => onward(camera, leg)).join('')}`;
}

export function curvePath(camera: Camera, curve: Curve): string {
  if (curve.kind === 'round' || !curve.endless) return legsPath(camera, [{ curve, backwards: false }]);
  const reach = gap(camera.center, toSketch(camera, [0, 0]));
  return polylinePath(
    camera,
    [-reach, reach].map((far) => stepped(footOn(curve, camera.center), directionOf(curve), far)),
  );
}

export const polylinePath = (camera: Camera, points: readonly Point2[]) =>
  `M${points.map((at) => place(camera, at)).join('L')}`;

export function arrowPath(camera: Camera, { tip, direction }: Arrow): string {
  const base = stepped(tip, direction, -9 * camera.pixel);
  return `${polylinePath(camera, [tip, ...[2.4, -2.4].map((half) => stepped(base, leftward(direction), half * camera.pixel))])}Z`;
}

/** Puts an absolutely positioned element at a place of the sketch. */
export function styleAt(camera: Camera, at: Point2) {
  const [left, top] = toScreen(camera, at);
  return { left, top };
}
