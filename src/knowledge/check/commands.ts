import { z } from 'zod';
import { defineCommand, labelled, pathField } from '../../engine/command.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { Action } from '../action/action.ts';
import { Macro } from '../macro/macro.ts';
import { addRelation, relationSetAt } from '../script/relation.ts';
import { Check, CORRECTION, severityField } from './check.ts';

const optionalFields = {
  severity: severityField.optional(),
  message: z.string().optional(),
  forAll: z.string().optional(),
  /** Empty text removes it. */
  correction: z.string().optional(),
  /** `ekl` in a new check, and otherwise what it was. */
  correctionLanguage: z.enum(['ekl', 'vb']).optional(),
};

function setCorrection(transaction: Transaction, check: Check, body: string, language?: string): void {
  const { correction, forAll } = check;
  const isEkl = language ? language === 'ekl' : (correction?.isEkl ?? true);
  try {
    if (body.trim() === '') return correction && transaction.tree.remove([correction]);
    if (correction?.isEkl !== isEkl) {
      if (correction) transaction.tree.remove([correction]);
      transaction.tree.insert(
        new (isEkl ? Action : Macro)(check.document, CORRECTION, body, forAll).bind(transaction.host),
        check,
      );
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
    ({ name, under, correction = '', correctionLanguage, ...fields }, transaction) => {
      const check = new Check(transaction.document, name, fields).bind(transaction.host);
      const created = addRelation(transaction, check, relationSetAt(transaction, under));
      setCorrection(transaction, check, correction, correctionLanguage);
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
      setCorrection(
        transaction,
        check,
        changes.correction ?? check.correction?.script.source ?? '',
        changes.correctionLanguage,
      );
    },
    labelled('Edit'),
  ),
] as const;
