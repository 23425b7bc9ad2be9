import { z } from 'zod';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { ParameterSet, RelationSet } from '../../model/containers.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import type { UpdateMode } from '../../model/settings.ts';
import { BOOLEAN } from '../../units/value.ts';
import { Check } from '../check/check.ts';
import { UserFunction } from '../function/user-function.ts';
import { linkOf } from '../link/external-link.ts';
import { Relation } from '../script/relation.ts';
import { ScriptRelation } from '../script/script-relation.ts';

export const updateModeField = z.enum(['auto', 'global', 'manual']);
export const linksField = z.array(z.strictObject({ name: z.string(), url: z.string() }));

export const editFields = {
  name: z.string().optional(),
  body: z.string().optional(),
  active: z.boolean().optional(),
  locked: z.boolean().optional(),
  hidden: z.boolean().optional(),
  comment: z.string().optional(),
  urls: linksField.optional(),
  update: updateModeField.optional(),
  continueOnError: z.boolean().optional(),
};

/** A set stands for the relations in it. */
export function relationsOf(node: Node): Relation[] {
  const nodes = node instanceof RelationSet ? node.subtree() : [linkOf(node) ?? node];
  return nodes.filter((own) => own instanceof Relation).filter((relation) => relation.automatic);
}

export function renameNode(transaction: Transaction, node: Node, name: string): void {
  if (node instanceof UserFunction) node.requireCallableName(transaction.host.dictionary, name);
  if (node.parent instanceof Check && node === node.parent.correction && name !== node.name) {
    throw new KnurlError('locked', `${node.path} is known to its check by that name, and cannot be renamed.`);
  }
  if (node.kind === 'publications' && name !== node.name)
    throw new KnurlError('locked', `Other documents look for ${node.name} by that name, so it cannot be renamed.`);
  transaction.tree.rename(node, name);
}

function setActive(transaction: Transaction, node: Node, active: boolean): void {
  for (const own of node instanceof RelationSet ? relationsOf(node) : [node]) {
    const activity =
      own.original.kind === 'component'
        ? own.child('Component Activation State')
        : (linkOf(own.original) ?? own).child('Activity');
    if (!(activity instanceof Parameter && activity.valueType === BOOLEAN && activity.builtIn)) {
      throw new KnurlError('type', `${own.path} cannot be switched on or off.`);
    }
    if (activity.value !== active) transaction.assign(activity, active);
  }
}

function setUpdateMode(transaction: Transaction, node: Node, mode: UpdateMode): void {
  const relations = relationsOf(node).filter(({ deferrable }) => deferrable);
  if (relations.length === 0 && !(node instanceof RelationSet)) {
    throw new KnurlError('type', `${node.path} has no update mode.`);
  }
  for (const relation of relations) {
    transaction.tree.configure(relation, { update: mode === 'auto' ? undefined : mode });
    if (mode === 'auto' && relation.status === 'stale') transaction.scheduler.schedule(relation);
  }
}

function setContinueOnError(transaction: Transaction, node: Node, goesOn: boolean): void {
  if (!(node instanceof ScriptRelation && node.mayContinueOnError))
    throw new KnurlError('type', `${node.path} runs no EKL script of its own, so it cannot go on after an error.`);
  if (goesOn === (node.settings.continueOnError ?? false)) return;
  transaction.tree.configure(node, { continueOnError: goesOn || undefined });
  if (node.deferrable) transaction.scheduler.schedule(node);
}

/** Locks a parameter, or all the parameters below a node. */
function setLocked(transaction: Transaction, node: Node, locked: boolean): void {
  for (const own of node.subtree()) {
    const lockable = own === node || own instanceof Parameter || own instanceof ParameterSet;
    if (lockable || !locked) transaction.tree.configure(own, { locked: locked || undefined });
  }
}

export function editNode(transaction: Transaction, node: Node, edits: z.infer<z.ZodObject<typeof editFields>>): void {
  const { name, body, active, locked, hidden, comment, urls, update } = edits;
  const { tree } = transaction;
  if (locked === false) setLocked(transaction, node, false);
  // Switching off comes first and switching on last, so that one command can hand a parameter over.
  if (active === false) setActive(transaction, node, false);
  if (body !== undefined && node instanceof Relation && node.editBody) {
    if (body !== node.body) transaction.requireUnlocked(node);
    if (body !== node.body) node.editBody(transaction, body);
  } else if (body !== undefined) {
    if (!(node instanceof ScriptRelation)) throw new KnurlError('type', `${node.path} has no script to edit.`);
    if (body !== node.script.source) {
      transaction.requireUnlocked(node);
      node.redefine(transaction, body);
    }
  }
  if (active) setActive(transaction, node, true);
  if (name !== undefined) renameNode(transaction, node, name);
  if (hidden !== undefined) tree.configure(node, { hidden: hidden || undefined });
  if (comment !== undefined) tree.configure(node, { comment: comment || undefined });
  if (urls !== undefined) tree.configure(node, { urls: urls.length > 0 ? urls : undefined });
  if (update !== undefined) setUpdateMode(transaction, node, update);
  if (edits.continueOnError !== undefined) setContinueOnError(transaction, node, edits.continueOnError);
  if (locked) setLocked(transaction, node, true);
}
