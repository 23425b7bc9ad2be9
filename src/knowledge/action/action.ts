import { z } from 'zod';
import { defineCommand, labelled, pathField } from '../../engine/command.ts';
import type { Wiring } from '../../engine/computation.ts';
import { defineKind } from '../../engine/node-kind.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { Dictionary } from '../../language/dictionary.ts';
import type { ScriptForm } from '../../language/script-form.ts';
import { ANY, isValueType } from '../../language/types.ts';
import type { Type } from '../../language/types.ts';
import type { Document } from '../../model/document.ts';
import { NONE } from '../../model/node.ts';
import type { Value } from '../../units/value.ts';
import { Callable } from '../script/callable.ts';
import { DirectRun } from '../script/direct-run.ts';
import { parseFormalInputs } from '../script/formal-inputs.ts';
import { EXPRESSION_FORM, STATEMENTS_FORM } from '../script/forms.ts';
import { addRelation, relationSetAt } from '../script/relation.ts';
import type { ScriptRun } from '../script/script-run.ts';
import { Script } from '../script/script.ts';

export function actionForm(dictionary: Dictionary, formals = ''): ScriptForm {
  return { ...STATEMENTS_FORM, inputs: parseFormalInputs(formals, dictionary) };
}

/** Statements that run on request. An action drives nothing: what it writes stays free to edit. */
export class Action extends Callable {
  constructor(
    document: Document,
    name: string,
    body: string,
    /** Such as `B: Body, n: Integer`. */
    public formals = '',
  ) {
    super(document, name, body);
  }

  get kind(): string {
    return 'action';
  }

  get typeName(): string {
    return 'Action';
  }

  form(dictionary: Dictionary): ScriptForm {
    return actionForm(dictionary, this.formals);
  }

  override get mayContinueOnError(): boolean {
    return this.isEkl;
  }

  override wiring(): Wiring {
    return { inputs: NONE, outputs: NONE, mentions: this.script.nodes };
  }

  /** Takes one boxed value for each input. */
  perform(run: ScriptRun, values: readonly Value[]): void {
    const formals = parseFormalInputs(this.formals, run.dictionary);
    this.requireCount(formals.length, values.length);
    const types = formals.map(({ type }) => type);
    run.onBehalfOf(this, () => run.runOn(this.script, types, values));
    run.closeLists();
  }

  requireCount(wanted: number, given: number): void {
    if (given === wanted) return;
    const inputs = wanted === 0 ? 'no inputs' : `the inputs ${this.formals}`;
    throw new KnurlError('type', `${this.path} has ${inputs}, and was given ${given}.`);
  }
}

function runAction(transaction: Transaction, action: Action, expressions: readonly string[]) {
  const { host } = transaction;
  if (!action.isEkl) throw new KnurlError('type', `${action.path} is a macro: use macro.run.`);
  const run = new DirectRun(transaction, action.document, true);
  const formals = parseFormalInputs(action.formals, host.dictionary);
  action.requireCount(formals.length, expressions.length);
  const values = formals.map(({ name, type }, i) => {
    try {
      const compiledAs = (result: Type) =>
        Script.compile(host, action.document, { ...EXPRESSION_FORM, result }, expressions[i]!);
      const script = compiledAs(type);
      for (const { message } of script.warnings) transaction.say('warning', `Input ${name}: ${message}`);
      // As any object, a parameter stands for itself and not for its value.
      return run.runUnwired(isValueType(type) ? compiledAs(ANY) : script);
    } catch (error) {
      throw error instanceof KnurlError ? error.within(`Input ${name}`) : error;
    }
  });
  action.perform(run, values);
  for (const { message } of run.warnings) transaction.say('warning', message);
}

export const actionKind = defineKind(
  'action',
  { inputs: z.string().optional(), body: z.string() },
  {
    create: (document, name, { body, inputs }) => new Action(document, name, body, inputs),
    resolve: (action, _, { host }) => action.bindSaved(host),
    save: ({ formals, script }) => ({ inputs: formals || undefined, body: script.source }),
  },
);

export const actionCommands = [
  defineCommand(
    'action.create',
    { name: z.string(), inputs: z.string().optional(), body: z.string(), under: pathField.optional() },
    ({ name, inputs, body, under }, transaction) => {
      const action = new Action(transaction.document, name, body, inputs).bind(transaction.host);
      return addRelation(transaction, action, relationSetAt(transaction, under));
    },
    { label: ({ name }) => `Add action ${name}` },
  ),

  defineCommand(
    'action.edit',
    { target: pathField, inputs: z.string().optional(), body: z.string().optional() },
    ({ target, ...changes }, transaction) => {
      const action = transaction.nodeOf(target, Action, 'an action');
      const { body = action.script.source, inputs = action.formals } = changes;
      if (body === action.script.source && inputs === action.formals) return;
      transaction.journal.set(action, 'formals', inputs);
      action.redefine(transaction, body);
    },
    labelled('Edit'),
  ),

  defineCommand(
    'action.run',
    { target: pathField, arguments: z.array(z.string()).default([]) },
    (fields, transaction) =>
      runAction(transaction, transaction.nodeOf(fields.target, Action, 'an action'), fields.arguments),
    labelled('Run'),
  ),
] as const;
