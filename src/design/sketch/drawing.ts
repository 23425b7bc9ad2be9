/** A sketch's elements and geometric constraints, as commands give them and the file keeps them. */
import { z } from 'zod';
import { KnurlError } from '../../errors/knurl-error.ts';
import { quoted } from '../../errors/suggestion.ts';
import { H_AXIS, SKETCH_ORIGIN, V_AXIS } from '../../geometry/sketch/sketch.ts';
import type { SketchElement } from '../../geometry/sketch/sketch.ts';
import { numberInput } from '../../model/typed-value.ts';
import { DEFAULT_DISPLAY } from '../../units/show.ts';
import type { DisplayOptions } from '../../units/show.ts';
import { point2Input, readLength, typedLength } from '../coordinates.ts';

/** Faces are named after elements, so an id must not hold what separates the parts of a name. */
const id = z.string().regex(/^[^|:()[\]]{1,255}$/, 'must not be empty, or hold any of | : ( ) [ ]');
const construction = z.boolean().optional();

export const elementInput = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('point'), id, at: point2Input.readonly() }),
  z.strictObject({ kind: z.literal('line'), id, from: id, to: id, construction }),
  z.strictObject({ kind: z.literal('circle'), id, center: id, radius: numberInput, construction }),
  z.strictObject({ kind: z.literal('arc'), id, center: id, from: id, to: id, construction }),
]);

/** The stem of the id that each kind gets. */
export const CONSTRAINT_STEMS = {
  coincident: 'Coincidence',
  concentric: 'Concentricity',
  horizontal: 'Horizontal',
  vertical: 'Vertical',
  parallel: 'Parallelism',
  perpendicular: 'Perpendicularity',
  tangent: 'Tangency',
  equal: 'Equality',
  symmetric: 'Symmetry',
  fixed: 'Fix',
} as const;

export const constraintSchema = z.strictObject({
  kind: z.enum(Object.keys(CONSTRAINT_STEMS) as (keyof typeof CONSTRAINT_STEMS)[]),
  id: z.string().min(1),
  of: z.array(z.string()).min(1).readonly(),
});

export type DrawnElement = z.infer<typeof elementInput>;

export interface Drawing {
  /** With their lengths as text. */
  readonly elements: readonly DrawnElement[];
  readonly constraints: readonly z.infer<typeof constraintSchema>[];
}

type Length = number | string;

const lengthsOf = (element: DrawnElement): readonly Length[] =>
  element.kind === 'point' ? element.at : element.kind === 'circle' ? [element.radius] : [];

function withLengths<T extends Length>(element: DrawnElement, convert: (length: Length, index: number) => T) {
  if (element.kind === 'point')
    return { ...element, at: [convert(element.at[0], 0), convert(element.at[1], 1)] as const };
  return element.kind === 'circle' ? { ...element, radius: convert(element.radius, 0) } : element;
}

export const inMetres = (elements: readonly DrawnElement[]): SketchElement[] =>
  elements.map((element) => withLengths(element, (length) => readLength(length)));

export const asTyped = (elements: readonly DrawnElement[], display: DisplayOptions): DrawnElement[] =>
  elements.map((element) => withLengths(element, (length) => typedLength(length, display)));

/** In metres: far below the kernel's tolerance, and above the solver's noise. */
const GRAIN = 1e-12;

/** The drawing as the solver left it. What did not move keeps its text, so the file changes only where the sketch did. */
export function movedTo(drawn: readonly DrawnElement[], solved: readonly SketchElement[]): DrawnElement[] {
  const places = new Map(solved.map((element) => [element.id, lengthsOf(element)]));
  return drawn.map((element) => {
    return withLengths(element, (text, index) => {
      const metres = readLength(places.get(element.id)?.[index] ?? text);
      if (Math.abs(metres - readLength(text)) < GRAIN) return text;
      return typedLength(`${Number((metres * 1000).toFixed(9))}mm`, DEFAULT_DISPLAY);
    });
  });
}

/** An editor sends lengths back as bare numbers. Those that it did not change keep the text that they had. */
export function keepingText(given: readonly DrawnElement[], before: readonly DrawnElement[]): DrawnElement[] {
  const earlier = new Map(before.map((element) => [element.id, lengthsOf(element)]));
  return given.map((element) =>
    withLengths(element, (text, index) => {
      const old = earlier.get(element.id)?.[index];
      return old !== undefined && Math.abs(readLength(old) - readLength(text)) < GRAIN ? old : text;
    }),
  );
}

/** Refuses ids that repeat, or that name nothing. */
export function requireWellFormed(
  elements: readonly DrawnElement[],
  constraints: readonly { readonly id: string; readonly of: readonly string[] }[],
): void {
  const taken = new Set([SKETCH_ORIGIN, H_AXIS, V_AXIS]);
  const drawn = new Set([...taken, ...elements.map((element) => element.id)]);
  const points = new Set([
    SKETCH_ORIGIN,
    ...elements.flatMap((element) => (element.kind === 'point' ? element.id : [])),
  ]);
  for (const item of [...elements, ...constraints]) {
    if (taken.has(item.id))
      throw new KnurlError('duplicate-name', `The sketch already has something called ${item.id}.`);
    taken.add(item.id);
    const corners = [...('center' in item ? [item.center] : []), ...('from' in item ? [item.from, item.to] : [])];
    const missing = 'of' in item ? item.of.find((own) => !drawn.has(own)) : corners.find((own) => !points.has(own));
    if (missing === undefined) continue;
    const noun = 'of' in item ? 'element' : 'point';
    throw new KnurlError(
      'unknown-name',
      `${item.id} needs the ${noun} ${quoted(missing)}, which is not in the sketch.`,
    );
  }
}
