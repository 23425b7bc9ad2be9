import { z } from 'zod';
import { defineCommand, labelled, lastName, pathField } from '../../engine/command.ts';
import { Computation } from '../../engine/computation.ts';
import type { Wiring } from '../../engine/computation.ts';
import { defineKind } from '../../engine/node-kind.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { PUBLICATIONS } from '../../model/alias.ts';
import { ParameterSet, RelationSet } from '../../model/containers.ts';
import type { Document } from '../../model/document.ts';
import { numberedName } from '../../model/names.ts';
import { Node, NONE } from '../../model/node.ts';
import { Relation } from '../script/relation.ts';

export class PublicationSet extends Node {
  get kind(): string {
    return 'publications';
  }

  get typeName(): string {
    return 'Feature';
  }
}

/** A name under which other documents reach a parameter or a piece of geometry, whatever its path is. */
export class Publication extends Computation {
  target: Node | undefined = undefined;

  get kind(): string {
    return 'publication';
  }

  get typeName(): string {
    return 'Publication';
  }

  override get referent(): Node | undefined {
    return this.target?.attached ? this.target : undefined;
  }

  override get counted(): boolean {
    return false;
  }

  override get recomputable(): boolean {
    return true;
  }

  wiring(): Wiring {
    const { referent } = this;
    return { inputs: NONE, outputs: NONE, mentions: referent ? [referent] : NONE };
  }

  describe(): void {}

  override lose(transaction: Transaction): void {
    transaction.rewire(this);
  }

  run(): 'ok' {
    if (this.referent) return 'ok';
    throw new KnurlError('unknown-name', 'What it published was deleted. Choose something else to publish.');
  }
}

export const publicationsOf = (document: Document): Publication[] =>
  document.child(PUBLICATIONS)?.children.filter((child) => child instanceof Publication) ?? [];

/** Geometry is of many kinds, so this names what is neither that nor a parameter. */
export function isPublishable(node: Node): boolean {
  const { original } = node;
  const others = [ParameterSet, RelationSet, Relation, Publication, PublicationSet];
  return node !== node.document && !others.some((other) => original instanceof other) && original.kind !== 'group';
}

function publishable(transaction: Transaction, path: string): Node {
  const node = transaction.node(path);
  if (isPublishable(node)) return node;
  throw new KnurlError('type', `${node.path} cannot be published: choose a parameter or a piece of geometry.`);
}

export const publicationKinds = [
  defineKind('publications', {}, { create: (document, name) => new PublicationSet(document, name), save: () => ({}) }),
  defineKind(
    'publication',
    { target: z.string().nullable() },
    {
      create: (document, name) => new Publication(document, name),
      resolve(publication, { target }) {
        const node = target === null ? undefined : publication.document.find(target);
        if (node && !isPublishable(node)) throw new KnurlError('type', `${node.path} cannot be published.`);
        publication.target = node;
      },
      save: ({ referent }) => ({ target: referent && !referent.settings.volatile ? referent.path : null }),
    },
  ),
];

function publicationSet({ document, tree }: Transaction): Node {
  const set = document.child(PUBLICATIONS);
  return set instanceof PublicationSet ? set : tree.insert(new PublicationSet(document, PUBLICATIONS), document);
}

export const publicationCommands = [
  defineCommand(
    'publication.create',
    { name: z.string().optional(), target: pathField },
    ({ name, target }, transaction) => {
      const [node, set] = [publishable(transaction, target), publicationSet(transaction)];
      const usual = set.child(node.name) ? numberedName(set, node.name) : node.name;
      const publication = new Publication(transaction.document, name ?? usual);
      publication.target = node;
      return { path: transaction.tree.insert(publication, set).path };
    },
    { label: ({ name, target }) => `Publish ${name ?? lastName(target)}` },
  ),

  defineCommand(
    'publication.edit',
    { target: pathField, publishes: pathField },
    ({ target, publishes }, transaction) => {
      const publication = transaction.nodeOf(target, Publication, 'a publication');
      const node = publishable(transaction, publishes);
      if (node === publication.target) return;
      transaction.journal.set<Publication, 'target'>(publication, 'target', node);
      transaction.rewire(publication);
      transaction.tree.announce(publication, 'settings');
    },
    labelled('Edit publication'),
  ),

  defineCommand('publication.list', { file: z.string().optional() }, ({ file }, transaction) =>
    publicationsOf(
      file === undefined ? transaction.document : transaction.host.links.open(transaction, transaction.document, file),
    ).map(({ name, referent }) => ({
      name,
      target: referent?.path ?? null,
      type: referent ? (referent.valueType?.name ?? referent.typeName) : null,
    })),
  ),
] as const;
