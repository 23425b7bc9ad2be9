/** The inputs that a script gives to an instance one by one, until `EndModifyTemplate`. */
import type { Binding, Destination, Template } from '../../engine/templates.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { closest, didYouMean, quoted } from '../../errors/suggestion.ts';
import { Node } from '../../model/node.ts';
import type { Value } from '../../units/value.ts';
import { ELEMENT_KINDS } from '../picks.ts';
import { isUserFeature } from './user-feature.ts';

/** Stands for a power copy or a document template until its inputs are known. It is in no tree. */
export class Instantiation extends Node {
  done = false;

  constructor(
    readonly template: Template,
    readonly destination: Destination,
  ) {
    super(destination.under.document, template.name);
  }

  get kind(): string {
    return 'instantiation';
  }

  get typeName(): string {
    return 'UserFeature';
  }
}

const pending = new WeakMap<Transaction, Map<Node, Map<string, Binding>>>();

function inputsOf(transaction: Transaction, instance: Node): Map<string, Binding> {
  const all = pending.get(transaction) ?? new Map<Node, Map<string, Binding>>();
  pending.set(transaction, all.set(instance, all.get(instance) ?? new Map<string, Binding>()));
  return all.get(instance)!;
}

export function requireNoRunningRelation({ scheduler }: Transaction): void {
  if (scheduler.running)
    throw new KnurlError('runtime', 'Only a knowledge pattern, an action or a reaction can make or change instances.');
}

/** Refuses a name close to a known one: setting it would add a parameter, and leave the one that was meant unchanged. */
function refuseMisspelling(instance: Node, { inputs, published }: Template, name: string): void {
  if (instance.child(name)) return;
  const meant = closest(
    name,
    [...inputs, ...published].map((own) => own.name),
  );
  if (meant !== undefined)
    throw new KnurlError(
      'unknown-name',
      `${instance.path} has no input or parameter ${quoted(name)}.${didYouMean(meant)}`,
    );
}

/** Gives whether `name` is an input. A face, an edge or a vertex is an extract, or its stable name. */
export function giveInput(transaction: Transaction, instance: Node, name: string, value: Value): boolean {
  const template =
    instance instanceof Instantiation ? instance.template : isUserFeature(instance) && instance.origin.definition;
  const input = template ? template.inputs.find((own) => own.name === name) : undefined;
  if (!input && instance instanceof Instantiation)
    throw new KnurlError('runtime', `${instance.name} has no input "${name}".`);
  if (!input) {
    if (template) refuseMisspelling(instance, template, name);
    return false;
  }
  requireNoRunningRelation(transaction);
  const kind = ELEMENT_KINDS.find((own) => own === input.type.toLowerCase());
  inputsOf(transaction, instance).set(
    name,
    kind && typeof value === 'string' ? { element: { kind, name: value } } : { value },
  );
  return true;
}

/** `keepsInputs` drops what was given, for an instance that is locked. */
export function finish(transaction: Transaction, instance: Node, { keepsInputs = false } = {}): void {
  requireNoRunningRelation(transaction);
  const { templates } = transaction.host;
  const inputs = inputsOf(transaction, instance);
  pending.get(transaction)!.delete(instance);
  if (instance instanceof Instantiation) {
    if (!instance.done) templates.instantiate(transaction, instance.template, { ...instance.destination, inputs });
    instance.done = true;
  } else if (!(keepsInputs && isUserFeature(instance) && instance.origin.inputs)) {
    templates.rebind(transaction, instance, inputs);
  }
}
