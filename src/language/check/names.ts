import { closest } from '../../errors/suggestion.ts';
import { REAL } from '../../units/number-type.ts';
import { findUnit } from '../../units/unit.ts';
import { CONSTANTS } from '../constants.ts';
import { replaceWith, suggesting } from '../diagnostic.ts';
import type { Advice, Span } from '../diagnostic.ts';
import { matchAt } from '../parse/path-scanner.ts';
import type { Expression } from '../parse/syntax.ts';
import type { Token } from '../parse/token.ts';
import { writePath } from '../write-path.ts';
import { constant, invalid } from './checked.ts';
import type { Checked } from './checked.ts';
import type { CheckContext } from './context.ts';

const NEXT_WORD = / [\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*(?:\.\d+)*(?:\\[\p{L}\p{M}\p{N}_.]+)*/uy;
const MOST_WORDS = 4;

/** A misspelt name with spaces reads as several names, so the longest reading with a likely path wins. */
function likelyPath(context: CheckContext, token: Token): { span: Span; written: string; path: string } | undefined {
  let likely;
  let written = token.text;
  for (let end = token.end, words = 0; words < MOST_WORDS; words++) {
    const path = context.scope.suggestPath(written);
    if (path !== undefined && (words === 0 || path.includes(' ')))
      likely = { span: { start: token.start, end }, written, path };
    const word = token.quoted ? undefined : matchAt(NEXT_WORD, context.source, end);
    if (word === undefined) break;
    written += word;
    end += word.length;
  }
  return likely;
}

function reportUnknown(context: CheckContext, token: Token): void {
  // An unclosed quote is already reported.
  if (token.text === '' && context.diagnostics.all.length > 0) return;
  if (context.diagnostics.full) return;
  const variable = token.quoted ? undefined : closest(token.text, [...context.visible.keys(), 'true', 'false', 'NULL']);
  const likely = variable === undefined ? likelyPath(context, token) : undefined;
  const span = likely?.span ?? token;
  let advice: Advice = suggesting(span, variable ?? (likely && writePath(likely.path)));
  if (!advice.hint && context.dictionary.functionsNamed(token.text).length > 0) {
    advice = { hint: `To call the function, write ${token.text}(…).` };
  }
  // As in N/mm2.
  const isDivisor = context.source[token.start - 1] === '/';
  if (!advice.hint && isDivisor && !token.quoted && findUnit(token.text)) {
    advice = {
      hint: `A unit needs a number before it: write 1${token.text}.`,
      fix: replaceWith(span, `1${token.text}`),
    };
  }
  const message = `Nothing is called ${likely?.written ?? token.text}.`;
  context.diagnostics.error('unknown-name', span, message, advice);
}

/** Knowledge Expert writes `H\Diameter` for `H.Diameter`. */
export function asMembers(context: CheckContext, token: Token): Expression | undefined {
  if (token.entity || token.quoted || !token.text.includes('\\')) return undefined;
  const [head = '', ...names] = token.text.split('\\');
  if (!context.visible.has(head)) return undefined;
  const place = { start: token.start, end: token.start + head.length };
  let object: Expression = { kind: 'name', token: { ...token, text: head, ...place }, ...place };
  for (const text of names) {
    const name: Token = { ...token, kind: 'member', text, start: object.end + 1, end: object.end + 1 + text.length };
    object = { kind: 'member', object, name, values: undefined, start: token.start, end: name.end };
  }
  return object;
}

/** A variable hides a node of the same name, and both hide a constant. */
export function checkName(context: CheckContext, token: Token): Checked {
  const span = { start: token.start, end: token.end };
  const variable = token.quoted ? undefined : context.visible.get(token.text);
  if (variable) {
    context.mentions.push({ kind: 'variable', variable, ...span });
    return context.read(variable, span);
  }
  if (token.entity) {
    context.mentions.push({ kind: 'path', entity: token.entity, quoted: token.quoted, ...span });
    return context.reference(token.entity, span);
  }
  const value = token.quoted ? undefined : CONSTANTS.get(token.text);
  if (value !== undefined) {
    context.mentions.push({ kind: 'constant', value, ...span });
    return constant(value, REAL, span);
  }
  reportUnknown(context, token);
  return invalid(span);
}
