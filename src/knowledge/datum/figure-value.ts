import { z } from 'zod';
import { KnurlError } from '../../errors/knurl-error.ts';
import { figureSchema } from '../../geometry/exact/figure-schema.ts';
import type { Figure } from '../../geometry/exact/figure.ts';
import type { Point3 } from '../../geometry/recipe.ts';
import { normalOf, TURN } from '../../geometry/vector.ts';
import { isFree, keyOf } from '../../geometry/wireframe/recipes.ts';
import { isSavedFree, readFree, savedFree } from '../../geometry/wireframe/saved-form.ts';
import { keysInOrder } from '../../model/fingerprint.ts';
import { LENGTH, REAL } from '../../units/number-type.ts';
import { DEFAULT_DISPLAY, showQuantity } from '../../units/show.ts';
import type { DisplayOptions } from '../../units/show.ts';
import { GEOMETRY_TYPES } from '../../units/value.ts';
import type { Entity } from '../../units/value.ts';

const TYPE_NAMES: Record<Figure['kind'], string> = {
  point: 'Point',
  points: 'Point',
  direction: 'Direction',
  line: 'Line',
  circle: 'Circle',
  wire: 'Curve',
  curve: 'Curve',
  plane: 'Plane',
  surface: 'Surface',
};

/** Below a nanometre there is only noise. */
const rounded = (number: number) => Math.round(number * 1e9) / 1e9 + 0;

export function showFigure(figure: Figure, display: DisplayOptions): string {
  const length = (metres: number) => showQuantity(rounded(metres), LENGTH, display);
  const place = (point: Point3) => `(${point.map(length).join(', ')})`;
  const vector = (along: Point3) => `(${along.map((part) => showQuantity(rounded(part), REAL, display)).join(', ')})`;
  switch (figure.kind) {
    case 'point':
      return place(figure.at);
    case 'points':
      return `${figure.all.length} points`;
    case 'direction':
      return vector(figure.along);
    case 'line':
      return `${place(figure.from)} to ${place(figure.to)}`;
    case 'circle':
      return `${figure.sweep < TURN ? 'arc' : 'circle'} of ${length(figure.radius)} about ${place(figure.plane.origin)}`;
    case 'wire':
      return `curve of ${figure.pieces.length} pieces`;
    case 'plane':
      return `plane through ${place(figure.plane.origin)}, normal ${vector(normalOf(figure.plane))}`;
    default:
      return figure.kind;
  }
}

/** Geometry that a script has computed. It never changes, and is in no tree. */
export abstract class ComputedGeometry implements Entity {
  abstract get typeName(): string;
  /** As a file keeps it. */
  abstract get saved(): object;
  abstract show(display: DisplayOptions): string;
  private text: string | undefined;

  get content(): string {
    return (this.text ??= JSON.stringify(this.saved, keysInOrder));
  }

  get name(): string {
    return this.show(DEFAULT_DISPLAY);
  }

  get path(): string {
    return this.name;
  }
}

export class FigureValue extends ComputedGeometry {
  constructor(readonly figure: Figure) {
    super();
  }

  get typeName(): string {
    return TYPE_NAMES[this.figure.kind];
  }

  get saved(): object {
    return isFree(this.figure) ? savedFree(this.figure) : this.figure;
  }

  override get content(): string {
    return isFree(this.figure) ? keyOf(this.figure) : super.content;
  }

  show(display: DisplayOptions): string {
    return showFigure(this.figure, display);
  }
}

/** What a constructor that fails gives, in a relation that goes on after errors. */
export class FailedGeometry extends ComputedGeometry {
  constructor(
    readonly typeName: string,
    readonly why: string,
  ) {
    super();
  }

  get saved(): object {
    return { kind: 'failed', type: this.typeName, why: this.why };
  }

  show(): string {
    return 'in error';
  }
}

const failedSchema = z.strictObject({
  kind: z.literal('failed'),
  type: z.enum(['Direction', 'Body', ...GEOMETRY_TYPES.map(({ name }) => name)]),
  why: z.string(),
});

export function loadGeometry(saved: unknown): ComputedGeometry {
  const { data: failed } = failedSchema.safeParse(saved);
  if (failed) return new FailedGeometry(failed.type, failed.why);
  const { data, error } = isSavedFree(saved) ? readFree(saved) : figureSchema.safeParse(saved);
  if (data) return new FigureValue(data);
  const { path, message } = error.issues[0]!;
  throw new KnurlError('bad-file', `Its geometry cannot be read, at "${path.join('.') || 'value'}": ${message}.`);
}
