/** What the help says of each language, in the form of the dictionary's entries. */
import { textOf } from '../../automation/basic/coercion.ts';
import { STATEMENT_HELP as MACRO_STATEMENTS } from '../../automation/basic/keyword-help.ts';
import { CONSTANTS as MACRO_CONSTANTS } from '../../automation/basic/library/library.ts';
import { STATEMENT_HELP as GENERATIVE_STATEMENTS } from '../../automation/generative/keyword-help.ts';
import { describeTypes } from '../../automation/generative/types/all-types.ts';
import { ENUMERATIONS } from '../../automation/objects/enumerations.ts';
import { vocabulary } from '../../automation/vocabulary.ts';
import type { Word } from '../../automation/vocabulary.ts';
import { catalogue, catalogueOfTypes } from '../../language/services/catalogue.ts';
import type { HelpEntry } from '../../language/services/catalogue.ts';
import type { Session } from '../../workspace/session.ts';

const entry = (group: string, name: string, heading: string, notes: string[], detail = ''): HelpEntry => ({
  group,
  name,
  detail,
  heading,
  notes,
});

const keywordEntries = (statements: typeof MACRO_STATEMENTS) =>
  statements.flatMap(([keywords, usage, help]) =>
    keywords.split(' ').map((name) => entry('Keywords', name, usage, [help])),
  );

function eklEntries(session: Session): HelpEntry[] {
  const { activeDocument, dictionary } = session;
  const scope = activeDocument
    ? session.scope(activeDocument)
    : { dictionary, userFunction: () => undefined, userFunctionNames: () => [] };
  return [...catalogue(scope), ...catalogueOfTypes(scope)];
}

const signatureOf = ({ name, takes, gives }: Word) =>
  `${name}${takes === undefined ? '' : `(${takes})`}${gives ? ` As ${gives}` : ''}`;

function macroEntries(): HelpEntry[] {
  const { words, types } = vocabulary();
  const members = new Map<string, { member: Word; owners: string[] }>();
  for (const type of types.values()) {
    for (const member of type.members) {
      const owners = members.get(signatureOf(member))?.owners ?? [];
      members.set(signatureOf(member), { member, owners: [...owners, type.name] });
    }
  }
  return [
    ...words.flatMap((word) => (word.help ? entry('Functions', word.name, signatureOf(word), [word.help]) : [])),
    ...keywordEntries(MACRO_STATEMENTS),
    ...Array.from(types.values(), ({ name, members: own }) =>
      entry('Objects', name, name, ['An object with these members:', ...own.map(signatureOf)]),
    ),
    ...Array.from(members, ([heading, { member, owners }]) =>
      entry('Members', member.name, heading, [`A ${member.kind} of ${owners.join(', ')}.`], member.gives),
    ),
    ...[...MACRO_CONSTANTS.values(), ...ENUMERATIONS.values()].map(({ name, value }) =>
      entry('Constants', name, `${name} = ${typeof value === 'string' ? JSON.stringify(value) : textOf(value)}`, []),
    ),
  ];
}

function generativeEntries(): HelpEntry[] {
  const types = describeTypes().flatMap((within) => within.types);
  return [
    ...keywordEntries(GENERATIVE_STATEMENTS),
    ...types.map(({ name, package: within, head = '', help, aliases = [], attributes }) =>
      entry(within, name, name + head, [
        help,
        ...(aliases.length > 0 ? [`Also written ${aliases.join(', ')}.`] : []),
        ...attributes.map((own) => `${own.name} (${own.type}): ${own.help}`),
      ]),
    ),
    ...types.flatMap(({ name: owner, attributes }) =>
      attributes.map(({ name, type, help }) => entry('Attributes', name, `${name}: ${type}`, [help], owner)),
    ),
  ];
}

export const ENTRIES = { ekl: eklEntries, catscript: macroEntries, generative: generativeEntries };
