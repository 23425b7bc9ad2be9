import { quoted } from '../errors/suggestion.ts';
import { filledCount } from './header.ts';
import { isNumberCell } from './number-text.ts';
import type { Cell } from './table.ts';

const TOTAL = /^((grand |sub-?)?totals?|sum|summe|gesamt|somme|totale|totaal|合計|合计)\s*:?$/i;

/**
 * Warns if the table ends in a total or a note. The row stays a configuration: it may be one, and leaving it out
 * would renumber the rows that are added below it.
 */
export function footerWarnings(
  rows: readonly (readonly Cell[])[],
  addressOf: (row: number, column: number) => string,
): string[] {
  const last = rows.at(-1) ?? [];
  const column = last.findIndex((cell) => cell !== null);
  const label = last[column];
  if (rows.length < 3 || typeof label !== 'string' || isNumberCell(label)) return [];
  const isNote = filledCount(last) === 1 && filledCount(rows[0]!) > 2;
  const kind = TOTAL.test(label.trim()) ? 'total' : isNote ? 'note' : undefined;
  if (!kind) return [];
  const subject = `${quoted(label)} at ${addressOf(rows.length - 1, column)}`;
  return [`${subject} is read as configuration ${rows.length}. If it is a ${kind}, delete it from the file.`];
}
