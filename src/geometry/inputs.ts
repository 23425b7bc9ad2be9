/** Checks a recipe's SI values and turns them into the millimetres that OpenCascade's tolerances are made for. */
import { KnurlError } from '../errors/knurl-error.ts';
import type { Point3, SketchPlane } from './recipe.ts';
import { dot, norm, times, unit } from './vector.ts';

export const MM_PER_METRE = 1000;
/** In millimetres: points closer than this are one point. */
export const TOLERANCE = 1e-5;
const SMALLEST_SIZE = 1e-4;
const LARGEST_SIZE = 1e7;

export function refuse(message: string): never {
  throw new KnurlError('geometry', message);
}

export const showLength = (millimetres: number): string => `${Number(millimetres.toPrecision(6))}mm`;
export const toMetres = (point: Point3): Point3 => times(point, 1 / MM_PER_METRE);

export function signedLength(metres: number, what: string): number {
  const millimetres = metres * MM_PER_METRE;
  if (!Number.isFinite(millimetres)) refuse(`The ${what} is not a finite number.`);
  if (Math.abs(millimetres) > LARGEST_SIZE)
    refuse(`The ${what} is beyond 10km, the largest size that can be modelled.`);
  return millimetres;
}

export function positiveLength(metres: number, what: string): number {
  const millimetres = signedLength(metres, what);
  if (millimetres <= 0) refuse(`The ${what} must be greater than zero, but is ${showLength(millimetres)}.`);
  if (millimetres < SMALLEST_SIZE) refuse(`The ${what} is below 0.0001mm, the smallest size that can be modelled.`);
  return millimetres;
}

export function position([x, y, z]: Point3, what: string): Point3 {
  return [signedLength(x, what), signedLength(y, what), signedLength(z, what)];
}

export const inMillimetres = (point: Point3): Point3 => position(point, 'position');

export function direction(vector: Point3, what: string): Point3 {
  const length = norm(vector);
  if (!(length > 0 && Number.isFinite(length))) refuse(`The ${what} has no direction.`);
  return unit(vector);
}

export function placedPlane(plane: SketchPlane): SketchPlane {
  const [h, v] = [direction(plane.h, "plane's H axis"), direction(plane.v, "plane's V axis")];
  if (Math.abs(dot(h, v)) > 1e-9) refuse("The plane's H and V axes are not square to each other.");
  return { origin: position(plane.origin, "plane's origin"), h, v };
}

/** An angle strictly between two bounds in degrees. */
export function angleBetween(radians: number, least: number, most: number, what: string): number {
  const degrees = (radians * 180) / Math.PI;
  if (degrees > least + 1e-6 && degrees < most - 1e-6) return radians;
  refuse(`The ${what} must lie between ${least}deg and ${most}deg, but is ${Number(degrees.toPrecision(6))}deg.`);
}
