import { z } from 'zod';
import { defineCommand, labelled, pathField } from '../../engine/command.ts';
import type { Calculation, Wiring } from '../../engine/computation.ts';
import { defineKind } from '../../engine/node-kind.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { kept } from '../../language/run/values.ts';
import type { ScriptForm } from '../../language/script-form.ts';
import { nodeAt, numberedName } from '../../model/names.ts';
import { NONE } from '../../model/node.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { storable } from '../datum/figure-of.ts';
import { addRelation, relationSetAt } from '../script/relation.ts';
import { ScriptRelation } from '../script/script-relation.ts';
import { ScriptRun, sealed } from '../script/script-run.ts';

export function formulaForm(target: Parameter): ScriptForm {
  return { noun: 'a formula', body: 'expression', writes: false, result: target.valueType, target };
}

export class Formula extends ScriptRelation {
  /** Set as soon as it is known, and never changed. */
  target!: Parameter;

  get kind(): string {
    return 'formula';
  }

  get typeName(): string {
    return 'Formula';
  }

  override get indexedAs(): undefined {
    return undefined;
  }

  override get recomputable(): boolean {
    return this.script.program?.selfContained ?? false;
  }

  form(): ScriptForm {
    return formulaForm(this.target);
  }

  override wiring(): Wiring {
    const { reads, others } = this.script;
    const mentions = others.filter((node) => node !== this.target);
    return { inputs: reads, outputs: [this.target], mentions: mentions.length > 0 ? mentions : NONE };
  }

  override goesWith(node: Node): boolean {
    return node === this.target;
  }

  override calculation(): Calculation | undefined {
    const [{ program, nodes }, target] = [this.script, this.target.original as Parameter];
    if (!program?.postfix || target.valueType.kind !== 'number' || target.bounded || this.suspendable) return undefined;
    return { postfix: program.postfix, operands: nodes as readonly Parameter[], target };
  }

  run(transaction: Transaction): 'ok' {
    const run = new ScriptRun(transaction, this.document);
    const value = this.script.run(run);
    transaction.drive(this.target, Array.isArray(value) ? sealed(kept(run, value)) : storable(run, this.target, value));
    return 'ok';
  }
}

/** A second formula for one parameter starts inactive. */
export function addFormula(transaction: Transaction, target: Parameter, body: string, parent: Node, name?: string) {
  const formula = new Formula(target.document, name ?? numberedName(parent, 'Formula'), body);
  formula.target = target;
  formula.bind(transaction.host);
  if (target.driver instanceof Formula) (formula.child('Activity') as Parameter).storeValue(false);
  addRelation(transaction, formula, parent);
  return formula;
}

export const formulaKind = defineKind(
  'formula',
  { target: z.string(), body: z.string() },
  {
    create: (document, name, { body }) => new Formula(document, name, body),
    resolve(formula, fields, { host }) {
      const target = nodeAt(formula.document, fields.target);
      if (!(target instanceof Parameter)) throw new KnurlError('type', `Its target ${target.path} is no parameter.`);
      formula.target = target;
      formula.bindSaved(host);
    },
    save: ({ target, script }) => (target.settings.volatile ? undefined : { target: target.path, body: script.source }),
  },
);

export const formulaCommands = [
  defineCommand(
    'formula.create',
    { target: pathField, body: z.string(), name: z.string().optional(), under: pathField.optional() },
    ({ target, body, name, under }, transaction) => {
      const parent = relationSetAt(transaction, under);
      return { path: addFormula(transaction, transaction.parameter(target), body, parent, name).path };
    },
    labelled('Add formula for'),
  ),
] as const;
