import { z } from 'zod';
import { defineCommand, lastName, pathField } from '../../engine/command.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { Action } from '../action/action.ts';
import { addRelation, relationSetAt } from '../script/relation.ts';
import { Check, CORRECTION, severityField } from './check.ts';

const optionalFields = {
  severity: severityField.optional(),
  message: z.string().optional(),
  forAll: z.string().optional(),
  /** Empty text removes it. */
  correction: z.string().optional(),
};

function setCorrection(transaction: Transaction, check: Check, body: string): void {
  const { correction, forAll } = check;
  try {
    if (body.trim() === '') return correction && transaction.tree.remove([correction]);
    if (!correction) {
      transaction.tree.insert(new Action(check.document, CORRECTION, body, forAll).bind(transaction.host), check);
    } else if (body !== correction.script.source || forAll !== correction.formals) {
      transaction.journal.set(correction, 'formals', forAll);
      correction.redefine(transaction, body);
    }
  } catch (error) {
    throw error instanceof KnurlError ? error.within('In the correction') : error;
  }
}

export const checkCommands = [
  defineCommand(
    'check.create',
    { name: z.string(), body: z.string(), ...optionalFields, under: pathField.optional() },
    ({ name, under, correction = '', ...fields }, transaction) => {
      const check = new Check(transaction.document, name, fields).bind(transaction.host);
      const created = addRelation(transaction, check, relationSetAt(transaction, under));
      setCorrection(transaction, check, correction);
      return created;
    },
    { label: ({ name }) => `Add check ${name}` },
  ),

  defineCommand(
    'check.edit',
    { target: pathField, body: z.string().optional(), ...optionalFields },
    ({ target, ...changes }, transaction) => {
      const check = transaction.nodeOf(target, Check, 'a check');
      const { body = check.script.source, forAll = check.forAll } = changes;
      transaction.journal.set(check, 'severity', changes.severity ?? check.severity);
      transaction.journal.set(check, 'message', changes.message ?? check.message);
      if (body !== check.script.source || forAll !== check.forAll) {
        transaction.journal.set(check, 'forAll', forAll);
        check.redefine(transaction, body);
      }
      setCorrection(transaction, check, changes.correction ?? check.correction?.script.source ?? '');
    },
    { label: ({ target }) => `Edit ${lastName(target)}` },
  ),
] as const;
