import { z } from 'zod';
import { defineCommand, labelled, pathField } from '../../engine/command.ts';
import { defineKind } from '../../engine/node-kind.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { plainText } from '../../language/run/values.ts';
import type { ScriptForm } from '../../language/script-form.ts';
import type { Document } from '../../model/document.ts';
import type { Fingerprint } from '../../model/fingerprint.ts';
import { REAL } from '../../units/number-type.ts';
import { Callable } from '../script/callable.ts';
import { requireVariableNames } from '../script/formal-inputs.ts';
import { addRelation, relationSetAt } from '../script/relation.ts';
import { ScriptRun } from '../script/script-run.ts';

export function lawForm(input: string, output: string): ScriptForm {
  requireVariableNames([input, output]);
  const inputs = [input, output].map((name) => ({ name, type: REAL }));
  return { noun: 'a law', body: 'statements', writes: false, inputs, output };
}

const lawFields = { input: z.string(), output: z.string(), body: z.string() };

/** A real function of one real variable, written as statements that give `output` a value. */
export class Law extends Callable {
  input: string;
  output: string;

  constructor(document: Document, name: string, { input, output, body }: Record<keyof typeof lawFields, string>) {
    super(document, name, body);
    this.input = input;
    this.output = output;
  }

  get kind(): string {
    return 'law';
  }

  get typeName(): string {
    return 'Law';
  }

  form(): ScriptForm {
    return lawForm(this.input, this.output);
  }

  override describe(fingerprint: Fingerprint): void {
    super.describe(fingerprint.text(this.input).text(this.output));
  }

  evaluate(run: ScriptRun, x: number): number {
    run.depend(this);
    try {
      return this.script.run(run, [x, 0]) as number;
    } catch (error) {
      throw error instanceof KnurlError ? error.within(`${this.name} at ${plainText(x)}`) : error;
    }
  }
}

export const lawKind = defineKind('law', lawFields, {
  create: (document, name, fields) => new Law(document, name, fields),
  resolve: (law, _, { host }) => law.bindSaved(host),
  save: ({ input, output, script }) => ({ input, output, body: script.source }),
});

export const lawCommands = [
  defineCommand(
    'law.create',
    { name: z.string(), ...lawFields, under: pathField.optional() },
    ({ name, under, ...fields }, transaction) => {
      const law = new Law(transaction.document, name, fields).bind(transaction.host);
      return addRelation(transaction, law, relationSetAt(transaction, under));
    },
    { label: ({ name }) => `Add law ${name}` },
  ),

  defineCommand(
    'law.edit',
    { target: pathField, ...z.object(lawFields).partial().shape },
    ({ target, ...changes }, transaction) => {
      const law = transaction.nodeOf(target, Law, 'a law');
      const { body = law.script.source, input = law.input, output = law.output } = changes;
      if (body === law.script.source && input === law.input && output === law.output) return;
      transaction.journal.set(law, 'input', input);
      transaction.journal.set(law, 'output', output);
      law.redefine(transaction, body);
    },
    labelled('Edit'),
  ),

  defineCommand(
    'law.sample',
    {
      target: pathField,
      from: z.number().default(0),
      to: z.number().default(1),
      count: z.int().min(2).max(10_000).default(101),
    },
    ({ target, from, to, count }, transaction) => {
      const law = transaction.nodeOf(target, Law, 'a law');
      const run = new ScriptRun(transaction, law.document);
      const points = Array.from({ length: count }, (_, i): { x: number; y: number | null } => {
        const x = from + ((to - from) * i) / (count - 1);
        try {
          return { x, y: law.evaluate(run, x) };
        } catch (error) {
          // A law may have no value at some places, as 1 / x has at 0.
          if (error instanceof KnurlError && error.code === 'runtime') return { x, y: null };
          throw error;
        }
      });
      return { points };
    },
  ),
] as const;
