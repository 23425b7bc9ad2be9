/** Every command and field of the library has a place in the workbench, or a reason here to have none. */
import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { allCommands } from '../../workspace/all-commands.ts';
import { laterParts } from '../../workspace/later-parts-loader.ts';

await laterParts.load();

/** Commands that change nothing, by the view through which a pane shows the same. */
const SHOWN_BY_VIEW = {
  'document.list': 'documents',
  'dictionary.list': 'helpEntries',
};

/** Commands whose work the workbench does with another. */
const DONE_WITH = {
  evaluate: 'console.run',
  execute: 'console.run',
  'component.remove': 'node.delete',
  'sketch.drag': 'sketch.edit',
};

const FIELDS_LEFT_OUT = {};

const sources = ['src/ui', 'src/worker']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`.replaceAll('\\', '/')))
  .filter((file) => /\.tsx?$/.test(file) && !/\.test\.|\/fixtures\//.test(file))
  .map((file) => ({ file, text: readFileSync(file, 'utf8') }));

/** An action may have the name of a command as its id, and that does not count. */
const sendersOf = (op) => sources.filter(({ text }) => new RegExp(String.raw`\bop: [^,}\n]*'${op}'`).test(text));
const isAsked = (view) =>
  sources.some(({ text }) => new RegExp(String.raw`\b(use\w*(View|Query)|query|subscribe)\(\s*'${view}'`).test(text));

test('a command is sent by the workbench, or listed with what stands in for it', () => {
  const unsent = allCommands().map(({ op }) => op).filter((op) => sendersOf(op).length === 0);
  expect(unsent.sort()).toEqual(Object.keys({ ...SHOWN_BY_VIEW, ...DONE_WITH }).sort());
  expect(Object.values(SHOWN_BY_VIEW).filter((view) => !isAsked(view))).toEqual([]);
  expect(Object.values(DONE_WITH).filter((op) => sendersOf(op).length === 0)).toEqual([]);
});

test('a field is named in a folder that sends its command, or listed with its reason', () => {
  const unnamed = allCommands().flatMap(({ op, schema }) => {
    const folders = new Set(sendersOf(op).map(({ file }) => dirname(file)));
    const near = sources.filter(({ file }) => folders.has(dirname(file)));
    const isNamed = (field) => near.some(({ text }) => new RegExp(String.raw`\b${field.replace(/_\d$/, '')}(_\d)?\b`).test(text));
    return near.length === 0 ? [] : Object.keys(schema.shape).flatMap((field) => (isNamed(field) ? [] : `${op} ${field}`));
  });
  expect(unnamed.sort()).toEqual(Object.values(FIELDS_LEFT_OUT).flat().sort());
});
