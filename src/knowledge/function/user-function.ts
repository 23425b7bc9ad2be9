import { z } from 'zod';
import { defineCommand, labelled, pathField } from '../../engine/command.ts';
import { usersOf } from '../../engine/computation.ts';
import { defineKind } from '../../engine/node-kind.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { Dictionary } from '../../language/dictionary.ts';
import type { DictionaryFunction } from '../../language/entry.ts';
import type { ScriptForm } from '../../language/script-form.ts';
import type { Document } from '../../model/document.ts';
import type { Fingerprint } from '../../model/fingerprint.ts';
import type { Value } from '../../units/value.ts';
import { Callable } from '../script/callable.ts';
import { userFunctionsOf } from '../script/document-scope.ts';
import { parseFormalInputs, requireVariableNames, typeNamed } from '../script/formal-inputs.ts';
import { addRelation, relationSetAt } from '../script/relation.ts';
import { ScriptRelation } from '../script/script-relation.ts';
import type { ScriptRun } from '../script/script-run.ts';

export function functionForm(dictionary: Dictionary, formals: string, returns: string): ScriptForm {
  const [inputs, result] = [parseFormalInputs(formals, dictionary), typeNamed(dictionary, returns)];
  return { noun: 'a function', body: 'expression', writes: false, inputs, result };
}

const functionFields = { inputs: z.string().default(''), returns: z.string(), body: z.string() };

/** An expression that the document's scripts call by its name. */
export class UserFunction extends Callable {
  formals: string;
  returns: string;

  constructor(
    document: Document,
    name: string,
    { inputs, returns, body }: Record<keyof typeof functionFields, string>,
  ) {
    super(document, name, body);
    this.formals = inputs;
    this.returns = returns;
  }

  get kind(): string {
    return 'function';
  }

  get typeName(): string {
    return 'UserFunction';
  }

  form(dictionary: Dictionary): ScriptForm {
    return functionForm(dictionary, this.formals, this.returns);
  }

  override describe(fingerprint: Fingerprint): void {
    super.describe(fingerprint.text(this.formals).text(this.returns));
  }

  /** Calls ignore case and sets, so the name must be the only one of its kind. */
  requireCallableName(dictionary: Dictionary, name: string): void {
    requireVariableNames([name]);
    if (name.includes('.'))
      throw new KnurlError('syntax', `A function's name cannot hold a full stop, as ${name} does.`);
    const rival = userFunctionsOf(this.document).find((own) => own.name.toLowerCase() === name.toLowerCase());
    if (rival && rival !== this) throw new KnurlError('duplicate-name', `${rival.path} already has that name.`);
    if (dictionary.functionsNamed(name).length > 0) {
      throw new KnurlError('duplicate-name', `The dictionary already has a function called ${name}.`);
    }
  }

  definition(dictionary: Dictionary): DictionaryFunction {
    const { inputs = [], result } = this.form(dictionary);
    const list = inputs.map(({ name, type }) => `${name}: ${type.name}`).join(', ');
    const entry = {
      signature: `${this.name}(${list}): ${result!.name}`,
      help: this.settings.comment ?? `Defined in this document as ${this.script.source}`,
      outside: true,
      run: (run: ScriptRun, ...values: Value[]) => this.call(run, values),
    };
    return { name: this.name, parameters: inputs, variadic: false, returns: result!, family: 'This document', entry };
  }

  private call(run: ScriptRun, values: readonly Value[]): Value {
    try {
      return this.script.run(run, values);
    } catch (error) {
      throw error instanceof KnurlError && error.code !== 'limit' ? error.within(`In ${this.name}`) : error;
    }
  }
}

export const functionKind = defineKind('function', functionFields, {
  create: (document, name, fields) => new UserFunction(document, name, fields),
  resolve: (own, _, { host }) => own.bindSaved(host),
  save: ({ formals, returns, script }) => ({ inputs: formals, returns, body: script.source }),
});

export const functionCommands = [
  defineCommand(
    'function.create',
    { name: z.string(), ...functionFields, under: pathField.optional() },
    ({ name, under, ...fields }, transaction) => {
      const own = new UserFunction(transaction.document, name, fields);
      own.requireCallableName(transaction.host.dictionary, name);
      return addRelation(transaction, own.bind(transaction.host), relationSetAt(transaction, under));
    },
    { label: ({ name }) => `Add function ${name}` },
  ),

  defineCommand(
    'function.edit',
    { target: pathField, inputs: z.string().optional(), returns: z.string().optional(), body: z.string().optional() },
    ({ target, ...changes }, transaction) => {
      const own = transaction.nodeOf(target, UserFunction, 'a function');
      const { body = own.script.source, inputs = own.formals, returns = own.returns } = changes;
      const sameSignature = inputs === own.formals && returns === own.returns;
      if (sameSignature && body === own.script.source) return;
      transaction.journal.set(own, 'formals', inputs);
      transaction.journal.set(own, 'returns', returns);
      own.redefine(transaction, body);
      // Callers were compiled for the old signature. Those that no longer fit go into error until they are mended.
      for (const user of sameSignature ? [] : usersOf(own)) if (user instanceof ScriptRelation) user.lose(transaction);
    },
    labelled('Edit'),
  ),
] as const;
