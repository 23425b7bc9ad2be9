import { z } from 'zod';
import { TEMPLATE_KINDS } from '../../engine/templates.ts';
import { limitOf } from '../../errors/limits.ts';
import { Fingerprint, keysInOrder } from '../../model/fingerprint.ts';
import { clipSchema } from '../clipboard/clip.ts';
import type { Clip } from '../clipboard/clip.ts';
import { commonSchema } from '../file/format.ts';

export const ELEMENT_TYPES = { face: 'Face', edge: 'Edge', vertex: 'Vertex' } as const;
export type ElementKind = keyof typeof ELEMENT_TYPES;

const inputSchema = z.strictObject({
  name: z.string(),
  /** As scripts name it, or `Face`, `Edge` or `Vertex`. */
  type: z.string(),
  /** The path or the stable name that it has where the template was made. */
  source: z.string(),
  /** Of a feature, which names the faces that it makes. */
  id: z.string().optional(),
  /** Of a plane that only carries sketches or mirrors. */
  takesFace: z.literal(true).optional(),
  /** Of a parameter, where the template was made. */
  example: z.union([z.string(), z.number(), z.boolean()]).optional(),
});

const publishedSchema = z.strictObject({
  name: z.string(),
  /** What the clip calls it. */
  path: z.string(),
  node: commonSchema.refine(({ type }) => typeof type === 'string', 'must have a type'),
  /** The template computes it. */
  driven: z.literal(true).optional(),
});

/** Values are checked only when they are used, but a digest is made of them all before that. */
function isShallow(definition: unknown): boolean {
  let level = [definition];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > 2 * limitOf('nesting')) return false;
    level = level.flatMap((value): unknown[] => (typeof value === 'object' && value ? Object.values(value) : []));
  }
  return true;
}

/** All that it takes to instantiate a template. Catalogs hold these, and so do documents with instances. */
export const definitionSchema = z
  .strictObject({
    kind: z.enum(TEMPLATE_KINDS),
    name: z.string(),
    description: z.string().optional(),
    inputs: z.array(inputSchema),
    published: z.array(publishedSchema),
    /** The path that the clip gives to the main result. */
    result: z.string().optional(),
    /** Of a document template: the document, then those of its components. */
    documents: z.array(z.strictObject({ file: z.string(), text: z.string() })).optional(),
    clip: clipSchema,
  })
  .refine(isShallow, 'must not be nested so deeply');

export type Definition = z.infer<typeof definitionSchema>;
export type Input = z.infer<typeof inputSchema>;
export type Published = z.infer<typeof publishedSchema>;
export type FoundTemplate = Definition & { readonly digest: string; readonly file?: string };

export const elementKindOf = ({ type }: Input) =>
  (Object.keys(ELEMENT_TYPES) as ElementKind[]).find((kind) => ELEMENT_TYPES[kind] === type);

/** The paths of the parameters to which an instance's own relations give their values. */
export const computedIn = ({ items }: Clip): ReadonlySet<string> =>
  new Set(
    items.flatMap(({ driven, node, path }) => (node.kind === 'formula' ? String(node.target) : driven ? path : [])),
  );

/** Values that an instance computes or keeps for itself do not count, nor does what only describes the template. */
export function withDigest(definition: Definition): FoundTemplate {
  const { kind, inputs, published, result, documents, clip } = definition;
  const computed = computedIn(clip);
  const valueless = (item: Pick<Published, 'node'>) => ({ ...item, node: { ...item.node, value: undefined } });
  const items = [
    ...published.map(valueless),
    ...clip.items.map((item) => (computed.has(item.path) ? valueless(item) : item)),
  ];
  const essence = [kind, inputs.map((input) => ({ ...input, example: undefined })), items, result, documents];
  return { ...definition, digest: new Fingerprint().text(JSON.stringify(essence, keysInOrder)).toString() };
}

export function bare(template: FoundTemplate): Definition {
  const { kind, name, description, inputs, published, result, documents, clip } = template;
  return { kind, name, description, inputs, published, result, documents, clip };
}

const IN_BODIES = ['feature', 'sketch', 'imported-solid', 'extract'];

/** Whether its instances take a place in a body. */
export const isSolid = ({ clip }: Definition): boolean =>
  clip.items.some(
    ({ node, parent }) => parent === undefined && (IN_BODIES.includes(node.kind!) || node.solid === true),
  );
