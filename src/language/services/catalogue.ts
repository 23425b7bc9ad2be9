import { MAGNITUDES } from '../../units/magnitude.ts';
import type { DictionaryAttribute, DictionaryFunction } from '../entry.ts';
import type { Scope } from '../scope.ts';
import { inherits, lineage, NUMBER } from '../types.ts';
import type { Type } from '../types.ts';
import type { Completion } from './candidate.ts';
import { explainEntry, explainType } from './hover.ts';
import type { Explanation } from './hover.ts';
import { KEYWORD_PHRASES, OPERATOR_PHRASES } from './keywords.ts';
import { matcherOf } from './match.ts';
import { functionsOf, spellingOf } from './word-candidates.ts';
import type { FunctionScope } from './word-candidates.ts';

export interface HelpEntry extends Explanation {
  readonly group: string;
  readonly name: string;
  /** Tells it from others of its name. */
  readonly detail: string;
}

/** One line of the dictionary pane or the type browser. */
export interface CatalogueEntry extends HelpEntry, Pick<Completion, 'insert' | 'closing'> {
  /** It follows an object and a full stop. */
  readonly member?: boolean;
}

function entryOf(own: DictionaryFunction | DictionaryAttribute, group = own.family): CatalogueEntry {
  const owner = 'owner' in own ? own.owner : own.receiver;
  const list =
    'parameters' in own ? `(${own.parameters.map(({ name }) => name).join(', ')}${own.variadic ? ', …' : ''})` : '';
  const name = own.name + list;
  return {
    group,
    name,
    detail: owner?.name ?? '',
    member: owner !== undefined,
    ...explainEntry(own),
    ...spellingOf(own),
  };
}

function phraseEntries(group: string, phrases: typeof KEYWORD_PHRASES): CatalogueEntry[] {
  return Object.entries(phrases).map(([name, { usage, help, example, prints }]) => ({
    group,
    name,
    detail: '',
    insert: `${name} `,
    heading: usage,
    notes: [help],
    example: { script: example, prints },
  }));
}

const UNIT_ENTRIES = MAGNITUDES.flatMap(({ name, units }) =>
  units.map(({ symbol }): CatalogueEntry => {
    const notes = [`A unit of ${name}. Write it straight after a number: 2${symbol}.`];
    return { group: 'Units', name: symbol, detail: name, insert: symbol, heading: symbol, notes };
  }),
);

/** All that a script can use besides the document's nodes, by family. */
export function catalogue(scope: FunctionScope): CatalogueEntry[] {
  const members = [...functionsOf(scope), ...scope.dictionary.attributes].map((own) => entryOf(own));
  const families = [...new Set(members.map(({ group }) => group))];
  return [
    ...families.flatMap((family) => members.filter(({ group }) => group === family)),
    ...phraseEntries('Keywords', KEYWORD_PHRASES),
    ...phraseEntries('Operators', OPERATOR_PHRASES),
    ...UNIT_ENTRIES,
  ];
}

/** By name, best first; then those whose help holds every word. */
export function searchCatalogue<Entry extends HelpEntry>(entries: readonly Entry[], search: string): Entry[] {
  const [match, words] = [matcherOf(search.trim()), search.toLowerCase().match(/\S+/g) ?? []];
  const IN_HELP = 4.5;
  return entries
    .flatMap((entry) => {
      const text = [entry.heading, entry.detail, ...entry.notes].join(' ').toLowerCase();
      const named = match(entry.name.replace(/\(.*/, '')) ?? Infinity;
      const grade = Math.min(named, words.every((word) => text.includes(word)) ? IN_HELP : Infinity);
      return grade < Infinity ? { entry, grade } : [];
    })
    .sort((a, b) => a.grade - b.grade)
    .map(({ entry }) => entry);
}

const typeEntry = (group: string, type: Type): CatalogueEntry => ({
  group,
  name: type.name,
  detail: '',
  insert: type.name,
  ...explainType(type),
});

/** Every type, each with the names of its own members. */
export function catalogueOfTypes({ dictionary }: FunctionScope): CatalogueEntry[] {
  const named = (title: string, members: readonly { name: string }[]) =>
    members.length > 0 ? [`${title}: ${[...new Set(members.map(({ name }) => name))].join(', ')}.`] : [];
  return dictionary.typeNames.toSorted().flatMap((name) => {
    const type = dictionary.findType(name);
    if (type?.name !== name) return [];
    const entry = typeEntry('Types', type);
    const attributes = named(
      'Attributes',
      dictionary.attributes.filter(({ owner }) => owner === type),
    );
    const methods = named(
      'Methods',
      dictionary.functions.filter(({ receiver }) => receiver === type),
    );
    return { ...entry, detail: 'type', notes: [...entry.notes, ...attributes, ...methods] };
  });
}

/** A type, its relatives, its attributes, and the functions that take or give it. */
export function catalogueOfType(scope: Scope, type: Type): CatalogueEntry[] {
  const { attributes, objectTypes } = scope.dictionary;
  const above = type.kind === 'object' ? lineage(type).slice(1) : [];
  const below = objectTypes.filter((other) => type.kind === 'object' && other !== type && inherits(other, type));
  const supported: (Type | undefined)[] = [type, ...above, ...(type.kind === 'number' ? [NUMBER] : [])];
  const functions = functionsOf(scope);
  const using = functions.filter(({ receiver, parameters }) => supported.includes(receiver ?? parameters[0]?.type));
  return [
    typeEntry('Type', type),
    ...supported
      .flatMap((owner) => attributes.filter((own) => own.owner === owner))
      .map((own) => entryOf(own, 'Attributes')),
    ...using.map((own) => entryOf(own, 'Functions using it')),
    ...functions.filter(({ returns }) => returns === type).map((own) => entryOf(own, 'Functions returning it')),
    ...above.map((other) => typeEntry('Inherits from', other)),
    ...below.map((other) => typeEntry('Inherited by', other)),
  ];
}
