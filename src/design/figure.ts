import type { Figure } from '../geometry/kernel.ts';
import type { Point3 } from '../geometry/recipe.ts';
import { LENGTH } from '../units/number-type.ts';
import { DEFAULT_DISPLAY, showQuantity } from '../units/show.ts';
import type { Entity } from '../units/value.ts';
import { BasePlane } from './base-plane.ts';

const TYPE_NAMES = { point: 'Point', line: 'Line', plane: 'Plane' } as const;

/** Below a nanometre there is only the kernel's noise. */
const shown = (point: Point3) =>
  `(${point.map((metres) => showQuantity(Math.round(metres * 1e9) / 1e9 + 0, LENGTH, DEFAULT_DISPLAY)).join(', ')})`;

/** A figure that a script has computed. It never changes, and is in no tree. */
export class FigureValue implements Entity {
  constructor(readonly figure: Figure) {}

  get typeName(): string {
    return TYPE_NAMES[this.figure.kind];
  }

  get name(): string {
    const { figure } = this;
    if (figure.kind === 'point') return shown(figure.at);
    if (figure.kind === 'line') return `${shown(figure.from)} to ${shown(figure.to)}`;
    return `plane through ${shown(figure.plane.origin)}`;
  }

  get path(): string {
    return this.name;
  }
}

/** The figure that a value or a node stands for. Functions go through here, so they take both alike. */
export function figureOf(entity: Entity): Figure | undefined {
  if (entity instanceof FigureValue) return entity.figure;
  return entity instanceof BasePlane ? { kind: 'plane', plane: entity.plane } : undefined;
}
