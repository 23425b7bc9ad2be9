import { z } from 'zod';
import { defineKind } from '../../engine/node-kind.ts';
import type { Dimension } from '../../geometry/sketch/sketch.ts';
import type { Document } from '../../model/document.ts';
import { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { ANGLE, LENGTH } from '../../units/number-type.ts';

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
  { type: dimensionTypeField, ...gaugeFields },
  {
    create: (document, name, { type, ...gauge }) => new SketchDimension(document, name, type, gauge),
    save: ({ type, gauge: { of, along, reversed } }) => ({ type, of, along, reversed }),
  },
);
