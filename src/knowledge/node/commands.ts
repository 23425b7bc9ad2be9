import { z } from 'zod';
import { defineCommand, labelled, lastName, pathField } from '../../engine/command.ts';
import { conditionOf, usersOf } from '../../engine/computation.ts';
import type { Condition } from '../../engine/computation.ts';
import type { Node } from '../../model/node.ts';
import { listsHolding } from '../list/list.ts';
import { Relation } from '../script/relation.ts';
import { ScriptRelation } from '../script/script-relation.ts';
import { deleteNodes } from './delete.ts';
import { editFields, editNode } from './edit.ts';
import { moveNode } from './move.ts';
import { updateAll, updateNode } from './update.ts';

export interface Inspection extends Condition {
  readonly path: string;
  /** As scripts name it: a parameter's is that of its value. */
  readonly type: string;
  readonly body?: string;
  readonly children: readonly string[];
  readonly usedBy: readonly string[];
  readonly drivenBy?: string;
  readonly settings: Node['settings'];
}

/** The relations and features that name a node, and the lists that hold it. */
export function allUsersOf(node: Node): Node[] {
  return [...usersOf(node), ...listsHolding(node.document, new Set([node]))];
}

export const nodeCommands = [
  defineCommand(
    'node.edit',
    { target: pathField, ...editFields },
    ({ target, ...edits }, transaction) => {
      const node = transaction.node(target);
      editNode(transaction, node, edits);
      return { path: node.path };
    },
    { label: ({ target, name }) => `${name === undefined ? 'Edit' : 'Rename'} ${lastName(target)}` },
  ),

  defineCommand(
    'node.move',
    { target: pathField, under: pathField.optional(), before: pathField.optional() },
    ({ target, under, before }, transaction) => {
      const node = transaction.node(target);
      const at = (path?: string) => (path === undefined ? undefined : transaction.node(path));
      moveNode(transaction, node, at(under), at(before));
      return { path: node.path };
    },
    labelled('Move'),
  ),

  defineCommand(
    'node.delete',
    {
      target: z.union([pathField, z.array(pathField).min(1)], 'must be a path, or several'),
      force: z.boolean().default(false),
    },
    ({ target, force }, transaction) => {
      const nodes = [target].flat().map((path) => transaction.node(path));
      return { clones: deleteNodes(transaction, nodes, force) };
    },
    { label: ({ target }) => `Delete ${typeof target === 'string' ? lastName(target) : `${target.length} items`}` },
  ),

  defineCommand('node.inspect', { target: pathField }, ({ target }, transaction): Inspection => {
    const node = transaction.node(target);
    return {
      path: node.path,
      type: node.valueType?.name ?? node.typeName,
      ...conditionOf(node, transaction.host),
      ...(node instanceof ScriptRelation && { body: node.script.source }),
      ...(node instanceof Relation && node.editBody && { body: node.body }),
      children: node.children.map(({ name }) => name),
      usedBy: allUsersOf(node).map(({ path }) => path),
      ...(node.driver && node.driver !== node && { drivenBy: node.driver.path }),
      settings: structuredClone(node.settings),
    };
  }),

  defineCommand('update', { target: pathField.optional() }, ({ target }, transaction) =>
    target === undefined ? updateAll(transaction) : updateNode(transaction, transaction.node(target)),
  ),
] as const;
