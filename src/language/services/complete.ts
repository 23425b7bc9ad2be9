import { STRING } from '../../units/value.ts';
import type { Variable } from '../check/context.ts';
import { escapeInString } from '../check/embedded.ts';
import { membersOf } from '../check/members.ts';
import type { Span } from '../diagnostic.ts';
import type { Token } from '../parse/token.ts';
import { VOID } from '../types.ts';
import { bestOf } from './candidate.ts';
import type { Completion } from './candidate.ts';
import { edited, survey } from './draft.ts';
import type { Draft, Survey } from './draft.ts';
import { expectedType } from './expected-type.ts';
import { inComment, stringAt } from './in-string.ts';
import type { StringSite } from './in-string.ts';
import { matcherOf } from './match.ts';
import { pathCandidates } from './path-candidates.ts';
import { enclosing, partsOf } from './syntax-walk.ts';
import type { Syntax } from './syntax-walk.ts';
import {
  CONSTANT_WORDS,
  functionsOf,
  keywordWords,
  matching,
  memberWords,
  typeWords,
  UNIT_WORDS,
  variableWords,
} from './word-candidates.ts';

/** The items, best first, replace the span. */
export interface Completions extends Span {
  readonly items: readonly Completion[];
}

/** Stands in for the word at the caret, so that the parser and the checker tell what belongs there. */
const PROBE = '_caret_';
const STATEMENT_KEYWORDS = ['if', 'else', 'let', 'set', 'for', 'while', 'exit'];
const OPERAND_ENDS = new Set([')', ']', 'true', 'false', 'null']);

function probe(draft: Draft, word: Span) {
  let variables: Variable[] = [];
  const source = edited(draft.source, [{ ...word, text: PROBE }]);
  const found = survey({ ...draft, source }, ({ start }, _, { visible }) => {
    if (start === word.start) variables = [...visible.values()];
  });
  const position = found.tokens.findIndex(({ start }) => start === word.start);
  return { found, variables, position, nest: enclosing(found.syntax, word.start) };
}

/** What is being typed. A name with spaces reads as several until it is whole. */
function wordAt({ tokens, context: { source, scope, mentions } }: Survey, offset: number): Span {
  // After a name that means nothing yet, as in Pad., the full stop is part of it.
  const stem = source[offset - 1] === '.' && tokens.find(({ kind, end }) => kind === 'name' && end === offset - 1);
  if (stem && !mentions.some(({ start }) => start === stem.start)) return { start: stem.start, end: offset };
  const position = tokens.findIndex(({ kind, start, end }) => kind !== 'symbol' && start < offset && offset <= end);
  const [token, before] = [tokens[position], tokens[position - 1]];
  if (!token || token.kind === 'string') return { start: offset, end: offset };
  if (token.quoted) {
    const closes = source[offset] === '`' || source[offset] === "'";
    return { start: token.start, end: closes ? offset + 1 : token.entity ? token.end : offset };
  }
  const joined = before?.kind === 'name' && !token.startsLine ? source.slice(before.start, offset) : undefined;
  const continues = joined && pathCandidates(scope, joined, () => false).some(({ grade }) => grade <= 2);
  return { start: continues ? before!.start : token.start, end: offset };
}

function completeUnit(draft: Draft, number: Token, typed: string): Completion[] {
  const { found, nest } = probe(draft, { start: number.start, end: number.end });
  return bestOf(matching(matcherOf(typed), UNIT_WORDS), expectedType(found, nest));
}

/** The allowed values of the parameter that a string is compared with or assigned to. */
function choicesFor(found: Survey, string: Token): readonly string[] {
  const [, holder] = enclosing(found.syntax, string.start);
  if (holder?.kind !== 'assign' && holder?.kind !== 'chain') return [];
  const other = partsOf(holder).find((part) => part.kind === 'name');
  const entity = other?.token.entity;
  return entity?.valueType === STRING ? (found.context.scope.facts(entity).choices ?? []) : [];
}

function completeInString(found: Survey, { token, offset, outer, script, namesType }: StringSite): Completions {
  const whole = { start: outer(0), end: outer(Infinity) };
  const choices = () => choicesFor(found, token).map((label) => ({ label, kind: 'choice' }) as const);
  const words = () => (namesType ? typeWords(found.context.dictionary) : choices());
  const inner = script && complete(script, offset);
  const items = inner?.items ?? bestOf(matching(matcherOf(token.text.slice(0, offset)), words()), undefined);
  return {
    ...(inner
      ? { start: outer(inner.start), end: outer(inner.end) }
      : { ...whole, end: whole.end < token.end ? whole.end : outer(offset) }),
    items: items.map((item) => ({ ...item, insert: escapeInString(item.insert) })),
  };
}

function namesType(syntax: Syntax | undefined, { start }: Span): boolean {
  if (syntax?.kind === 'let') return syntax.declarations.some(({ type }) => type?.start === start);
  return syntax?.kind === 'cast' && syntax.type.start === start;
}

function completeWord(draft: Draft, word: Span, typed: string): Completion[] {
  const { scope, form } = draft;
  const { found, variables, position, nest } = probe(draft, word);
  const [own, holder] = nest;
  const [beforeLast, last] = [found.tokens[position - 2], found.tokens[position - 1]];
  const [match, wanted] = [matcherOf(typed), expectedType(found, nest)];
  const bracketed = /^\s*\(/.test(draft.source.slice(word.end, word.end + 20));

  if (own?.kind === 'member' && own.name?.start === word.start) {
    const object = found.meanings.get(own.object);
    const members = object && object.type.kind !== 'unknown' ? membersOf(found.context, object) : [];
    return bestOf(matching(match, memberWords(members, bracketed)), wanted);
  }
  if (namesType(own, word)) return bestOf(matching(match, typeWords(scope.dictionary)), undefined);
  if (beforeLast?.kind === 'keyword' && beforeLast.text === 'for') {
    return bestOf(matching(match, keywordWords(['inside', 'while'])), undefined);
  }

  const afterOperand =
    last !== undefined &&
    !found.tokens[position]?.startsLine &&
    (last.kind === 'symbol' || last.kind === 'keyword' ? OPERAND_ENDS.has(last.text) : true);
  const operators = afterOperand
    ? matching(match, [...keywordWords(['and', 'or']), ...(last.kind === 'number' && !last.unit ? UNIT_WORDS : [])])
    : [];
  // Anything else is the name of a new variable, or comes after the end of a formula.
  if (own?.kind !== 'name' && own?.kind !== 'call') return own?.kind === 'let' ? [] : bestOf(operators, undefined);

  const hidden = new Set(variables.map(({ name }) => name));
  const paths = pathCandidates(scope, typed.replace(/`|^'|'$/g, ''), (path) => hidden.has(path));
  if (/[`'\\ ]/.test(typed)) return bestOf(paths, wanted);

  const startsStatement = form.body !== 'expression' && holder?.kind === 'expression';
  const inLoop = nest.some(({ kind }) => kind === 'while' || kind === 'for-inside');
  const functions = functionsOf(scope).filter(
    ({ receiver, returns, entry }) =>
      !receiver && (startsStatement || returns !== VOID) && (form.writes || entry.changes !== 'document'),
  );
  const words = [
    ...variableWords(variables),
    ...keywordWords(startsStatement ? [...STATEMENT_KEYWORDS, ...(inLoop ? ['break', 'continue'] : [])] : []),
    ...CONSTANT_WORDS,
    ...memberWords(functions, bracketed),
  ];
  return bestOf([...operators, ...matching(match, words), ...paths], wanted);
}

export function complete(draft: Draft, offset: number): Completions {
  const found = survey(draft);
  const string = stringAt(found, offset);
  if (string) return completeInString(found, string);
  if (inComment(found, offset)) return { start: offset, end: offset, items: [] };

  const number = found.tokens.find(({ kind, start, end }) => kind === 'number' && start < offset && offset <= end);
  if (number) {
    const digitsEnd = number.start + number.text.length;
    if (offset < digitsEnd) return { start: offset, end: offset, items: [] };
    const typed = draft.source.slice(digitsEnd, offset).trimStart();
    return { start: offset - typed.length, end: number.end, items: completeUnit(draft, number, typed) };
  }
  const word = wordAt(found, offset);
  return { ...word, items: completeWord(draft, word, draft.source.slice(word.start, offset)) };
}
