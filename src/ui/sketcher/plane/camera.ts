import { middle } from './vector.ts';
import type { Point2 } from './vector.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Camera extends Size {
  readonly center: Point2;
  /** The size of a pixel, in metres. */
  readonly pixel: number;
}

export type Bounds = readonly [least: Point2, most: Point2];

const [FINEST_PIXEL, COARSEST_PIXEL] = [1e-8, 10];
/** In pixels, which leaves room for dimensions. */
const MARGIN = 85;
const EMPTY_BOUNDS: Bounds = [
  [-0.06, -0.06],
  [0.06, 0.06],
];

const allowed = (pixel: number) => Math.min(COARSEST_PIXEL, Math.max(FINEST_PIXEL, pixel));

export function toScreen({ center, pixel, width, height }: Camera, [h, v]: Point2): Point2 {
  return [width / 2 + (h - center[0]) / pixel, height / 2 - (v - center[1]) / pixel];
}

export function toSketch({ center, pixel, width, height }: Camera, [x, y]: Point2): Point2 {
  return [center[0] + (x - width / 2) * pixel, center[1] - (y - height / 2) * pixel];
}

export function boundsOf(points: readonly Point2[]): Bounds {
  const extreme = (pick: typeof Math.min) => points.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1])]);
  return points.length > 0 ? [extreme(Math.min), extreme(Math.max)] : EMPTY_BOUNDS;
}

export function fitted([least, most]: Bounds, size: Size): Camera {
  const room = (pixels: number) => Math.max(pixels - 2 * MARGIN, pixels / 2, 1);
  const pixel = Math.max((most[0] - least[0]) / room(size.width), (most[1] - least[1]) / room(size.height));
  return pixel > 0 ? { ...size, center: middle(least, most), pixel: allowed(pixel) } : fitted(EMPTY_BOUNDS, size);
}

/** Brings a place of the sketch to a place on the screen. */
export function holding(camera: Camera, at: Point2, onScreen: Point2): Camera {
  const [h, v] = toSketch(camera, onScreen);
  return { ...camera, center: [camera.center[0] + at[0] - h, camera.center[1] + at[1] - v] };
}

export function zoomed(camera: Camera, factor: number, about: Point2): Camera {
  return holding({ ...camera, pixel: allowed(camera.pixel / factor) }, toSketch(camera, about), about);
}

/** The least of 1, 5, 10, 50… times `unit` that is at least `least`. */
export function roundStep(least: number, unit: number): number {
  const decade = unit * 10 ** Math.floor(Math.log10(least / unit));
  return decade * ([1, 5].find((factor) => decade * factor >= least) ?? 10);
}
