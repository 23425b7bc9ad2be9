import { contentOffsets, embeddedForm } from '../check/embedded.ts';
import type { Token } from '../parse/token.ts';
import { ANY } from '../types.ts';
import { argumentAt, likelyOverload } from './call-site.ts';
import type { Draft, Survey } from './draft.ts';

/** The caret is in a string literal. */
export interface StringSite {
  readonly token: Token;
  /** The caret, within the string's content. */
  readonly offset: number;
  /** Turns an offset in the content into one in the script. */
  readonly outer: (offset: number) => number;
  /** The function that it is given to takes it as the name of a type. */
  readonly namesType: boolean;
  /** Present when that function takes it as a script. */
  readonly script?: Draft;
}

export function stringAt(found: Survey, offset: number): StringSite | undefined {
  const { source, scope, dictionary } = found.context;
  const token = found.tokens.find(({ kind, start, end }) => kind === 'string' && start < offset && offset <= end);
  if (!token) return undefined;
  const closed = !found.context.diagnostics.all.some(({ start, end }) => start === token.start && end === start + 1);
  if (closed && offset === token.end) return undefined;

  const contentEnd = closed ? token.end - 1 : token.end;
  const offsets = [...contentOffsets(source, { start: token.start, end: contentEnd }), contentEnd];
  const site = {
    token,
    offset: offsets.findLastIndex((own) => own <= offset),
    outer: (inner: number) => offsets[inner] ?? contentEnd,
  };
  const argument = argumentAt(found, token.start);
  const callee = argument && likelyOverload(found, argument);
  const embeds = callee?.entry.embeds;
  if (!argument || embeds?.script !== argument.position) {
    return { ...site, namesType: callee?.parameters[argument?.position ?? -1]?.name === 'type' };
  }
  const typeName = argument.call.values?.[embeds.type];
  const type = typeName?.kind === 'string' ? dictionary.findType(typeName.token.text) : undefined;
  const content = source.slice(token.start + 1, contentEnd).replace(/\\(["\\])/g, '$1');
  return { ...site, namesType: false, script: { source: content, form: embeddedForm(embeds.as, type ?? ANY), scope } };
}

const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)/g;

/** Comments are what the lexer leaves between tokens. */
export function inComment({ tokens, context }: Survey, offset: number): boolean {
  const start = tokens.findLast(({ kind, end }) => kind !== 'end' && end <= offset)?.end ?? 0;
  if (tokens.some((token) => token.start < offset && offset < token.end)) return false;
  const typed = context.source.slice(start, offset);
  const last = [...typed.matchAll(COMMENT)].at(-1);
  return last !== undefined && last.index + last[0].length === typed.length && !/^\/\*[^]*\*\/$/.test(last[0]);
}
