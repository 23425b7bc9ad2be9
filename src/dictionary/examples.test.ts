import { expect, test } from 'vitest';
import { Dictionary } from '../language/dictionary.ts';
import { Desk } from '../workspace/fixtures/desk.ts';
import { FAMILIES } from './families.ts';

const { functions, attributes } = new Dictionary(FAMILIES);
const entries = [...functions, ...attributes].map(({ name, entry }) => [entry.signature, name, entry.example]);

test.each(entries)('the example of %s', async (_, name, { script, prints, given = [] }) => {
  const desk = await Desk.withSample('hollow-cylinder', { ask: () => true });
  await desk.session.run(given);
  const { messages, result } = await desk.run('execute', { body: script });
  expect(script).toContain(name);
  expect(messages.map(({ text }) => text).join('\n')).toBe(prints);
  expect(result.warnings).toEqual([]);
});

test('nothing that exists is listed as unsupported', () => {
  const unsupported = FAMILIES.flatMap((family) => family.unsupported ?? []).flatMap(({ names }) => names);
  const existing = new Set(functions.filter(({ receiver }) => !receiver).map(({ name }) => name.toLowerCase()));
  expect(unsupported.filter((name) => existing.has(name.toLowerCase()))).toEqual([]);
});
