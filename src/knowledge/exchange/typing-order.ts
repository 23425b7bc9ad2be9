import { KnurlError } from '../../errors/knurl-error.ts';
import { listed } from '../../errors/suggestion.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { inTrial } from '../../engine/trial.ts';
import type { Node } from '../../model/node.ts';
import type { ReadParameterRow } from '../../sheets/parameter-file.ts';
import { EXPRESSION_FORM } from '../script/forms.ts';
import { Script } from '../script/script.ts';

/** A formula's body may repeat its target. */
export function expressionOf({ name, formula = '' }: ReadParameterRow): string {
  const [, left = '', right] = /^([^=<>!]*)=(?![=>])(.*)$/s.exec(formula) ?? [];
  return right !== undefined && left.replaceAll('`', '').trim() === name ? right : formula;
}

/** For each row, those among them that its formula names. Stand-ins let the language itself find the names. */
function dependenciesOf(
  { host, document }: Transaction,
  rows: readonly ReadParameterRow[],
  addStandIn: (trial: Transaction, row: ReadParameterRow) => Node,
): Map<ReadParameterRow, ReadParameterRow[]> {
  return inTrial(host, (trial) => {
    const rowOf = new Map(rows.map((row) => [addStandIn(trial, row), row]));
    const named = (row: ReadParameterRow) =>
      Script.compileOrBreak(host, document, EXPRESSION_FORM, expressionOf(row)).nodes;
    return new Map(rows.map((row) => [row, named(row).flatMap((node) => rowOf.get(node) ?? [])]));
  });
}

/** Rows that get their types from their formulas, each after the rows that it names. */
export function inDependencyOrder(
  transaction: Transaction,
  rows: readonly ReadParameterRow[],
  addStandIn: (trial: Transaction, row: ReadParameterRow) => Node,
): ReadParameterRow[] {
  if (rows.length === 0) return [];
  // The trial has a scheduler of its own.
  transaction.scheduler.settle();
  const dependencies = dependenciesOf(transaction, rows, addStandIn);
  const waitingFor = new Map(rows.map((row) => [row, dependencies.get(row)!.length]));
  const followers = new Map(rows.map((row): [ReadParameterRow, ReadParameterRow[]] => [row, []]));
  for (const [row, needed] of dependencies) for (const other of needed) followers.get(other)!.push(row);
  const ordered = rows.filter((row) => waitingFor.get(row) === 0);
  for (const row of ordered) {
    for (const follower of followers.get(row)!) {
      waitingFor.set(follower, waitingFor.get(follower)! - 1);
      if (waitingFor.get(follower) === 0) ordered.push(follower);
    }
  }
  if (ordered.length === rows.length) return ordered;
  const stuck = rows.filter((row) => waitingFor.get(row)! > 0).map(({ name, line }) => `${name} (row ${line})`);
  throw new KnurlError('cycle', `These formulas wait for each other: ${listed(stuck)}.`);
}
