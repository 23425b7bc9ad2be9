import { z } from 'zod';
import { defineCommand, labelled, pathField } from '../../engine/command.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { indexIn } from '../../language/run/values.ts';
import type { Document } from '../../model/document.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { LIST } from '../../units/value.ts';
import type { Value } from '../../units/value.ts';
import { parameterHolderAt } from '../parameter/holder.ts';
import { sealed } from '../script/script-run.ts';

function holdsAny(items: readonly Value[], nodes: ReadonlySet<Value>): boolean {
  return items.some((item) => (Array.isArray(item) ? holdsAny(item, nodes) : nodes.has(item)));
}

function without(items: readonly Value[], nodes: ReadonlySet<Value>): Value[] {
  return items.filter((item) => !nodes.has(item)).map((item) => (Array.isArray(item) ? without(item, nodes) : item));
}

export function listsHolding(document: Document, nodes: ReadonlySet<Node>): Parameter[] {
  return ([...document.indexed('list')] as Parameter[]).filter((list) => holdsAny(list.value as Value[], nodes));
}

export function dropFromLists(transaction: Transaction, document: Document, nodes: ReadonlySet<Node>): void {
  for (const list of listsHolding(document, nodes)) {
    transaction.overwrite(list, sealed(without(list.value as Value[], nodes)));
  }
}

function editItems(transaction: Transaction, target: string, edit: (items: Value[], list: Parameter) => void): void {
  const list = transaction.parameter(target);
  if (list.valueType !== LIST) throw new KnurlError('type', `${list.path} is not a List.`);
  const items = [...(list.value as Value[])];
  try {
    edit(items, list);
  } catch (error) {
    throw error instanceof KnurlError && error.code === 'runtime' ? error.within(list.path, 'out-of-range') : error;
  }
  transaction.assign(list, sealed(items));
}

/** Positions count from 1, as in scripts. */
export const listCommands = [
  defineCommand(
    'list.create',
    { name: z.string(), items: z.array(pathField).default([]), under: pathField.optional() },
    ({ name, items, under }, transaction) => {
      const nodes = sealed(items.map((path) => transaction.node(path)));
      const list = new Parameter(transaction.document, name, LIST, nodes);
      return { path: transaction.tree.insert(list, parameterHolderAt(transaction, under)).path };
    },
    { label: ({ name }) => `Add list ${name}` },
  ),

  defineCommand(
    'list.add',
    { target: pathField, items: z.array(pathField), position: z.int().optional() },
    ({ target, items: paths, position }, transaction) =>
      editItems(transaction, target, (items, list) => {
        const nodes = paths.map((path) => transaction.node(path));
        if (nodes.includes(list)) throw new KnurlError('cycle', `${list.path} cannot hold itself.`);
        const later = items.splice(indexIn(items, position ?? items.length + 1, 1));
        for (const item of [...nodes, ...later]) items.push(item);
      }),
    labelled('Edit'),
  ),

  defineCommand(
    'list.remove',
    { target: pathField, position: z.int() },
    ({ target, position }, transaction) =>
      editItems(transaction, target, (items) => items.splice(indexIn(items, position), 1)),
    labelled('Edit'),
  ),

  defineCommand(
    'list.reorder',
    { target: pathField, from: z.int(), to: z.int() },
    ({ target, from, to }, transaction) =>
      editItems(transaction, target, (items) =>
        items.splice(indexIn(items, to), 0, ...items.splice(indexIn(items, from), 1)),
      ),
    labelled('Edit'),
  ),
] as const;
