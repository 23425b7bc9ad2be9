import { z } from 'zod';
import { defineCommand, pathField } from '../../engine/command.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { Check } from '../../knowledge/check/check.ts';
import { ScriptRun } from '../../knowledge/script/script-run.ts';
import type { Node } from '../../model/node.ts';
import { problemsOf } from '../problems.ts';
import { analyseCheck, checksOf, failuresOf } from './check-analysis.ts';

/** The check at a path, or those in a set. */
function checksAt(transaction: Transaction, target: string | undefined): Check[] {
  const root = target === undefined ? transaction.document : transaction.node(target);
  return checksOf(transaction.document).filter((check) => check.isWithin(root));
}

/** Gives how often the correction ran. */
function correct(transaction: Transaction, check: Check, wanted: readonly Node[]): number {
  const { correction } = check;
  let runs = 0;
  for (const objects of correction ? failuresOf(check) : []) {
    if (!wanted.every((object) => objects.includes(object))) continue;
    // An earlier correction may have mended this failure too.
    if (!failuresOf(check).some((now) => now.every((object, i) => object === objects[i]))) continue;
    try {
      correction!.perform(new ScriptRun(transaction, check.document, true), objects);
    } catch (error) {
      const subject = objects.length > 0 ? ` for ${objects.map(({ name }) => name).join(', ')}` : '';
      throw error instanceof KnurlError ? error.within(`The correction of ${check.name}${subject}`) : error;
    }
    transaction.scheduler.forced.add(check);
    transaction.settle();
    runs++;
  }
  return runs;
}

export const checkAnalysisCommands = [
  defineCommand('checks.analyze', { target: pathField.optional() }, ({ target }, transaction) => ({
    checks: checksAt(transaction, target).map((check) => analyseCheck(transaction.host, check)),
  })),

  defineCommand(
    'checks.correct',
    {
      target: pathField.optional(),
      /** Only the failures that involve all of these. */
      objects: z.array(pathField).default([]),
    },
    ({ target, objects }, transaction) => {
      const checks = checksAt(transaction, target);
      const wanted = objects.map((path) => transaction.node(path));
      const corrections = checks.reduce((runs, check) => runs + correct(transaction, check, wanted), 0);
      return { corrections, checks: checks.map((check) => analyseCheck(transaction.host, check)) };
    },
    { label: () => 'Correct checks' },
  ),

  defineCommand('problems.list', {}, (_, { host, document }) => ({
    problems: problemsOf(document, (node) => node.condition(host)),
  })),
] as const;
