import { z } from 'zod';
import { defineCommand, labelled, pathField } from '../../engine/command.ts';
import { Computation } from '../../engine/computation.ts';
import { EVENT_NAMES } from '../../engine/event.ts';
import { defineKind } from '../../engine/node-kind.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { RelationSet } from '../../model/containers.ts';
import { nodeAt } from '../../model/names.ts';
import type { Node } from '../../model/node.ts';
import { relationSetAt } from '../script/relation.ts';
import { argumentsOf, EVENT_KINDS, eventsOf } from './event-kinds.ts';
import { LANGUAGES, Reaction } from './reaction.ts';
import { ownerAt, requireFitting } from './trigger.ts';
import type { Trigger } from './trigger.ts';

const eventField = z.enum(EVENT_NAMES);
const languageField = z.enum(LANGUAGES);
const sourceFields = { sources: z.array(pathField).min(1).optional(), owner: pathField.optional() };

const reactionAt = (transaction: Transaction, path: string) => transaction.nodeOf(path, Reaction, 'a reaction');
const nodesAt = (transaction: Transaction, paths: readonly string[]) => [
  ...new Set(paths.map((path) => transaction.node(path))),
];

/** The document's own reactions stand under Relations, and any other owner's under that owner. */
function placeFor(transaction: Transaction, ownerPath: string, set: Node): Node {
  const owner = transaction.node(ownerPath);
  if (ownerAt(set) === owner) return set;
  if (owner === owner.document) return owner.document.relations;
  if ((owner instanceof Computation || owner instanceof RelationSet) && ownerAt(owner) === owner) return owner;
  throw new KnurlError('type', `${owner.path} cannot own a reaction. Give it as a source instead.`);
}

function requireOneOf({ sources, owner }: { sources?: unknown; owner?: unknown }, { orNeither = false } = {}): void {
  if ((sources === undefined) !== (owner === undefined) || (orNeither && sources === undefined)) return;
  throw new KnurlError('bad-command', 'A reaction takes either "sources" or an "owner".');
}

const requireFit = (trigger: Trigger, parent: Node) =>
  requireFitting(trigger, trigger.sources ?? [ownerAt(parent)], trigger.sources ? 'selection' : 'owner');

function writeReaction({ trigger: { sources, event, attribute }, language, script }: Reaction) {
  return { sources: sources?.map(({ path }) => path), event, attribute, language, body: script.source };
}

export const reactionKind = defineKind(
  'reaction',
  {
    sources: z.array(pathField).optional(),
    event: eventField,
    attribute: z.string().optional(),
    language: languageField,
    body: z.string(),
  },
  {
    create: (document, name, { event, attribute, language, body }) =>
      new Reaction(document, name, body, { event, attribute }, language),
    resolve(reaction, { sources: paths }, { host }) {
      const { document, trigger } = reaction;
      // A volatile parameter is not in the file, and a pasted reaction may lack its source.
      const sources = paths && [...new Set(paths.flatMap((path) => document.find(path) ?? []))];
      reaction.trigger = { ...trigger, sources };
      if (sources) requireFitting({ event: trigger.event }, sources, 'selection');
      reaction.bindSaved(host);
    },
    save: writeReaction,
  },
);

export const reactionCommands = [
  defineCommand(
    'reaction.create',
    {
      name: z.string(),
      ...sourceFields,
      event: eventField,
      attribute: z.string().optional(),
      body: z.string(),
      language: languageField.default('ekl'),
      under: pathField.optional(),
    },
    ({ name, event, attribute, body, language, under, ...from }, transaction) => {
      requireOneOf(from);
      const set = relationSetAt(transaction, under);
      const parent = from.owner === undefined ? set : placeFor(transaction, from.owner, set);
      const trigger = { event, attribute, sources: from.sources && nodesAt(transaction, from.sources) };
      requireFit(trigger, parent);
      const reaction = new Reaction(transaction.document, name, body, trigger, language);
      reaction.destination = parent;
      return { path: transaction.tree.insert(reaction.bind(transaction.host), parent).path };
    },
    { label: ({ name }) => `Add reaction ${name}` },
  ),

  defineCommand(
    'reaction.edit',
    {
      target: pathField,
      name: z.string().optional(),
      ...sourceFields,
      event: eventField.optional(),
      /** `null` stands for any attribute. */
      attribute: z.string().nullish(),
      body: z.string().optional(),
      language: languageField.optional(),
    },
    ({ target, ...changes }, transaction) => {
      requireOneOf(changes, { orNeither: true });
      const { journal, tree, document } = transaction;
      const reaction = reactionAt(transaction, target);
      const { owner, event = reaction.event, language = reaction.language, body = reaction.script.source } = changes;
      const kept = event === reaction.event ? reaction.trigger.attribute : undefined;
      const selected = changes.sources ? nodesAt(transaction, changes.sources) : reaction.trigger.sources;
      const trigger = {
        event,
        attribute: changes.attribute === undefined ? kept : (changes.attribute ?? undefined),
        sources: owner === undefined ? selected : undefined,
      };
      const from = reaction.parent!;
      const set = from instanceof RelationSet ? from : document.relations;
      const parent = owner !== undefined ? placeFor(transaction, owner, set) : changes.sources ? set : from;
      requireFit(trigger, parent);
      const edited = new Reaction(document, reaction.name, body, trigger, language);
      if (parent !== from || JSON.stringify(writeReaction(edited)) !== JSON.stringify(writeReaction(reaction))) {
        transaction.requireUnlocked(reaction);
        if (parent !== from) tree.move(reaction, parent);
        journal.set(reaction, 'trigger', trigger);
        journal.set(reaction, 'language', language);
        reaction.redefine(transaction, changes.body);
      }
      if (changes.name !== undefined) tree.rename(reaction, changes.name);
      return { path: reaction.path };
    },
    labelled('Edit'),
  ),

  defineCommand('reaction.read', { target: pathField }, ({ target }, transaction) => {
    const reaction = reactionAt(transaction, target);
    return { ...writeReaction(reaction), owner: reaction.trigger.sources ? undefined : reaction.sources[0]!.path };
  }),

  defineCommand('reaction.events', sourceFields, (from, { document }) => {
    requireOneOf(from);
    const sources = (from.sources ?? [from.owner!]).map((path) => nodeAt(document, path));
    return eventsOf(sources, from.sources ? 'selection' : 'owner').map((event) => ({
      event,
      help: EVENT_KINDS[event].help,
      arguments: argumentsOf(event).map(({ name, help }) => ({ name, help })),
    }));
  }),
] as const;
