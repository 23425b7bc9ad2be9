import type { ScriptRun } from '../knowledge/script/script-run.ts';
import type { AttributeEntry, Example, Family, FunctionEntry } from '../language/entry.ts';

export type KnurlFamily = Family<ScriptRun>;
export type KnurlFunction = FunctionEntry<ScriptRun>;
export type KnurlAttribute = AttributeEntry<ScriptRun>;

/** The example that prints one expression. */
export function showing(expression: string, prints: string, given?: Example['given']): Example {
  return { script: `Message("#", ${expression})`, prints, given };
}

export const PAD = String.raw`PartBody\Pad.1`;
export const HOLE = String.raw`PartBody\Hole.1`;
