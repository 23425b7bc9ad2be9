import { closest } from '../../errors/suggestion.ts';
import { BOOLEAN } from '../../units/value.ts';
import { suggesting } from '../diagnostic.ts';
import type { Span } from '../diagnostic.ts';
import type { FunctionEntry } from '../entry.ts';
import type { ScriptForm } from '../script-form.ts';
import { ANY, LITERAL } from '../types.ts';
import type { Type } from '../types.ts';
import type { Checked } from './checked.ts';
import type { CheckContext } from './context.ts';

export type EmbeddedRole = NonNullable<FunctionEntry['embeds']>['as'];

/** The form of the script that `Query`, `Filter`, `Compute` or `Apply` takes as a string. */
export function embeddedForm(role: EmbeddedRole, type: Type): ScriptForm {
  const inputs = [{ name: 'x', type }];
  if (role === 'statements') return { noun: 'the script', body: 'statements', writes: true, inputs };
  const result = role === 'condition' ? BOOLEAN : LITERAL;
  return { noun: 'the expression', body: 'expression', writes: false, inputs, result };
}

export function escapeInString(text: string): string {
  return text.replace(/["\\]/g, '\\$&');
}

function stringLiteral(value: Checked | undefined): string | undefined {
  return value?.kind === 'constant' && value.literal && typeof value.value === 'string' ? value.value : undefined;
}

/** For each character of a string literal's content, and for its end, the offset in the script. */
export function contentOffsets(source: string, literal: Span): number[] {
  const offsets: number[] = [];
  for (let offset = literal.start + 1; offset < literal.end; offset++) {
    offsets.push(offset);
    if (source[offset] === '\\' && '"\\'.includes(source[offset + 1]!)) offset++;
  }
  return offsets;
}

/** A script written out in a string is checked with its host, so that it gets errors early and follows renames. */
export function checkEmbedded(context: CheckContext, role: EmbeddedRole, typeName?: Checked, script?: Checked): void {
  const [name, source] = [stringLiteral(typeName), stringLiteral(script)];
  if (!typeName || !script || name === undefined) return;
  const type = name === '' ? ANY : context.dictionary.findType(name);
  if (!type) {
    // Find takes its two strings in either order.
    if (source !== undefined && context.dictionary.findType(source)) return;
    const content = { start: typeName.start + 1, end: typeName.end - 1 };
    const advice = suggesting(content, closest(name, context.dictionary.typeNames));
    context.diagnostics.error('unknown-name', typeName, `There is no type called ${name}.`, advice);
  }
  if (!type || !source?.trim()) return;

  const offsets = contentOffsets(context.source, script);
  const place = ({ start, end }: Span) => ({ start: offsets[start] ?? script.start, end: offsets[end] ?? script.end });
  const { diagnostics, mentions } = context.analyseEmbedded(source, embeddedForm(role, type));
  for (const { fix, ...diagnostic } of diagnostics.all) {
    const placedFix = fix && { ...fix, ...place(fix), text: escapeInString(fix.text) };
    context.diagnostics.add({ ...diagnostic, ...place(diagnostic), fix: placedFix });
  }
  for (const mention of mentions) {
    context.mentions.push({ ...mention, ...place(mention), inString: true });
    if ((mention.kind === 'path' || mention.kind === 'function') && mention.entity) context.bind(mention.entity);
  }
}
