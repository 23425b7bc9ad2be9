import { Computation } from '../../engine/computation.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { RelationSet } from '../../model/containers.ts';
import type { Node } from '../../model/node.ts';
import { Intrinsic } from '../../model/parameter.ts';
import type { Parameter } from '../../model/parameter.ts';
import { BOOLEAN } from '../../units/value.ts';

const INTRINSICS = ['Activity'];

/** A computation that lives under Relations, and can be switched off. */
export abstract class Relation extends Computation {
  declare private activity: Parameter | undefined;

  /** The text of one whose definition is no EKL. */
  declare readonly body?: string;
  editBody?(transaction: Transaction, body: string): void;

  override get intrinsicNames(): readonly string[] {
    return INTRINSICS;
  }

  /** Whether it runs by itself, so that activity and update mode apply to it. */
  get automatic(): boolean {
    return true;
  }

  /** Whether it can be made to wait for an update. */
  get deferrable(): boolean {
    return this.automatic;
  }

  override get active(): boolean {
    for (let above = this.parent; above; above = above.parent) if (above.suspendsRelations?.()) return false;
    return this.activity?.value !== false;
  }

  /** Whether something above it can switch it off. */
  protected get suspendable(): boolean {
    for (let above = this.parent; above; above = above.parent) if (above.suspendsRelations) return true;
    return false;
  }

  override get activityInput(): Parameter | undefined {
    return this.activity;
  }

  protected override makeIntrinsic(name: string): Node {
    this.activity = new Intrinsic(this, name, BOOLEAN, true);
    this.activity.readers = [this];
    return this.activity;
  }
}

/** The set that `under` names, or else Relations. */
export function relationSetAt(transaction: Transaction, under: string | undefined): Node {
  if (under === undefined) return transaction.document.relations;
  const parent = transaction.document.relations.child(under) ?? transaction.node(under);
  if (parent instanceof RelationSet) return parent;
  throw new KnurlError('type', `${parent.path} cannot hold relations: choose Relations or a set of relations.`);
}

/** Inserts a new relation and has it run. It gets the update mode of the options. */
export function addRelation(transaction: Transaction, relation: Relation, parent: Node): { path: string } {
  const { update } = transaction.host.options;
  if (update !== 'auto' && relation.deferrable) relation.settings = { ...relation.settings, update };
  return { path: transaction.tree.insert(relation, parent).path };
}
