import type { Entity } from '../../units/value.ts';
import type { Analysis } from '../analyse.ts';
import type { CheckContext, Mention, Variable } from '../check/context.ts';
import type { Span } from '../diagnostic.ts';
import { survey, touches } from './draft.ts';
import type { Draft } from './draft.ts';

/** One name in the text and what it stands for. In a path, each name stands for a node of its own. */
export type Reference = Span & {
  readonly mention: Mention;
} & (
    | { readonly variable: Variable; readonly entity?: undefined }
    | { readonly entity: Entity; readonly variable?: undefined }
  );

export function referencesIn({ scope, source }: CheckContext, mention: Mention): Reference[] {
  const { start, end } = mention;
  if (mention.kind === 'variable') return [{ start, end, mention, variable: mention.variable }];
  if (mention.kind === 'function') return mention.entity ? [{ start, end, mention, entity: mention.entity }] : [];
  if (mention.kind !== 'path') return [];
  const references: Reference[] = [];
  let entity: Entity | undefined;
  for (const { index, 0: written } of source.slice(start, end).matchAll(/[^\\`]+/g)) {
    const spelt = mention.inString ? written.replaceAll('\\"', '"') : written;
    const name = scope.child(entity, spelt) ? spelt : spelt.replace(/^'|'$/g, '');
    entity = scope.child(entity, name);
    // A name with a double quote is cut in two inside a string.
    if (!entity) return [{ start, end, mention, entity: mention.entity }];
    const from = start + index + written.indexOf(name);
    references.push({ start: from, end: from + name.length, mention, entity });
  }
  return references;
}

/** Of two mentions that meet at the caret, the one that starts there wins. */
export function mentionAt({ context }: Analysis, offset: number): Mention | undefined {
  const touched = context.mentions.filter((mention) => touches(mention, offset));
  return touched.find(({ end }) => offset < end) ?? touched[0];
}

export function referenceAt(analysis: Analysis, offset: number): Reference | undefined {
  const mention = mentionAt(analysis, offset);
  const references = mention ? referencesIn(analysis.context, mention) : [];
  return references.find(({ end }) => offset <= end) ?? references.at(-1);
}

/** In the order of the text. */
export function referencesTo({ context }: Analysis, subject: Variable | Entity): Reference[] {
  const all = context.mentions.flatMap((mention) => referencesIn(context, mention));
  const own = all.filter(({ variable, entity }) => (variable ?? entity) === subject);
  return [...new Map(own.map((reference) => [reference.start, reference])).values()].sort((a, b) => a.start - b.start);
}

export interface Definition {
  /** The name at the caret. */
  readonly from: Span;
  readonly declaration?: Span;
  readonly entity?: Entity;
}

/** An input has no definition in the text. */
export function definitionAt(draft: Draft, offset: number): Definition | undefined {
  const found = survey(draft);
  const reference = referenceAt(found, offset);
  if (!reference) return undefined;
  const from = { start: reference.start, end: reference.end };
  if (reference.entity) return { from, entity: reference.entity };
  // The declaration of a variable in a string counts from the start of that string, unlike its mentions.
  const [first] = reference.variable.declaration ? referencesTo(found, reference.variable) : [];
  return first && { from, declaration: { start: first.start, end: first.end } };
}

export interface Use extends Span {
  /** It is given a value here. */
  readonly writes: boolean;
}

export function usesIn(analysis: Analysis, subject: Variable | Entity): Use[] {
  const { source } = analysis.context;
  return referencesTo(analysis, subject).map(({ start, end, mention }) => ({
    start,
    end,
    writes: mention.end - end <= 1 && /^\s*=(?![=>])/.test(source.slice(mention.end, mention.end + 40)),
  }));
}
