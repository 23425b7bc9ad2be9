import { z } from 'zod';
import { defineCommand, lastName, pathField } from '../../engine/command.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { addRelation } from '../../knowledge/script/relation.ts';
import { numberedName } from '../../model/names.ts';
import { Component } from '../product/component.ts';
import { mechanismText } from './mechanism-text.ts';
import { Mechanism, mechanismsOf } from './mechanism.ts';

export const mechanismAt = (transaction: Transaction, path: string) =>
  transaction.nodeOf(path, Mechanism, 'a mechanism');

export function componentAt(transaction: Transaction, path: string): Component {
  const node = transaction.node(path);
  if (node.original !== node)
    throw new KnurlError('type', `${node.path} lies in a sub-product, which moves as one. Name the sub-product.`);
  return transaction.nodeOf(path, Component, 'a component');
}

export const mechanismCommands = [
  defineCommand(
    'mechanism.create',
    { name: z.string().optional(), fixed: pathField },
    ({ name, fixed }, transaction) => {
      const { document } = transaction;
      const mechanism = new Mechanism(document, name ?? numberedName(document, 'Mechanism'));
      mechanism.fixed = componentAt(transaction, fixed);
      return addRelation(transaction, mechanism, document);
    },
    { label: ({ name }) => `Add mechanism ${name ?? ''}`.trim() },
  ),

  defineCommand(
    'mechanism.edit',
    { target: pathField, fixed: pathField },
    ({ target, fixed }, transaction) => {
      const mechanism = mechanismAt(transaction, target);
      transaction.requireUnlocked(mechanism);
      transaction.journal.set(mechanism, 'fixed', componentAt(transaction, fixed));
      mechanism.rearrange(transaction);
    },
    { label: ({ fixed }) => `Fix ${lastName(fixed)}` },
  ),

  defineCommand('mechanism.export', { target: pathField.optional() }, ({ target }, transaction) => {
    const { document } = transaction;
    const chosen = target === undefined ? mechanismsOf(document) : [mechanismAt(transaction, target)];
    if (chosen.length === 0) throw new KnurlError('unknown-name', `${document.name} has no mechanism.`);
    for (const { path, troubled } of chosen)
      if (troubled)
        transaction.say('warning', `${path} is not solved, so its text does not describe the pose that it has.`);
    return { text: chosen.map(mechanismText).join('') };
  }),
] as const;
