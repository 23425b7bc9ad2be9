import { expect, test } from 'vitest';
import { Dictionary } from '../language/dictionary.ts';
import { MAGNITUDES } from '../units/magnitude.ts';
import { FAMILIES } from './families.ts';

const dictionary = new Dictionary(FAMILIES);

/** Help is plain text, in which Markdown would find tables, emphasis and tags. */
const plain = (text) => text.replace(/[|*_<\\]/g, '\\$&');

function entrySection({ entry: { signature, help, example } }) {
  const prepared = example.given ? ['// On a document prepared for it'] : [];
  const printed = example.prints.split('\n').map((line) => `// ${line}`);
  return [`**\`${signature}\`**`, plain(help), ['```ekl', ...prepared, example.script, ...printed, '```'].join('\n')];
}

function table(head, rows) {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function reference() {
  const entries = [...dictionary.attributes, ...dictionary.functions];
  const families = [...new Set(FAMILIES.map(({ name }) => name))].filter((name) =>
    entries.some(({ family }) => family === name),
  );
  const titles = [...families, 'Types', 'Units', 'Not supported'];
  const blocks = [
    '# Function reference',
    'Generated from the dictionary by `npm run docs`. Every example runs as a test on the `hollow-cylinder` sample, ' +
      'and its last lines show what it prints. [The language](language.md) explains how to read a signature.',
    titles.map((title) => `[${title}](#${title.toLowerCase().replaceAll(' ', '-')})`).join(' · '),
    ...families.flatMap((name) => [
      `## ${name}`,
      ...entries.filter(({ family }) => family === name).flatMap(entrySection),
    ]),
    '## Types',
    table(
      ['Type', 'Derives from', 'Meaning'],
      dictionary.objectTypes.map(({ name, parents, help }) => [
        name,
        parents.map((parent) => parent.name).join(', '),
        plain(help),
      ]),
    ),
    '## Units',
    'The first of each is shown by default. Other products and quotients of these symbols work too, such as `kN_cm2`.',
    table(
      ['Magnitude', 'Units'],
      MAGNITUDES.map(({ name, units }) => [name, units.map(({ symbol }) => `\`${symbol}\``).join(' ')]),
    ),
    '## Not supported',
    'A script that calls one of these CATIA functions is refused with the code `unsupported`.',
    table(
      ['Knurl has no', 'Functions'],
      FAMILIES.flatMap((family) => family.unsupported ?? []).map(({ area, names }) => [
        area,
        names.map(plain).join(', '),
      ]),
    ),
  ];
  return `${blocks.join('\n\n')}\n`;
}

test('docs/functions.md is what `npm run docs` generates', async () => {
  await expect(reference()).toMatchFileSnapshot('../../docs/functions.md');
});
