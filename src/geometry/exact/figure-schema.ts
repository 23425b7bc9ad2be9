import { z } from 'zod';
import { dot, minus, norm, TURN } from '../vector.ts';
import type { Figure } from './figure.ts';

const isUnit = (length: number) => Math.abs(length - 1) < 1e-6;

export const pointSchema = z.tuple([z.number(), z.number(), z.number()]);
export const unitSchema = pointSchema.refine((vector) => isUnit(norm(vector)), 'must be a unit vector');
const frameSchema = z
  .strictObject({ origin: pointSchema, h: unitSchema, v: unitSchema })
  .refine(({ h, v }) => Math.abs(dot(h, v)) < 1e-6, 'must have axes that are square to each other');

const line = z
  .strictObject({ kind: z.literal('line'), from: pointSchema, to: pointSchema, endless: z.literal(true).optional() })
  .refine(({ from, to }) => norm(minus(to, from)) > 0, 'must have two different ends');
const circle = z.strictObject({
  kind: z.literal('circle'),
  plane: frameSchema,
  radius: z.number().positive(),
  sweep: z.number().positive().max(TURN),
});

/** Checks an exact figure that comes from a file. */
export const figureSchema: z.ZodType<Figure> = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('point'), at: pointSchema }),
  z.strictObject({ kind: z.literal('points'), all: z.array(pointSchema).min(2) }),
  z.strictObject({ kind: z.literal('direction'), along: unitSchema }),
  line,
  circle,
  z.strictObject({ kind: z.literal('wire'), pieces: z.array(z.discriminatedUnion('kind', [line, circle])).min(2) }),
  z.strictObject({ kind: z.literal('plane'), plane: frameSchema }),
]);
