import { leftOf } from '../profile/curve.ts';
import { TURN } from '../vector.ts';
import type { Equations } from './equations.ts';
import { headingOf, lengthOf, pointAt, type Segment, type Spot, type Values } from './layout.ts';

/** A constraint as the solver sees it. */
export interface Rule {
  readonly id: string;
  /** As `progress` goes from 0 to 1, a dimension goes from what the drawing measures to its value. */
  write(equations: Equations, progress: number): void;
  /** Turns a line the right way first, where `write` alone would shrink it to a point. */
  turn?(equations: Equations): void;
  /** Where the equations hold on either side of something: whether the values are on the side that was drawn. */
  keepsSide?(values: Values): boolean;
}

/** Positive on the left. */
export const offsetOf = (values: Values, spot: Spot, line: Segment): number =>
  leftOf(pointAt(values, line[0]), pointAt(values, line[1]), pointAt(values, spot)) / lengthOf(values, line);

export const angleOf = (values: Values, a: Segment, b: Segment): number => headingOf(values, b) - headingOf(values, a);

/** The nearest to `angle` of `base` and the angles that are a multiple of `period` from it. */
export const nearestAngle = (angle: number, base: number, period = TURN): number =>
  base + period * Math.round((angle - base) / period);

export function sideOfLine(drawn: Values, spot: Spot, line: Segment): (values: Values) => boolean {
  const offset = offsetOf(drawn, spot, line);
  return (values) => Math.abs(offset) < 1e-6 || offsetOf(values, spot, line) * Math.sign(offset) > -1e-6;
}
