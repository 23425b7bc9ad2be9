import type { Host } from '../../engine/host.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { separation } from '../../geometry/exact/distance.ts';
import { measuresOfFigure } from '../../geometry/exact/measures.ts';
import type { ElementMeasures, MeasureTarget } from '../../geometry/kernel.ts';
import { angleOf } from '../../geometry/measure/angle.ts';
import { centreDistance } from '../../geometry/measure/centre-distance.ts';
import type { Point3 } from '../../geometry/recipe.ts';
import { minus, withoutNoise } from '../../geometry/vector.ts';
import { findNumberType } from '../../units/number-type.ts';
import { Modeller, Unbuildable } from '../modeller.ts';
import { inCurrentNames } from '../stable-names.ts';
import { freeFormIn } from '../wireframe/geometry-at.ts';
import { bodyOfLocated, located } from './target.ts';
import type { Located, Target } from './target.ts';
import type { Document } from '../../model/document.ts';

/** X, Y and Z are a position. DX, DY and DZ lead from the first nearest point to the second. */
export const QUANTITIES = [
  'Volume',
  'Area',
  'Length',
  'Radius',
  'Diameter',
  'Angle',
  'CentreDistance',
  'X',
  'Y',
  'Z',
  'DX',
  'DY',
  'DZ',
] as const;

export type QuantityName = (typeof QUANTITIES)[number];

export const typeOfQuantity = (name: QuantityName) => findNumberType(name) ?? findNumberType('Length')!;

/** In SI. */
export interface Reading {
  readonly values: Partial<Record<QuantityName, number>>;
  /** Of one item. */
  readonly form?: ElementMeasures['form'] | 'solid';
  /** Where to draw it: the position of one item, or the nearest points of two. */
  readonly points: readonly Point3[];
}

/** In metres: the size of a large part, beside which the kernel's rounding is judged. */
const NOISE_SCALE = 1;

function measuresOf(host: Host, target: Located): ElementMeasures | undefined {
  if ('figure' in target) return measuresOfFigure(freeFormIn(host), target.figure);
  return target.element && target.solid.measure(target.element);
}

const suitsKernel = (target: Located): target is MeasureTarget =>
  'solid' in target || (['point', 'line', 'plane'].includes(target.figure.kind) && !('endless' in target.figure));

function separationOf(host: Host, first: Located, second: Located) {
  if (('solid' in first || 'solid' in second) && suitsKernel(first) && suitsKernel(second))
    return host.kernel().distance(first, second);
  return separation(freeFormIn(host), bodyOfLocated(host, first), bodyOfLocated(host, second));
}

function item(host: Host, target: Located): Reading {
  if ('solid' in target && !target.element) {
    const { solid } = target;
    const [X, Y, Z] = solid.inertia().centerOfGravity;
    return { form: 'solid', values: { Volume: solid.volume(), Area: solid.area(), X, Y, Z }, points: [[X, Y, Z]] };
  }
  const { form, position, area, length, radius } = measuresOf(host, target)!;
  const [X, Y, Z] = withoutNoise(position, NOISE_SCALE);
  return {
    form,
    values: { Area: area, Length: length, Radius: radius, Diameter: radius && 2 * radius, X, Y, Z },
    points: [position],
  };
}

function between(host: Host, first: Located, second: Located): Reading {
  const { distance, from, to } = separationOf(host, first, second);
  const [a, b] = [measuresOf(host, first), measuresOf(host, second)];
  const [DX, DY, DZ] = withoutNoise(minus(to, from), NOISE_SCALE);
  const Angle = a?.direction && b?.direction && angleOf(a, b);
  const CentreDistance = a && b && centreDistance(a, b);
  return { values: { Length: distance, Angle, CentreDistance, DX, DY, DZ }, points: [from, to] };
}

/** Of one item, or between two. May throw `Pending`. */
export function takeReading(host: Host, document: Document, targets: readonly Target[]): Reading {
  const modeller = new Modeller(host);
  try {
    const [first, second] = targets.map((target) => located(target, modeller));
    return second ? between(host, first!, second) : item(host, first!);
  } catch (error) {
    if (!(error instanceof KnurlError) || error instanceof Unbuildable) throw error;
    throw new KnurlError(error.code, inCurrentNames(document, error.message));
  }
}

export const quantitiesIn = ({ values }: Reading) => QUANTITIES.filter((name) => values[name] !== undefined);
