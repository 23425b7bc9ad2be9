import { z } from 'zod';
import { defineCommand, labelled, pathField } from '../../engine/command.ts';
import { defineKind } from '../../engine/node-kind.ts';
import type { Transaction } from '../../engine/transaction.ts';
import type { Dictionary } from '../../language/dictionary.ts';
import type { ScriptForm } from '../../language/script-form.ts';
import type { Document } from '../../model/document.ts';
import type { Fingerprint } from '../../model/fingerprint.ts';
import { forEachCombination } from '../script/for-all.ts';
import { parseFormalInputs } from '../script/formal-inputs.ts';
import { addRelation, relationSetAt } from '../script/relation.ts';
import { ScriptRelation } from '../script/script-relation.ts';
import { ScriptRun } from '../script/script-run.ts';

export function ruleForm(dictionary: Dictionary, forAll = ''): ScriptForm {
  return { noun: 'a rule', body: 'statements', writes: true, inputs: parseFormalInputs(forAll, dictionary) };
}

export class Rule extends ScriptRelation {
  constructor(
    document: Document,
    name: string,
    body: string,
    /** Such as `H: Hole`: the rule then runs for each hole. */
    public forAll = '',
  ) {
    super(document, name, body);
  }

  get kind(): string {
    return 'rule';
  }

  get typeName(): string {
    return 'Rule';
  }

  override get mayReadOutputs(): boolean {
    return true;
  }

  form(dictionary: Dictionary): ScriptForm {
    return ruleForm(dictionary, this.forAll);
  }

  override describe(fingerprint: Fingerprint): void {
    super.describe(fingerprint.text(this.forAll));
  }

  run(transaction: Transaction): 'ok' {
    this.script.requireProgram();
    const run = new ScriptRun(transaction, this.document, true);
    forEachCombination(run, this.forAll, (inputs) => this.script.run(run, inputs));
    run.closeLists();
    return 'ok';
  }
}

export const ruleKind = defineKind(
  'rule',
  { forAll: z.string().optional(), body: z.string() },
  {
    create: (document, name, { body, forAll }) => new Rule(document, name, body, forAll),
    resolve: (rule, _, { host }) => rule.bindSaved(host),
    save: ({ forAll, script }) => ({ forAll: forAll || undefined, body: script.source }),
  },
);

export const ruleCommands = [
  defineCommand(
    'rule.create',
    {
      name: z.string(),
      body: z.string(),
      forAll: z.string().optional(),
      under: pathField.optional(),
      continueOnError: z.boolean().optional(),
    },
    ({ name, body, forAll, under, continueOnError }, transaction) => {
      const rule = new Rule(transaction.document, name, body, forAll).bind(transaction.host);
      if (continueOnError) rule.settings = { continueOnError };
      return addRelation(transaction, rule, relationSetAt(transaction, under));
    },
    { label: ({ name }) => `Add rule ${name}` },
  ),

  defineCommand(
    'rule.edit',
    { target: pathField, body: z.string().optional(), forAll: z.string().optional() },
    ({ target, ...changes }, transaction) => {
      const rule = transaction.nodeOf(target, Rule, 'a rule');
      const { body = rule.script.source, forAll = rule.forAll } = changes;
      if (body === rule.script.source && forAll === rule.forAll) return;
      transaction.journal.set(rule, 'forAll', forAll);
      rule.redefine(transaction, body);
    },
    labelled('Edit'),
  ),
] as const;
