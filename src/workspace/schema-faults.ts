import type { z } from 'zod';
import { closest, didYouMean, listed, quoted } from '../errors/suggestion.ts';

function valueAt(data: unknown, path: readonly PropertyKey[]): unknown {
  return path.reduce((value, key) => (value as Record<PropertyKey, unknown> | null | undefined)?.[key], data);
}

function sentenceFor(issue: z.core.$ZodIssue, data: unknown, fields: readonly string[]): string {
  const field = `"${issue.path.join('.')}"`;
  if (issue.code === 'unrecognized_keys') {
    const [key = ''] = issue.keys;
    const hint = issue.path.length === 0 ? didYouMean(closest(key, fields)) : '';
    return `${quoted([...issue.path, key].join('.'))} is not a field.${hint}`;
  }
  if (issue.path.length > 0 && valueAt(data, issue.path) === undefined) return `${field} is missing.`;
  const subject = issue.path.length > 0 ? field : 'It';
  if (issue.code === 'invalid_value') return `${subject} must be one of ${listed(issue.values.map(String), 20)}.`;
  if (issue.message.startsWith('must')) return `${subject} ${issue.message}.`;
  if (issue.code === 'invalid_type') return `${subject} must be of type ${issue.expected}.`;
  return `${subject} is wrong. ${issue.message.replace(/\.?$/, '.')}`;
}

/** Why data does not fit a schema, in a few plain sentences. */
export function describeFaults(schema: z.ZodType, error: z.ZodError, data: unknown): string {
  const fields = 'shape' in schema ? Object.keys(schema.shape as object) : [];
  return error.issues
    .slice(0, 3)
    .map((issue) => sentenceFor(issue, data, fields))
    .join(' ');
}
