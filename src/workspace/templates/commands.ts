import { z } from 'zod';
import { TemplateNode, templateSetOf } from '../../design/template/template.ts';
import { instanceAround, isUserFeature, userFeaturesOf } from '../../design/template/user-feature.ts';
import type { UserFeature } from '../../design/template/user-feature.ts';
import { defineCommand, labelled, lastName, pathField } from '../../engine/command.ts';
import { TEMPLATE_KINDS } from '../../engine/templates.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { closest, didYouMean, quoted } from '../../errors/suggestion.ts';
import { enterValue } from '../../knowledge/parameter/values.ts';
import type { Document } from '../../model/document.ts';
import { Parameter } from '../../model/parameter.ts';
import { valueInput } from '../../model/typed-value.ts';
import type { Session } from '../session.ts';
import type { FoundTemplate } from './definition.ts';
import { inputsField, readBindings } from './input-fields.ts';
import { readRecipe, recipeFields } from './recipe-fields.ts';
import { summarise } from './summary.ts';
import { bindingOf, isSameBinding, rebind } from './user-features.ts';

const resultOf = ({ path, recipe }: TemplateNode) => ({ path, inputs: recipe.roles.map(({ name }) => name) });

function instanceAt(transaction: Transaction, path: string): UserFeature {
  const node = transaction.node(path);
  if (!isUserFeature(node)) throw new KnurlError('type', `${node.path} is not an instance of a user feature.`);
  transaction.requireUnlocked(node);
  return node;
}

/** Those inside others follow the outer template. */
export const outerInstancesOf = (document: Document) =>
  userFeaturesOf(document)
    .filter((instance) => !instanceAround(instance))
    .sort((a, b) => a.serial - b.serial);

function changeInstance(
  transaction: Transaction,
  instance: UserFeature,
  given: z.infer<typeof inputsField>,
  template?: FoundTemplate,
) {
  const known = template ?? (instance.origin.definition as FoundTemplate | undefined);
  const where = { under: instance.parent!, before: instance };
  try {
    rebind(transaction, instance, known ? readBindings(transaction.host, known, given, where) : new Map(), {
      template,
    });
  } catch (error) {
    throw error instanceof KnurlError ? error.within(`${instance.path} cannot be changed`) : error;
  }
}

/** A loop or a pattern would put back, at its next run, an input that its text gives. */
function requireInputsKept({ scheduler }: Transaction, instance: UserFeature): void {
  const { maker, path, origin } = instance;
  if (!maker?.attached) return;
  const names = [...(origin.inputs?.keys() ?? [])];
  const wanted = names.map((name) => bindingOf(instance, name));
  scheduler.schedule(maker);
  scheduler.settle();
  const taken = names.find((name, i) => !isSameBinding(wanted[i], bindingOf(instance, name)));
  if (taken !== undefined)
    throw new KnurlError(
      'driven',
      `${maker.path} gives ${path} its input ${taken}. Edit or deactivate that relation first.`,
    );
}

export const templateCommands = [
  defineCommand(
    'template.create',
    { kind: z.enum(TEMPLATE_KINDS), name: z.string(), ...recipeFields, comment: z.string().optional() },
    ({ kind, name, comment, ...given }, transaction) => {
      const { document, host, tree } = transaction;
      const template = new TemplateNode(document, name, kind);
      if (comment) template.settings = { comment };
      template.recipe = readRecipe(host, template, given);
      return resultOf(tree.insert(template, templateSetOf(transaction, document)));
    },
    { label: ({ name }) => `Add template ${name}` },
  ),

  defineCommand(
    'template.edit',
    { target: pathField, ...recipeFields },
    ({ target, ...given }, transaction) => {
      const template = transaction.nodeOf(target, TemplateNode, 'a template');
      transaction.requireUnlocked(template);
      transaction.journal.set(template, 'recipe', readRecipe(transaction.host, template, given));
      transaction.rewire(template);
      return resultOf(template);
    },
    labelled('Edit'),
  ),

  defineCommand('template.list', { file: z.string().optional() }, ({ file }, transaction, session: Session) => {
    const { templates, activeDocument: from } = session;
    return templates
      .names(transaction, from, file)
      .map((name) => summarise(templates.require(transaction, from, file, name)));
  }),

  defineCommand(
    'template.instantiate',
    {
      file: z.string().optional(),
      template: z.string(),
      inputs: inputsField,
      /** Whether inputs that are left out are matched by name. */
      byName: z.boolean().default(true),
      values: z.record(z.string(), valueInput).default({}),
      name: z.string().optional(),
      under: pathField.optional(),
      before: pathField.optional(),
    },
    ({ file, inputs, byName, values, name, ...fields }, transaction, session: Session) => {
      const { templates, activeDocument } = session;
      const template = templates.require(transaction, activeDocument, file, fields.template);
      const before = fields.before === undefined ? undefined : transaction.node(fields.before);
      const under = fields.under === undefined ? (before?.parent ?? activeDocument) : transaction.node(fields.under);
      const where = { under, before, name };
      const made = templates.make(transaction, template, {
        ...where,
        byName,
        inputs: readBindings(session, template, inputs, where),
      });
      for (const [published, value] of Object.entries(values)) {
        const entry = template.published.find((own) => own.name === published);
        const parameter = entry && made.published(entry.name, entry.path);
        if (parameter instanceof Parameter) enterValue(transaction, parameter, value);
        else {
          const hint = didYouMean(
            closest(
              published,
              template.published.map((own) => own.name),
            ),
          );
          throw new KnurlError('unknown-name', `${template.name} publishes no parameter ${quoted(published)}.${hint}`);
        }
      }
      const paths = made.nodes.map(({ path }) => path);
      return { path: paths[0] ?? '', paths };
    },
    { label: ({ template }) => `Instantiate ${lastName(template)}` },
  ),

  defineCommand('instance.list', {}, (_, transaction, { templates }: Session) =>
    outerInstancesOf(transaction.document).map((instance) => {
      const { template, file } = instance.origin;
      return { path: instance.path, template, file, ...templates.freshness(transaction, instance) };
    }),
  ),

  defineCommand(
    'instance.edit',
    { target: pathField, inputs: inputsField },
    ({ target, inputs }, transaction) => {
      const instance = instanceAt(transaction, target);
      changeInstance(transaction, instance, inputs);
      requireInputsKept(transaction, instance);
    },
    labelled('Edit'),
  ),

  defineCommand(
    'instance.update',
    { target: pathField.optional(), file: z.string().optional(), template: z.string().optional(), inputs: inputsField },
    ({ target, file, template: name, inputs }, transaction, { templates }: Session) => {
      const { document } = transaction;
      if (target === undefined && (file ?? name) !== undefined)
        throw new KnurlError(
          'bad-command',
          '"file" and "template" give one instance another template, so they need a "target".',
        );
      const instances =
        target === undefined
          ? outerInstancesOf(document).filter(
              (own) => !own.settings.locked && templates.freshness(transaction, own).status === 'outdated',
            )
          : [instanceAt(transaction, target)];
      // All are found first, since changing the document makes each look-up in it start afresh.
      const newer = instances.map(({ origin }) =>
        templates.require(transaction, document, file ?? origin.file, name ?? origin.template),
      );
      instances.forEach((instance, i) => {
        const own = Object.entries(inputs).filter(
          ([key]) => target !== undefined || newer[i]!.inputs.some((input) => input.name === key),
        );
        changeInstance(transaction, instance, Object.fromEntries(own), newer[i]);
      });
      return { paths: instances.map(({ path }) => path) };
    },
    { label: ({ target }) => (target === undefined ? 'Update instances' : `Update ${lastName(target)}`) },
  ),
] as const;
