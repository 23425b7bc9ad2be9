import { z } from 'zod';
import { defineKind } from '../../engine/node-kind.ts';
import type { Dimension } from '../../geometry/sketch/sketch.ts';
import type { Document } from '../../model/document.ts';
import { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { ANGLE, LENGTH } from '../../units/number-type.ts';
import { DEFAULT_DISPLAY } from '../../units/show.ts';
import { point2Input, typedPoint } from '../coordinates.ts';

/** The name of each kind's parameter, which is also the stem of its id. */
export const DIMENSION_STEMS = {
  length: 'Length',
  distance: 'Offset',
  radius: 'Radius',
  diameter: 'Diameter',
  angle: 'Angle',
} as const;

export const dimensionTypeField = z.enum(Object.keys(DIMENSION_STEMS) as Dimension['kind'][]);
export const gaugeFields = {
  of: z.array(z.string()).min(1).readonly(),
  along: z.enum(['H', 'V']).optional(),
  reversed: z.boolean().optional(),
};

export const labelOffsetField = point2Input.readonly().optional();

export type Gauge = Pick<Dimension, 'of' | 'along' | 'reversed'>;

export const valueTypeOf = (kind: Dimension['kind']) => (kind === 'angle' ? ANGLE : LENGTH);

/** A dimension lies in the tree below its sketch. Its name is its id there. */
export class SketchDimension extends Node {
  readonly parameter: Parameter;

  constructor(
    document: Document,
    name: string,
    readonly type: Dimension['kind'],
    public gauge: Gauge,
    /** Where its value is written: from the middle of what it spans, a centre, or the corner of an angle. */
    public labelOffset?: readonly [h: string, v: string],
  ) {
    super(document, name);
    this.parameter = this.adopt(new Parameter(document, DIMENSION_STEMS[type], valueTypeOf(type)));
  }

  get kind(): string {
    return 'dimension';
  }

  get typeName(): string {
    return 'Constraint';
  }

  get constraint(): Dimension {
    return { kind: this.type, id: this.name, ...this.gauge, value: this.parameter.value as number };
  }
}

export const dimensionKind = defineKind(
  'dimension',
  { type: dimensionTypeField, ...gaugeFields, labelOffset: labelOffsetField },
  {
    create: (document, name, { type, labelOffset, ...gauge }) =>
      new SketchDimension(document, name, type, gauge, labelOffset && typedPoint(labelOffset, DEFAULT_DISPLAY)),
    save: ({ type, gauge: { of, along, reversed }, labelOffset }) => ({ type, of, along, reversed, labelOffset }),
  },
);
