import { patternOf } from '../design/template/knowledge-pattern.ts';
import type { KnowledgePattern } from '../design/template/knowledge-pattern.ts';
import { PatternRun } from '../design/template/pattern-run.ts';
import { finish, Instantiation, requireNoRunningRelation } from '../design/template/pending-inputs.ts';
import { isUserFeature } from '../design/template/user-feature.ts';
import type { Template } from '../engine/templates.ts';
import { KnurlError } from '../errors/knurl-error.ts';
import { closest, didYouMean, listed, quoted } from '../errors/suggestion.ts';
import { Datum } from '../knowledge/datum/datum.ts';
import { defaultGeometricalSet } from '../knowledge/datum/geometrical-set.ts';
import { parameterHolder } from '../knowledge/parameter/holder.ts';
import { parameterTypeNamed } from '../knowledge/parameter/values.ts';
import type { ScriptRun } from '../knowledge/script/script-run.ts';
import { numberedName } from '../model/names.ts';
import { Node } from '../model/node.ts';
import type { Value } from '../units/value.ts';
import type { KnurlFamily } from './family.ts';

const DATUM_TYPES = ['Point', 'Line', 'Circle', 'Curve', 'Plane', 'Surface'];

function inPattern(run: ScriptRun, name: string): PatternRun {
  if (run instanceof PatternRun) return run;
  throw new KnurlError('runtime', `${name} can only be called from a knowledge pattern.`);
}

/** A Feature may also be NULL, or geometry that is only a value. */
function nodeIn(given: unknown, role: string): Node {
  if (given instanceof Node) return given;
  throw new KnurlError(
    'runtime',
    `The ${role} must be in the tree, and is ${given === null ? 'NULL' : 'only a value'}.`,
  );
}

function placeIn({ document }: ScriptRun, given: unknown): Node {
  const destination = nodeIn(given, 'destination');
  if (destination.original.document === document && destination.attached) return destination;
  throw new KnurlError(
    'runtime',
    `${destination.path} is not in ${document.name}, and a script makes nodes only there.`,
  );
}

/** `catalog|Name`, or the bare name of one of the document's own. */
function splitId(id: string): [file: string | undefined, name: string] {
  const bar = id.lastIndexOf('|');
  return [bar < 0 ? undefined : id.slice(0, bar).trim(), id.slice(bar + 1).trim()];
}

const found = new WeakMap<ScriptRun, Map<string, Template>>();

function templateAt(run: ScriptRun, id: string): Template {
  const { transaction, document, host } = run;
  const known = found.get(run) ?? new Map<string, Template>();
  const [file, name] = splitId(id);
  // It runs again when a file that was missing arrives.
  if (file !== undefined)
    for (const ending of ['', '.catalog', '.knurl']) transaction.scheduler.recorder?.files.add(file + ending);
  const template = known.get(id) ?? host.templates.find(transaction, document, file, name);
  if (template) found.set(run, known.set(id, template));
  if (template) return template;
  const hint = didYouMean(closest(name, host.templates.names(transaction, document, file)));
  throw new KnurlError('unknown-name', `${file ?? document.name} has no template ${quoted(name)}.${hint}`);
}

/** Without its file, an instance that the list already holds tells what the template is. */
function templateFor(run: PatternRun, id: string, list: Value): Template {
  try {
    return templateAt(run, id);
  } catch (error) {
    const items = list instanceof Node ? [...(run.wanted.get(list as never)?.values() ?? [])] : [];
    const origin = items.filter(isUserFeature).find((own) => own.origin.template === splitId(id)[1])?.origin;
    if (error instanceof KnurlError && error.code === 'not-found' && origin?.definition)
      return { ...origin.definition, file: origin.file };
    throw error;
  }
}

function makerOf(run: ScriptRun, instance: Node): KnowledgePattern {
  const isNew = run instanceof PatternRun && run.hasAskedFor(instance);
  const pattern = isNew ? (run.transaction.scheduler.building!.builder as KnowledgePattern) : patternOf(instance);
  if (pattern) return pattern;
  throw new KnurlError('runtime', `${instance.path} was not made by a knowledge pattern.`);
}

const GAP = [
  { op: 'parameter.create', name: 'Size', type: 'Length', value: '5mm' },
  { op: 'parameter.create', name: 'Play', type: 'Length' },
  { op: 'formula.create', target: 'Play', body: 'Size / 10' },
  { op: 'template.create', kind: 'userFeature', name: 'Gap', nodes: ['Play'], published: ['Play'] },
];
const pattern = (body: string) => ({ op: 'knowledgePattern.create', name: 'Row', lists: ['Made'], body });
const POINTS = pattern(
  'let i = 1\nlet p (Point)\nfor i while i <= 3\n{\n  p = CreateOrModifyDatum("Point", Parameters.Owner, Made, i)\n  p = point(i * 10mm, 0mm, 0mm)\n}',
);
const GAPS = pattern(
  'let gap (UserFeature)\ngap = CreateOrModifyTemplate("Gap", Parameters, Made, 1)\ngap.SetAttributeDimension("Size", 8mm, "Length")\nEndModifyTemplate(gap)',
);
/** These calls run only in a pattern, so the example shows its text, and then what it has made. */
const after = (given: readonly { op: string; body?: string }[], expression: string, prints: string) => ({
  given,
  script: `/* After a knowledge pattern with the list Made and this text:\n${given.at(-1)!.body!} */\nMessage("#", ${expression})`,
  prints,
});
const PLAY = after([...GAP, GAPS], 'Gap.1\\Play', '0.8mm');
const LOCKING = {
  given: [POINTS],
  script:
    'LockPatternInstance(Relations\\Row\\Made[2], true)\nMessage("#", IsPatternInstanceLocked(Relations\\Row\\Made[2]))',
  prints: 'true',
};

export const templates: KnurlFamily = {
  name: 'Templates',
  types: [
    {
      name: 'TemplateSet',
      parents: ['Feature'],
      help: 'Knowledge Templates, which holds the templates of a document.',
    },
    { name: 'Template', parents: ['Feature'], help: 'A template of any kind.' },
    { name: 'PowerCopy', parents: ['Template'], help: 'A template whose instances are ordinary nodes.' },
    { name: 'UserFeatureTemplate', parents: ['Template'], help: 'The definition of a user feature.' },
    { name: 'DocumentTemplate', parents: ['Template'], help: 'A template that copies its whole document.' },
    { name: 'UserFeature', parents: ['Feature'], help: 'An instance of a user feature.' },
    ...['Solid', ...DATUM_TYPES].map((result) => ({
      name: `${result}UserFeature`,
      parents: ['UserFeature', result],
      help: `An instance whose main result is a ${result.toLowerCase()}.`,
    })),
    { name: 'KnowledgePattern', parents: ['Relation'], help: 'A rule that makes datums and user features.' },
  ],
  functions: [
    {
      signature:
        'CreateOrModifyDatum(type: String, destination: Feature, list: Feature, position: Integer): UndefinedType',
      help: 'In a knowledge pattern, the datum at a position of one of its lists, made if need be. Assign geometry to it next.',
      example: after([POINTS], 'Geometrical Set.1\\Point.3.coord(1)', '30mm'),
      changes: 'document',
      run(given, written: string, destination: Node, list: Value, position: number) {
        const run = inPattern(given, 'CreateOrModifyDatum');
        const type = DATUM_TYPES.find((own) => own.toLowerCase() === written.toLowerCase());
        if (!type)
          throw new KnurlError(
            'runtime',
            `${quoted(written)} is no type of datum. Those are ${listed(DATUM_TYPES, 6)}.`,
          );
        const { transaction, document } = run;
        const holder =
          placeIn(run, destination) === document
            ? defaultGeometricalSet(transaction, document)
            : parameterHolder(destination);
        const fits = (node: Node) => node instanceof Datum && node.typeName === type && node.parent === holder;
        return run.instanceAt(list, position, fits, () =>
          transaction.tree.insert(new Datum(document, numberedName(holder, type), parameterTypeNamed(type)), holder),
        );
      },
    },
    {
      signature:
        'CreateOrModifyTemplate(template: String, destination: Feature, list: Feature, position: Integer): UndefinedType',
      help: 'In a knowledge pattern, the user feature at a position of one of its lists, made from "catalog|Name" if need be. Give it its inputs and published values with the SetAttribute methods.',
      example: PLAY,
      changes: 'document',
      run(given, id: string, destination: Node, list: Value, position: number) {
        const run = inPattern(given, 'CreateOrModifyTemplate');
        const under = placeIn(run, destination);
        const fits = (node: Node) =>
          isUserFeature(node) &&
          node.origin.template === splitId(id)[1] &&
          (under.kind !== node.parent!.kind || under === node.parent);
        return run.instanceAt(list, position, fits, () =>
          run.host.templates.begin(run.transaction, templateFor(run, id, list), { under }),
        );
      },
    },
    {
      signature: 'InstantiateTemplate(template: String, destination: Feature): UndefinedType',
      help: 'In an action or a reaction, starts an instance of a template of any kind, named as "catalog|Name". Give it its inputs with the SetAttribute methods.',
      example: {
        given: GAP,
        script:
          'let gap (UserFeature)\ngap = InstantiateTemplate("Gap", Parameters)\nEndModifyTemplate(gap)\nMessage("#", gap.GetAttributeObject("Play"))',
        prints: '0.5mm',
      },
      changes: 'document',
      run(run, id: string, destination: Node) {
        const { transaction, host } = run;
        requireNoRunningRelation(transaction);
        if (transaction.scheduler.building)
          throw new KnurlError(
            'runtime',
            'It would make another instance at each run. Use CreateOrModifyTemplate here.',
          );
        const [template, where] = [templateAt(run, id), { under: placeIn(run, destination) }];
        const instance =
          template.kind === 'userFeature'
            ? host.templates.begin(transaction, template, where)
            : new Instantiation(template, where);
        transaction.afterUpdate(
          instance,
          () => (instance.attached || instance instanceof Instantiation) && finish(transaction, instance),
        );
        return instance;
      },
    },
    {
      signature: 'EndModifyTemplate(instance: Feature)',
      help: 'Builds an instance with the inputs that it has been given. Those that it lacks are matched by name.',
      example: PLAY,
      changes: 'document',
      run(run, given: unknown) {
        const instance = given instanceof Instantiation ? given : nodeIn(given, 'instance');
        if (run instanceof PatternRun && run.hasAskedFor(instance)) return run.end(instance);
        finish(run.transaction, instance);
        run.transaction.scheduler.settle();
      },
    },
    {
      signature: 'LockPatternInstance(instance: Feature, locked: Boolean)',
      help: 'While an instance is locked, its knowledge pattern leaves it as it is, and you can edit it.',
      example: LOCKING,
      changes: 'document',
      run: (run, instance: Node, locked: boolean) =>
        makerOf(run, nodeIn(instance, 'instance')).lock(run.transaction, instance, locked),
    },
    {
      signature: 'IsPatternInstanceLocked(instance: Feature): Boolean',
      help: 'Whether an instance of a knowledge pattern is locked.',
      example: LOCKING,
      run: (run, instance: Node) => makerOf(run, nodeIn(instance, 'instance')).lockedInstances.has(instance),
    },
  ],
};
