import { z } from 'zod';
import type { NodeKind } from '../../engine/node-kind.ts';
import { ERROR_CODES, KnurlError } from '../../errors/knurl-error.ts';
import { linksField } from '../../knowledge/node/edit.ts';
import { boundsFields } from '../../knowledge/parameter/values.ts';
import { precisionSchema } from '../../units/format/schema.ts';
import { describeFaults } from '../schema-faults.ts';

export const FORMAT = 1;

const problemSchema = z.strictObject({
  code: z.enum(ERROR_CODES),
  message: z.string(),
  line: z.int().optional(),
  column: z.int().optional(),
  reason: z.string().optional(),
});

/** How a relation's last run ended and what it found, so that opening need not run it again. */
const lastRunSchema = z.strictObject({
  digest: z.string().optional(),
  status: z.enum(['failed', 'error', 'stale']).optional(),
  /** It is switched on, but a cycle or another driver keeps it from driving. */
  idle: z.literal(true).optional(),
  problem: problemSchema.optional(),
  reads: z.array(z.string()).optional(),
  writes: z.array(z.string()).optional(),
  watches: z
    .array(
      z.strictObject({ node: z.string(), aspect: z.enum(['self', 'children', 'below']), type: z.string().optional() }),
    )
    .optional(),
  files: z.array(z.string()).optional(),
});

/** The fields that any node may have. The rest belong to its kind. */
export const commonSchema = z.looseObject({
  /** A built-in node has none, and is found by its name. */
  kind: z.string().optional(),
  name: z.string(),
  id: z
    .string()
    .regex(/^[^\\`]+$/, 'must not be empty, or hold a backslash or a backquote')
    .optional(),
  value: z.unknown().optional(),
  ...boundsFields,
  constant: z.boolean().optional(),
  reference: z.boolean().optional(),
  locked: z.boolean().optional(),
  hidden: z.boolean().optional(),
  update: z.enum(['global', 'manual']).optional(),
  continueOnError: z.boolean().optional(),
  comment: z.string().optional(),
  urls: linksField.optional(),
  formats: z.array(z.strictObject({ name: z.string(), precision: precisionSchema.optional() })).optional(),
  lastRun: lastRunSchema.optional(),
  children: z.array(z.unknown()).optional(),
});

export type LastRun = z.infer<typeof lastRunSchema>;
export type SavedNode = z.infer<typeof commonSchema>;

export function checked<T>(schema: z.ZodType<T>, data: unknown): T {
  const result = schema.safeParse(data);
  if (result.error) throw new KnurlError('bad-file', describeFaults(schema, result.error, data));
  return result.data;
}

const COMMON_FIELDS: ReadonlySet<string> = new Set(Object.keys(commonSchema.shape));

/** The schema looks for each of its twenty fields, where most nodes have only a kind, a name and a value. */
export function checkedNode(data: unknown): SavedNode {
  const node = data as SavedNode | null;
  let isSimple = typeof node?.kind === 'string' && typeof node.name === 'string';
  for (const key in node)
    if (key !== 'kind' && key !== 'name' && key !== 'value')
      isSimple &&= !COMMON_FIELDS.has(key) && key !== '__proto__';
  return isSimple ? node! : checked(commonSchema, data);
}

export function ownFields(saved: SavedNode): Record<string, unknown> {
  const fields: Record<string, unknown> = {};
  for (const key in saved) if (!COMMON_FIELDS.has(key)) fields[key] = saved[key];
  return fields;
}

export function checkedFields({ schema, textFields }: NodeKind, saved: SavedNode): unknown {
  const fields = ownFields(saved);
  let missing = textFields?.length ?? NaN;
  for (const key in fields) missing -= textFields?.includes(key) && typeof fields[key] === 'string' ? 1 : NaN;
  return missing === 0 ? fields : checked(schema, fields);
}
