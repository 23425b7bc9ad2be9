/** Every command and field of the library has a place in the workbench, or a reason here to have none. */
import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { allCommands } from '../../workspace/all-commands.ts';
import { laterParts } from '../../workspace/later-parts-loader.ts';

await laterParts.load();

/** Commands that change no document, by the view through which the workbench shows or downloads the same. */
const SHOWN_BY_VIEW = {
  'bom.list': 'bill',
  'catalog.search': 'catalogs',
  'checks.analyze': 'checkDetails',
  'component.position': 'poseOf',
  'dictionary.list': 'helpEntries',
  'document.list': 'documents',
  'document.pack': 'packedDocument',
  'equations.read': 'equationsForm',
  'feature.read': 'featureForm',
  'feature.types': 'featureForm',
  'format.apply': 'formats',
  'format.list': 'formats',
  'inspect.dependencies': 'dependencies',
  'inspect.howTo': 'howTo',
  'inspect.whatIf': 'whatIf',
  'inspect.why': 'why',
  'instance.list': 'instanceOrigin',
  'law.sample': 'lawCurve',
  'link.list': 'links',
  'loop.read': 'loopForm',
  'material.list': 'material',
  'measure.read': 'measureTrial',
  'node.inspect': 'details',
  'optimization.read': 'optimizationForm',
  'parameters.export': 'exportedFile',
  'problems.list': 'problems',
  'product.clashes': 'clashes',
  'reaction.events': 'reactionOffer',
  'reaction.read': 'reactionForm',
  'replay.read': 'playback',
  'revision.list': 'revisions',
  'script.types': 'generativeTypes',
  'sketch.read': 'editedSketch',
  'sketch.solve': 'draggedSketch',
  'table.export': 'exportedFile',
  'template.list': 'catalogs',
  'wireframe.read': 'wireframeForm',
};

/** Commands whose work the workbench does with another. */
const DONE_WITH = {
  evaluate: 'console.run',
  execute: 'console.run',
  'component.remove': 'node.delete',
  'sketch.drag': 'sketch.edit',
};

/** By the reason. */
const FIELDS_NOT_NAMED = {
  'It is made in the usual place, and Move to or Move up puts it elsewhere': [
    'equations.create under',
    'equivalence.create under',
    'list.create under',
    'optimization.create under',
    'reaction.create under',
    'template.instantiate before',
  ],
  'It is set in the properties afterwards': ['rule.create continueOnError'],
  'It is for running one script with many values. In the editor, one changes its let': ['script.generate arguments'],
  'The form comes from the type of feature': ['feature.create secondDirection', 'feature.edit secondDirection'],
  'A form in another folder gives it': ['geometry.export surfaces', 'table.create headerRow', 'table.sync headerRow'],
};

const sources = ['src/ui', 'src/worker']
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`.replaceAll('\\', '/')),
  )
  .filter((file) => /\.tsx?$/.test(file) && !/\.test\.|\/fixtures\//.test(file))
  .map((file) => ({ file, text: readFileSync(file, 'utf8') }));

/** An action may have the name of a command as its id, and that does not count. */
function opsIn(text) {
  const quoted = (within) => Array.from(within.matchAll(/'([\w.]+)'/g), ([, word]) => word);
  const verbs = Array.from(text.matchAll(/\bop: `\$\{kind\}(\.\w+)`/g), ([, verb]) => verb);
  const composed = verbs.flatMap((verb) => quoted(text).map((kind) => kind + verb));
  return [...(text.match(/\bop: [^,}\n]*/g) ?? []).flatMap(quoted), ...composed];
}

const senders = sources.map(({ file, text }) => ({ file, ops: opsIn(text) }));
const sendersOf = (op) => senders.filter(({ ops }) => ops.includes(op));
const isAsked = (view) =>
  sources.some(({ text }) => new RegExp(String.raw`\b(use\w*(View|Query)|query|subscribe)\(\s*'${view}'`).test(text));

test('a command is sent by the workbench, or listed with what stands in for it', () => {
  const unsent = allCommands()
    .map(({ op }) => op)
    .filter((op) => sendersOf(op).length === 0);
  expect(unsent.sort()).toEqual(Object.keys({ ...SHOWN_BY_VIEW, ...DONE_WITH }).sort());
  expect(Object.values(SHOWN_BY_VIEW).filter((view) => !isAsked(view))).toEqual([]);
  expect(Object.values(DONE_WITH).filter((op) => sendersOf(op).length === 0)).toEqual([]);
});

test('a field is named in a folder that sends its command, or listed with its reason', () => {
  const unnamed = allCommands().flatMap(({ op, schema }) => {
    const folders = new Set(sendersOf(op).map(({ file }) => dirname(file)));
    const near = sources.filter(({ file }) => folders.has(dirname(file)));
    const isNamed = (field) =>
      near.some(({ text }) => new RegExp(String.raw`\b${field.replace(/_\d$/, '')}(_\d)?\b`).test(text));
    return near.length === 0
      ? []
      : Object.keys(schema.shape).flatMap((field) => (isNamed(field) ? [] : `${op} ${field}`));
  });
  expect(unnamed.sort()).toEqual(Object.values(FIELDS_NOT_NAMED).flat().sort());
});
