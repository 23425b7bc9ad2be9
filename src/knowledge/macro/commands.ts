import { z } from 'zod';
import { defineCommand, labelled, pathField } from '../../engine/command.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { ANY } from '../../language/types.ts';
import { numberedName } from '../../model/names.ts';
import type { Value } from '../../units/value.ts';
import { DirectRun } from '../script/direct-run.ts';
import { EXPRESSION_FORM } from '../script/forms.ts';
import { addRelation, relationSetAt } from '../script/relation.ts';
import { Script } from '../script/script.ts';
import { launch, macroInFile } from './launch.ts';
import { Macro, MACRO_STEM } from './macro.ts';

/** EKL expressions. A parameter stands for itself, and not for its value. */
const argumentsField = z.array(z.string()).default([]);

function runWith(
  transaction: Transaction,
  expressions: readonly string[],
  start: (run: DirectRun, values: Value[]) => void,
): void {
  const { host, document } = transaction;
  const run = new DirectRun(transaction, document, true);
  const values = expressions.map((expression, i) => {
    try {
      const script = Script.compile(host, document, { ...EXPRESSION_FORM, result: ANY }, expression);
      for (const { message } of script.warnings) transaction.say('warning', `Argument ${i + 1}: ${message}`);
      return run.runUnwired(script);
    } catch (error) {
      throw error instanceof KnurlError ? new KnurlError(error.code, `Argument ${i + 1}: ${error.message}`) : error;
    }
  });
  for (const { message } of run.warnings) transaction.say('warning', message);
  start(run, values);
}

const macroAt = (transaction: Transaction, path: string) => transaction.nodeOf(path, Macro, 'a macro');

export const macroCommands = [
  defineCommand(
    'macro.create',
    { name: z.string().optional(), inputs: z.string().optional(), body: z.string(), under: pathField.optional() },
    ({ name, inputs, body, under }, transaction) => {
      const parent = relationSetAt(transaction, under);
      const macro = new Macro(transaction.document, name ?? numberedName(parent, MACRO_STEM), body, inputs);
      return addRelation(transaction, macro.bind(transaction.host), parent);
    },
    { label: ({ name }) => `Add macro ${name ?? ''}`.trim() },
  ),

  defineCommand(
    'macro.edit',
    { target: pathField, inputs: z.string().optional(), body: z.string().optional() },
    ({ target, ...changes }, transaction) => {
      const macro = macroAt(transaction, target);
      const { body = macro.script.source, inputs = macro.formals } = changes;
      if (body === macro.script.source && inputs === macro.formals) return;
      transaction.requireUnlocked(macro);
      transaction.journal.set(macro, 'formals', inputs);
      macro.redefine(transaction, body);
    },
    labelled('Edit'),
  ),

  defineCommand(
    'macro.run',
    { target: pathField, arguments: argumentsField },
    (fields, transaction) => {
      const macro = macroAt(transaction, fields.target);
      runWith(transaction, fields.arguments, (run, values) => macro.perform(run, values));
    },
    labelled('Run'),
  ),

  defineCommand(
    'macro.runFile',
    { file: z.string(), arguments: argumentsField },
    (fields, transaction) =>
      runWith(transaction, fields.arguments, (run, values) => launch(run, macroInFile(run, fields.file), values)),
    { label: ({ file }) => `Run ${file}` },
  ),
] as const;
