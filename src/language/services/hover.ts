import { typeOfUnit, withArticle } from '../../units/number-type.ts';
import { fromDecimal } from '../../units/rational.ts';
import { siUnitOf, toSI } from '../../units/unit.ts';
import type { Entity } from '../../units/value.ts';
import type { Span } from '../diagnostic.ts';
import type { DictionaryAttribute, DictionaryFunction } from '../entry.ts';
import type { Scope } from '../scope.ts';
import { lineage } from '../types.ts';
import type { Type } from '../types.ts';
import { survey, touches } from './draft.ts';
import type { Draft, Survey } from './draft.ts';
import { phraseOfKeyword } from './keywords.ts';
import { mentionAt, referenceAt } from './references.ts';
import { enclosing } from './syntax-walk.ts';

/** All of it is plain text. */
export interface Explanation {
  /** Written as code. */
  readonly heading: string;
  readonly notes: readonly string[];
  readonly example?: { readonly script: string; readonly prints: string };
}

export type Hover = Span & Explanation;

const LONGEST_VALUE = 300;

function explainEntity(scope: Scope, entity: Entity): Explanation {
  const { value, driver, comment } = scope.facts(entity);
  const notes = comment ? [comment] : [];
  if (value === undefined || !entity.valueType) {
    return { heading: `${entity.path}: ${entity.typeName}`, notes: [scope.dictionary.typeOf(entity).help, ...notes] };
  }
  const short = value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}…` : value;
  return {
    heading: `${entity.path} = ${entity.valueType.kind === 'string' ? `"${short}"` : short}`,
    notes: [`${entity.valueType.name}, ${driver === undefined ? 'free' : `driven by ${driver}`}`, ...notes],
  };
}

export function explainEntry({ entry }: DictionaryFunction | DictionaryAttribute): Explanation {
  const { signature, help, example } = entry;
  return { heading: signature, notes: [help], example: example && { script: example.script, prints: example.prints } };
}

export function explainType(type: Type): Explanation {
  if (type.kind === 'object') {
    const above = lineage(type).slice(1);
    const descent = above.length > 0 ? [`Inherits from ${above.map(({ name }) => name).join(', ')}.`] : [];
    return { heading: type.name, notes: [type.help, ...descent] };
  }
  const units = type.kind === 'number' ? type.magnitude?.units : undefined;
  return { heading: type.name, notes: units ? [`Measured in ${units.map(({ symbol }) => symbol).join(', ')}.`] : [] };
}

function explainToken(found: Survey, offset: number): Hover | undefined {
  const token = found.tokens.find(
    ({ kind, ...span }) => (kind === 'number' || kind === 'keyword') && touches(span, offset),
  );
  if (!token) return undefined;
  const phrase = token.kind === 'keyword' ? phraseOfKeyword(token.text) : undefined;
  if (phrase) {
    const example = { script: phrase.example, prints: phrase.prints };
    return { start: token.start, end: token.end, heading: phrase.usage, notes: [phrase.help], example };
  }
  const [number] = enclosing(found.syntax, token.start);
  const checked = number?.kind === 'number' ? found.meanings.get(number) : undefined;
  if (!token.unit || number?.kind !== 'number' || checked?.type.kind !== 'number') return undefined;
  const si = toSI(fromDecimal(`${number.negative ? '-' : ''}${token.text}`), token.unit);
  const heading = `${found.context.textOf(number)} = ${Number(si.toPrecision(12))}${siUnitOf(token.unit.dimension).symbol}`;
  return { start: number.start, end: number.end, heading, notes: [typeOfUnit(token.unit).name] };
}

export function hover(draft: Draft, offset: number): Hover | undefined {
  const found = survey(draft);
  const mention = mentionAt(found, offset);
  if (!mention) return explainToken(found, offset);
  const span = { start: mention.start, end: mention.end };
  switch (mention.kind) {
    case 'path': {
      const { start, end, entity = mention.entity } = referenceAt(found, offset) ?? mention;
      return { start, end, ...explainEntity(draft.scope, entity) };
    }
    case 'variable': {
      const { name, type, declaration } = mention.variable;
      const role = declaration ? 'variable' : mention.inString || name !== draft.form.output ? 'input' : 'output';
      return { ...span, heading: `${name}: ${type.name}`, notes: [`This ${role} holds ${withArticle(type.name)}.`] };
    }
    case 'constant':
      return { ...span, heading: `${found.context.textOf(span)} = ${mention.value}`, notes: [] };
    case 'function':
      return { ...span, ...explainEntry(mention.callee) };
    case 'attribute':
      return { ...span, ...explainEntry(mention.attribute) };
    case 'type':
      return { ...span, ...explainType(mention.type) };
  }
}
