import { expect, test } from 'vitest';
import { PAGES, textOf } from './fixtures/page.ts';
import { follow } from './fixtures/reader.ts';

// The function reference is generated from the dictionary, whose own test runs each of its examples.
test.each(PAGES.filter((page) => page !== 'docs/functions.md'))('the examples of %s do what it says', (page) =>
  follow(textOf(page)),
);

const fenced = (info, text) => `\`\`\`${info}\n${text}\n\`\`\`\n\n`;
const PART = '<!-- do: { "op": "document.create", "kind": "part", "name": "P" } -->\n\n';

test.each([
  ['a block without a language', fenced('', 'x'), /cannot be run/],
  ['an indented block', '    knurl --help\n', /cannot be run/],
  ['a block after the one that is excused', `<!-- not run: Why -->\n\n${fenced('', 'x')}${fenced('', 'y')}`, /y$/],
  ['another program', fenced('sh', 'npm start'), /cannot be run/],
  ['a line that fails', fenced('sh', 'knurl table none.csv'), /none\.csv/],
  ['a wrong transcript', fenced('console', '$ knurl eval nut.knurl "1 + 1"\n3'), /'2' to be '3'/],
  ['a wrong result of a program', fenced('ts', 'console.log(1 + 1); // 3'), /'2'.*'3'/],
  ['a wrong output', PART + fenced('ekl', 'Message("a")') + fenced('output', 'b'), /'a' to be 'b'/],
  ['a wrong claim in a list', `${PART}- So \`1mm * 2\` evaluates to \`3mm\`.`, /'2mm' to be '3mm'/],
  ['a rule that ends in error', PART + fenced('ekl op=rule.create name=R', 'let x = 0\nx = 1 / x'), /to deeply equal/],
  ['a file that nothing uses', fenced('csv file=a.csv', 'a'), /No later example/],
  ['a change that fits nowhere', fenced('diff source=src/errors/limits.ts', ' nowhere\n+x'), /0 places/],
])('%s fails its page', async (_, markdown, cause) => {
  await expect(follow(markdown)).rejects.toThrow(cause);
});
