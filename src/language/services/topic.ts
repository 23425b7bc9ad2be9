import type { DictionaryAttribute, DictionaryFunction } from '../entry.ts';
import { argumentAt, likelyOverload } from './call-site.ts';
import { survey, touches } from './draft.ts';
import type { Draft, Survey } from './draft.ts';
import { stringAt } from './in-string.ts';
import { OPERATOR_PHRASES, phraseOfKeyword } from './keywords.ts';
import { mentionAt } from './references.ts';

/** What to look up in the help. */
export interface Topic {
  readonly name: string;
  /** The heading or the detail of the entry, where several have the name. */
  readonly which?: string;
}

const topicOf = ({ name, entry }: DictionaryFunction | DictionaryAttribute): Topic => ({
  name,
  which: entry.signature,
});

/** A word of the language. A call that does not check yet is known by its bracket. */
function wordAt(found: Survey, offset: number): Topic | undefined {
  const mention = mentionAt(found, offset);
  if (mention?.kind === 'function') return topicOf(mention.callee);
  if (mention?.kind === 'attribute') return topicOf(mention.attribute);
  if (mention?.kind === 'type') return { name: mention.type.name, which: mention.type.name };
  if (mention?.kind === 'constant') return { name: found.context.textOf(mention) };
  const { tokens } = found;
  const word = tokens.find((token, index) => {
    if (mention || !touches(token, offset)) return false;
    if (token.kind === 'keyword') return phraseOfKeyword(token.text) !== undefined;
    return token.kind === 'member' || (token.kind === 'name' && tokens[index + 1]?.text === '(');
  });
  return word && { name: word.text };
}

function callAround(found: Survey, offset: number): Topic | undefined {
  const argument = argumentAt(found, offset);
  const callee = argument && likelyOverload(found, argument);
  return callee && topicOf(callee);
}

/** The type of a value, a unit, an operator, or a name that is half typed. */
function operandAt(found: Survey, offset: number): Topic | undefined {
  const mention = mentionAt(found, offset);
  if (mention?.kind === 'variable') return { name: mention.variable.type.name, which: mention.variable.type.name };
  if (mention?.kind === 'path') {
    const { name } = mention.entity.valueType ?? found.context.dictionary.typeOf(mention.entity);
    return { name, which: name };
  }
  for (const { kind, text, unit } of found.tokens.filter((token) => touches(token, offset))) {
    if (unit) return { name: unit.symbol, which: unit.symbol };
    if (kind === 'name' || (kind === 'symbol' && Object.hasOwn(OPERATOR_PHRASES, text))) return { name: text };
  }
  return undefined;
}

/** The word at the caret, or else the call that the caret is in, or else whatever it touches. */
export function topicAt(draft: Draft, offset: number): Topic | undefined {
  const found = survey(draft);
  const string = stringAt(found, offset);
  const inner = string?.script && survey(string.script);
  return (
    (inner && (wordAt(inner, string.offset) ?? callAround(inner, string.offset))) ??
    wordAt(found, offset) ??
    callAround(found, offset) ??
    operandAt(found, offset)
  );
}
