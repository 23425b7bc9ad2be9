import { z } from 'zod';
import { defineCommand, lastName, pathField } from '../../engine/command.ts';
import { asComputations } from '../../engine/computation.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { matrixOf } from '../../geometry/pose.ts';
import { fileOf, linksOf, redirect } from '../../knowledge/link/file-link.ts';
import type { Destination } from '../../knowledge/link/file-link.ts';
import { deleteNodes } from '../../knowledge/node/delete.ts';
import { enterValue } from '../../knowledge/parameter/values.ts';
import type { Document } from '../../model/document.ts';
import { withContents } from '../../model/linked-documents.ts';
import { numberedName } from '../../model/names.ts';
import { poseThrough } from '../../model/placement.ts';
import { point3Input } from '../coordinates.ts';
import { Component, componentsOf } from './component.ts';
import { componentsOnTheWay } from './placed.ts';

const placeFields = { at: point3Input.optional(), /** About X, then Y, then Z. */ angles: point3Input.optional() };

export function requireNotWithin(product: Document, linked: Document): void {
  if (!withContents(linked).includes(product)) return;
  const why = linked === product ? '' : `, and ${linked.name} holds it`;
  throw new KnurlError('cycle', `${product.name} cannot contain itself${why}.`);
}

function destinationOf(transaction: Transaction, file: string): Destination & { linked: Document } {
  const { document, host } = transaction;
  const linked = host.links.open(transaction, document, file);
  requireNotWithin(document, linked);
  return { file: linked.file ?? file, linked };
}

/** Leaves alone what is already so, which lets a component move along the axes that nothing drives. */
function place(transaction: Transaction, { position }: Component, given: z.infer<z.ZodObject<typeof placeFields>>) {
  position.forEach((parameter, i) => {
    const input = (i < 3 ? given.at : given.angles)?.[i % 3];
    if (input !== undefined && input !== parameter.value) enterValue(transaction, parameter, input);
  });
}

function componentAt(transaction: Transaction, path: string): Component {
  const node = transaction.node(path);
  if (node.original !== node && node.original instanceof Component)
    throw new KnurlError('locked', `${node.path} belongs to ${node.original.document.name}. Edit it there.`);
  return transaction.nodeOf(path, Component, 'a component');
}

/** The other parts of the product that followed a part which has now left it follow its replacement. */
function handOver(transaction: Transaction, { file, linked }: Destination, destination: Destination): void {
  const contents = withContents(transaction.document);
  if (linked && contents.includes(linked)) return;
  for (const link of contents.filter((document) => document !== destination.linked).flatMap(linksOf)) {
    if (link instanceof Component || fileOf(link) !== file) continue;
    transaction.host.links.open(transaction, link.document, destination.file);
    redirect(transaction, link, destination);
  }
}

function replace(transaction: Transaction, components: readonly Component[], destination: Destination): void {
  // A script may call a component by the name of its part, which is about to change.
  const scripts = components.flatMap((component) => [
    ...component.readers,
    ...component.mentioners,
    ...component.heldAliases.flatMap(({ seat }) => seat.users),
  ]);
  const mends = asComputations([...new Set(scripts)]).map((script) => script.keepReferences?.(transaction));
  for (const component of components) {
    redirect(transaction, component, destination);
    transaction.scheduler.wakeReaders(component);
  }
  for (const mend of mends) mend?.();
  transaction.tree.recover(transaction.document);
}

export function insertComponent(
  transaction: Transaction,
  product: Document,
  destination: Destination & { linked: Document },
  name = numberedName(product, destination.linked.name),
  position = product.children.length,
): Component {
  const component = transaction.tree.insert(new Component(product, name, destination), product, position);
  transaction.events.raise({ event: 'Insert', source: product, subject: component });
  transaction.events.raise({ event: 'Inserted', source: destination.linked, subject: component });
  return component;
}

export const componentCommands = [
  defineCommand(
    'component.insert',
    { file: z.string(), name: z.string().optional(), ...placeFields },
    ({ file, name, ...where }, transaction) => {
      const { document } = transaction;
      const destination = destinationOf(transaction, file);
      const component = insertComponent(transaction, document, destination, name);
      place(transaction, component, where);
      return { path: component.path };
    },
    { label: ({ name, file }) => `Insert ${name ?? file}` },
  ),

  defineCommand(
    'component.replace',
    { target: pathField, file: z.string(), /** Every component of the same file. */ all: z.boolean().default(false) },
    ({ target, file, all }, transaction) => {
      const component = componentAt(transaction, target);
      const before = { file: fileOf(component), linked: component.linked };
      const destination = destinationOf(transaction, file);
      if (destination.linked === before.linked) return { replaced: [] };
      const chosen = componentsOf(transaction.document).filter((other) =>
        all ? fileOf(other) === before.file : other === component,
      );
      replace(transaction, chosen, destination);
      handOver(transaction, before, destination);
      return { replaced: chosen.map(({ path }) => path) };
    },
    { label: ({ target }) => `Replace ${lastName(target)}` },
  ),

  defineCommand(
    'component.move',
    { target: pathField, ...placeFields },
    ({ target, ...where }, transaction) => place(transaction, componentAt(transaction, target), where),
    { label: ({ target }) => `Move ${lastName(target)}` },
  ),

  defineCommand(
    'component.remove',
    { target: pathField, force: z.boolean().default(false) },
    ({ target, force }, transaction) => ({
      clones: deleteNodes(transaction, [componentAt(transaction, target)], force),
    }),
    { label: ({ target }) => `Remove ${lastName(target)}` },
  ),

  defineCommand('component.position', { target: pathField }, ({ target }, transaction) => {
    const node = transaction.node(target);
    if (!(node.original instanceof Component)) componentAt(transaction, target);
    return { matrix: matrixOf(poseThrough(componentsOnTheWay(node))) };
  }),
] as const;
