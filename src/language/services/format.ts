import { lex } from '../analyse.ts';
import { errorOf } from '../diagnostic.ts';
import { parse } from '../parse/parse.ts';
import type { Statement } from '../parse/syntax.ts';
import type { Token } from '../parse/token.ts';
import type { Draft } from './draft.ts';
import { indentationOf } from './indentation.ts';
import { walk } from './syntax-walk.ts';

const INDENT = '  ';
const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?\*\//g;
const TIGHT_AFTER = new Set(['(', '[', '.', '->']);
const TIGHT_BEFORE = new Set([')', ']', '[', ',', ';', '.', '->']);

/** What the grammar says about the space between two tokens. */
function spacingOf(syntax: readonly Statement[], tokens: readonly Token[]): (left: Token, right: Token) => string {
  const positions = new Map(tokens.map(({ end }, position) => [end, position]));
  const following = (end: number) => tokens[positions.get(end)! + 1]!.start;
  const tightAfter = new Set<number>();
  const tightBefore = new Set<number>();
  const spacedBefore = new Set<number>();
  walk(syntax, (own) => {
    if (own.kind === 'sign' || (own.kind === 'number' && own.negative)) tightAfter.add(own.start);
    if (own.kind === 'conditional') spacedBefore.add(following(own.whenTrue.end));
    if (own.kind === 'cast') tightBefore.add(following(own.operand.end)).add(own.type.start);
    for (const { name, type } of own.kind === 'let' ? own.declarations : []) if (type) tightAfter.add(name.start);
    if ((own.kind === 'call' || own.kind === 'member') && own.name && own.values) {
      if (own.name.text.toLowerCase() !== 'not') tightAfter.add(own.name.start);
    }
  });
  return (left, right) => {
    const tight =
      tightAfter.has(left.start) ||
      tightBefore.has(right.start) ||
      (left.kind === 'symbol' && TIGHT_AFTER.has(left.text)) ||
      (right.kind === 'symbol' && TIGHT_BEFORE.has(right.text) && !spacedBefore.has(right.start));
    return tight ? '' : ' ';
  };
}

function layOut(
  source: string,
  tokens: readonly Token[],
  depthAt: (offset: number) => number,
  between: (left: Token, right: Token) => string,
): string {
  let text = '';
  let copied = 0;
  const write = (start: number, piece: string, space: string, closes = false) => {
    const breaks = source.slice(copied, start).match(/\r\n?|\n/g)?.length ?? 0;
    const depth = depthAt(start) - Number(closes);
    if (text !== '')
      text += breaks === 0 ? space : '\n'.repeat(Math.min(2, breaks)) + INDENT.repeat(Math.max(0, depth));
    text += piece.startsWith('//') ? piece.trimEnd() : piece;
    copied = start + piece.length;
  };
  tokens.forEach((token, position) => {
    const [from, left] = [copied, tokens[position - 1]];
    for (const comment of source.slice(from, token.start).matchAll(COMMENT))
      write(from + comment.index, comment[0], ' ');
    if (token.kind === 'end') return;
    const space = left && copied === from ? between(left, token) : ' ';
    write(token.start, source.slice(token.start, token.end), space, token.kind === 'symbol' && token.text === ')');
  });
  return text;
}

const sameToken = (a: Token, b: Token | undefined) =>
  a.kind === b?.kind &&
  a.text === b.text &&
  a.entity === b.entity &&
  a.unit?.symbol === b.unit?.symbol &&
  (a.startsLine === b.startsLine || a.kind === 'end');

/** Indents lines and evens out spaces. Line breaks, comments and spellings stay. Throws the first syntax error. */
export function format({ source, form, scope }: Draft): string {
  const { tokens, diagnostics } = lex(source, scope);
  const syntax = parse(source, tokens, form, scope, diagnostics);
  const fault = diagnostics.all.find(({ code }) => code !== 'unknown-name' || diagnostics.full);
  if (fault) throw errorOf(fault, source);

  // Names may hold spaces and dots, so closing a gap can make one name of two. Then the gaps stay as typed.
  const asTyped = (left: Token, right: Token) => source.slice(left.end, right.start);
  for (const between of [spacingOf(syntax, tokens), asTyped]) {
    const text = layOut(source, tokens, indentationOf(syntax), between);
    const again = lex(text, scope).tokens;
    if (tokens.every((token, i) => sameToken(token, again[i]))) return text;
  }
  return source;
}
