import { expect, test } from 'vitest';
import { allCommands } from '../workspace/all-commands.ts';
import { laterParts } from '../workspace/later-parts-loader.ts';
import { textOf } from './fixtures/page.ts';

await laterParts.load();
const COMMANDS = allCommands();

/** A command's line, which is generated. The description below it is written by hand. */
const HEAD = /^\*\*`([\w.]+)`\*\*.*$/gm;

const code = (value) => `\`${value === '\t' ? '\\t' : value}\``;
const isOptional = (schema) => schema.safeParse(undefined).success;

function core(schema) {
  const inner = schema.def.innerType ?? schema.def.in;
  return inner ? core(inner) : schema.def;
}

function nameOf([name, schema]) {
  return `${name}${core(schema).type === 'array' ? '[]' : ''}${isOptional(schema) ? '?' : ''}`;
}

function describe([name, schema]) {
  const { entries, shape } = core(core(schema).element ?? schema);
  const usual = schema.safeParse(undefined).data;
  const notes = [
    entries && Object.values(entries).map(code).join(', '),
    shape && code(`{ ${Object.entries(shape).map(nameOf).join(', ')} }`),
    usual !== undefined && usual !== '' && typeof usual !== 'object' && `default ${code(usual)}`,
  ].filter(Boolean);
  return `${code(nameOf([name, schema]))}${notes.length > 0 ? ` (${notes.join('; ')})` : ''}`;
}

function headOf(op) {
  const fields = Object.entries(COMMANDS.find((own) => own.op === op).schema.shape).map(describe);
  return `**${code(op)}**${fields.length > 0 ? `: ${fields.join(', ')}` : ''}`;
}

test('docs/commands.md has every command once, with the fields that `npm run docs` generates', async () => {
  const page = textOf('docs/commands.md');
  expect([...page.matchAll(HEAD)].map(([, op]) => op).sort()).toEqual(COMMANDS.map(({ op }) => op).sort());
  await expect(page.replace(HEAD, (_, op) => headOf(op))).toMatchFileSnapshot('../../docs/commands.md');
});
