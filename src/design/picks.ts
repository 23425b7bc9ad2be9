import { z } from 'zod';
import { pathField } from '../engine/command.ts';
import { KnurlError } from '../errors/knurl-error.ts';
import type { ElementReference, Solid } from '../geometry/kernel.ts';
import type { DisplayOptions } from '../units/show.ts';
import { point3Input, readPoint } from './coordinates.ts';

const stableName = z.string().min(1).max(10_000);
const pointed = [z.strictObject({ near: point3Input }), z.strictObject({ name: stableName })] as const;

/** A face, edge or vertex: the nearest to a point, or by its stable name, which may stand alone. */
export const pickInput = z.union([stableName, ...pointed], 'must be { near: point } or { name }');
export const ELEMENT_KINDS = ['face', 'edge', 'vertex'] as const;
/** Exactly one of them is to be given. */
export const pickFields = { face: pickInput.optional(), edge: pickInput.optional(), vertex: pickInput.optional() };
/** The path of a plane, or a flat face. */
export const planeInput = z.union(
  [pathField, ...pointed, z.strictObject({ face: pickInput })],
  'must be the path of a plane, or a face as { near: point } or { name }',
);

type PickInput = z.infer<typeof pickInput>;

/** Turns a pick into a stable name. */
export type Picker = (kind: ElementReference['kind'], pick: PickInput) => string;

/** `solid` is asked only for a pick by a point. */
export function pickerOn(solid: () => Solid, display: DisplayOptions): Picker {
  return (kind, pick) => {
    if (typeof pick === 'string') return pick;
    return 'name' in pick ? pick.name : solid()[`${kind}Near`](readPoint(pick.near, display)).name;
  };
}

/** Which of the `pickFields` was given. */
export function kindPicked(given: z.infer<z.ZodObject<typeof pickFields>>): ElementReference['kind'] {
  const [kind, ...more] = ELEMENT_KINDS.filter((own) => given[own] !== undefined);
  if (!kind || more.length > 0) throw new KnurlError('bad-command', 'Give exactly one of "face", "edge" and "vertex".');
  return kind;
}

export const faceIn = (plane: Exclude<z.infer<typeof planeInput>, string>): PickInput =>
  'face' in plane ? plane.face : plane;
