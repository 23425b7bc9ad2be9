import { z } from 'zod';
import { defineCommand, labelled, lastName, pathField } from '../../engine/command.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { closest, didYouMean } from '../../errors/suggestion.ts';
import { ParameterSet } from '../../model/containers.ts';
import type { Document } from '../../model/document.ts';
import { namesake, nodeAt, numberedName } from '../../model/names.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { withArticle } from '../../units/number-type.ts';
import { ExternalLink, linkOf, lookUp } from './external-link.ts';
import type { Wanted } from './external-link.ts';
import { fileOf, redirect } from './file-link.ts';
import { publicationsOf } from './publication.ts';

const EXTERNAL_PARAMETERS = 'External Parameters';

const wantedFields = { publication: z.string().optional(), path: pathField.optional() };

function wantedBy({ publication, path }: { publication?: string; path?: string }, otherwise?: Wanted): Wanted {
  if (publication !== undefined && path === undefined) return { by: 'publication', name: publication };
  if (path !== undefined && publication === undefined) return { by: 'path', name: path };
  if (otherwise && path === undefined) return otherwise;
  throw new KnurlError('bad-command', 'Give exactly one of "publication" and "path".');
}

/** Refuses what is missing, or cannot be copied. */
function requireSource(transaction: Transaction, file: string, wanted: Wanted) {
  const linked = transaction.host.links.open(transaction, transaction.document, file);
  if (linked === transaction.document)
    throw new KnurlError('cycle', `${file} is this document. Use a formula to follow one of its own parameters.`);
  const source = wanted.by === 'path' ? nodeAt(linked, wanted.name) : lookUp(linked, wanted);
  if (!source) {
    const names = publicationsOf(linked).map(({ name }) => name);
    const hint = didYouMean(closest(wanted.name, names));
    throw new KnurlError('unknown-name', `${file} has no publication ${wanted.name}.${hint}`);
  }
  const origin = source.referent ?? source;
  if (origin instanceof Parameter && ['number', 'boolean', 'string'].includes(origin.valueType.kind))
    return { destination: { file: linked.file ?? file, linked }, source, origin };
  const type = withArticle(origin.valueType?.name ?? origin.typeName);
  throw new KnurlError('type', `${wanted.name} is ${type}. Only a number, a Boolean or a String can be external.`);
}

function externalSet({ tree }: Transaction, document: Document): Node {
  const set = namesake(document, EXTERNAL_PARAMETERS);
  return set instanceof ParameterSet ? set : tree.insert(new ParameterSet(document, EXTERNAL_PARAMETERS), document);
}

function linkAt(transaction: Transaction, path: string): ExternalLink {
  const node = transaction.node(path);
  const link = linkOf(node);
  if (link) return link;
  throw new KnurlError('type', `${node.path} is not an external parameter of ${transaction.document.name}.`);
}

export const externalCommands = [
  defineCommand(
    'external.create',
    { name: z.string().optional(), file: z.string(), ...wantedFields },
    ({ name, file, ...given }, transaction) => {
      const { document, tree } = transaction;
      const wanted = wantedBy(given);
      const { destination, source, origin } = requireSource(transaction, file, wanted);
      const set = externalSet(transaction, document);
      const usual = namesake(set, source.name) ? numberedName(set, source.name) : source.name;
      const parameter = new Parameter(document, name ?? usual, origin.valueType, origin.value);
      parameter.unit = origin.unit;
      const link = new ExternalLink(document, 'Link', destination, wanted);
      link.source = source;
      tree.insert(link, tree.insert(parameter, set));
      return { path: parameter.path };
    },
    { label: ({ name, publication, path }) => `Link to ${name ?? publication ?? lastName(path ?? '')}` },
  ),

  defineCommand(
    'external.relink',
    { target: pathField, file: z.string().optional(), ...wantedFields },
    ({ target, file, ...given }, transaction) => {
      const link = linkAt(transaction, target);
      const wanted = wantedBy(given, link.wanted);
      const { destination, source } = requireSource(transaction, file ?? fileOf(link), wanted);
      transaction.journal.set(link, 'wanted', wanted);
      transaction.journal.set(link, 'source', source);
      redirect(transaction, link, destination);
      if (!link.origin) throw new KnurlError('type', link.lack());
      transaction.rewire(link);
    },
    labelled('Relink'),
  ),

  defineCommand(
    'external.sync',
    { target: pathField },
    ({ target }, transaction) => {
      const link = linkAt(transaction, target);
      if (!link.following) throw new KnurlError('locked', `${link.target.path} is deactivated. Activate it first.`);
      if (!link.origin) throw new KnurlError('not-found', `${link.lack()} Relink it, or isolate it.`);
      transaction.scheduler.forced.add(link);
      transaction.scheduler.schedule(link);
    },
    labelled('Synchronise'),
  ),

  defineCommand(
    'external.isolate',
    { target: pathField },
    ({ target }, transaction) => transaction.tree.remove([linkAt(transaction, target)]),
    labelled('Isolate'),
  ),
] as const;
