import { MAGNITUDES } from '../../units/magnitude.ts';
import { REAL, typeOfUnit } from '../../units/number-type.ts';
import { BOOLEAN } from '../../units/value.ts';
import type { Variable } from '../check/context.ts';
import { CONSTANTS } from '../constants.ts';
import type { Dictionary } from '../dictionary.ts';
import type { DictionaryAttribute, DictionaryFunction } from '../entry.ts';
import type { Scope } from '../scope.ts';
import type { Type } from '../types.ts';
import type { Candidate, Completion } from './candidate.ts';
import { helpOfKeyword } from './keywords.ts';
import type { Matcher } from './match.ts';

type Word = Partial<Completion> & Pick<Completion, 'label' | 'kind'> & { type?: Type };

/** The words that match, each name once. */
export function matching(match: Matcher, words: readonly Word[]): Candidate[] {
  const distinct = new Map<string, Word>();
  for (const word of words) if (!distinct.has(word.label)) distinct.set(word.label, word);
  return [...distinct.values()].flatMap(({ kind, type, label, insert = label, detail = '', ...rest }) => {
    const grade = match(label);
    return grade === undefined ? [] : { kind, type, grade, describe: () => ({ label, insert, detail, ...rest }) };
  });
}

export const keywordWords = (keywords: readonly string[]): Word[] =>
  keywords.map((label) => ({ label, kind: 'keyword', help: helpOfKeyword(label) }));

export const variableWords = (variables: readonly Variable[]): Word[] =>
  variables.map(({ name, type }) => ({ label: name, kind: 'variable', type, detail: type.name }));

export const CONSTANT_WORDS: readonly Word[] = [
  ...['true', 'false'].map((label) => ({ label, kind: 'constant', type: BOOLEAN }) as const),
  { label: 'NULL', kind: 'constant' },
  ...['PI', 'E'].map((label): Word => ({ label, kind: 'constant', type: REAL, detail: String(CONSTANTS.get(label)) })),
];

export const UNIT_WORDS: readonly Word[] = MAGNITUDES.flatMap(({ name, units }) =>
  units.map((unit): Word => ({ label: unit.symbol, kind: 'unit', type: typeOfUnit(unit), detail: name })),
);

export function typeWords(dictionary: Dictionary): Word[] {
  return dictionary.typeNames.map((label) => {
    const type = dictionary.findType(label);
    return { label, kind: 'type', help: type?.kind === 'object' ? type.help : undefined };
  });
}

export type FunctionScope = Pick<Scope, 'dictionary' | 'userFunction' | 'userFunctionNames'>;

export function functionsOf(scope: FunctionScope): DictionaryFunction[] {
  const own = [...scope.userFunctionNames()].flatMap((name) => scope.userFunction(name)?.definition ?? []);
  return [...own, ...scope.dictionary.functions];
}

/** What calling a function or naming an attribute puts before and after the caret. */
export function spellingOf(member: DictionaryFunction | DictionaryAttribute): Pick<Completion, 'insert' | 'closing'> {
  if (!('parameters' in member)) return { insert: member.name };
  return member.parameters.length === 0 ? { insert: `${member.name}()` } : { insert: `${member.name}(`, closing: ')' };
}

/** `bracketed` says that the text already has the brackets of a call. */
export function memberWords(
  members: readonly (DictionaryFunction | DictionaryAttribute)[],
  bracketed: boolean,
): Word[] {
  return members.map((member) => {
    const { signature, help } = member.entry;
    const word = { label: member.name, help, ...(bracketed ? {} : spellingOf(member)) };
    return 'parameters' in member
      ? {
          ...word,
          kind: member.receiver ? 'method' : 'function',
          type: member.returns,
          detail: signature.slice(signature.indexOf('(')),
        }
      : { ...word, kind: 'attribute', type: member.type, detail: member.type.name };
  });
}
