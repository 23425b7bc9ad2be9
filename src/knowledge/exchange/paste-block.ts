import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { Document } from '../../model/document.ts';
import { Parameter } from '../../model/parameter.ts';
import { convertCell } from '../../sheets/cell-value.ts';
import { detectDecimalMarks } from '../../sheets/decimal-mark.ts';
import { encodeText } from '../../sheets/encode-text.ts';
import { parseHeading } from '../../sheets/header.ts';
import { readPastedBlock } from '../../sheets/pasted-block.ts';
import type { DecimalMark } from '../../sheets/table.ts';
import type { NumberType } from '../../units/number-type.ts';
import { displayUnit } from '../../units/show.ts';
import { addFormula, Formula } from '../formula/formula.ts';
import { changesIn, importParameters, readParameters } from './import-parameters.ts';

type Block = (string | null)[][];

export interface PastedParameters {
  readonly created: string[];
  readonly updated: string[];
}

const BLOCK = 'The pasted block';

function enterCell(transaction: Transaction, parameter: Parameter, cell: string, decimalMark: DecimalMark): void {
  const { valueType, driver } = parameter;
  if (valueType.kind === 'list' || valueType.kind === 'geometry')
    throw new KnurlError('type', `It is a ${valueType.name}, which no cell can hold.`);
  // As in a field, but text stays text.
  const body = valueType.kind === 'string' ? undefined : /^\s*=(.*)$/s.exec(cell)?.[1]?.trim();
  if (body !== undefined) {
    if (!(driver instanceof Formula))
      return void addFormula(transaction, parameter, body, parameter.document.relations);
    transaction.requireUnlocked(driver);
    return body === driver.script.source ? undefined : driver.redefine(transaction, body);
  }
  const value =
    valueType.kind === 'number'
      ? convertCell(cell, valueType, decimalMark, displayUnit(valueType, transaction.host.options))
      : convertCell(cell, valueType.name, decimalMark);
  if (value !== undefined && value !== parameter.value) transaction.assign(parameter, value);
}

function fillDown(transaction: Transaction, block: Block, targets: readonly string[]): PastedParameters {
  const cells = block.map(([cell]) => (cell?.trim() ? cell : undefined));
  const needed = cells.findLastIndex((cell) => cell !== undefined) + 1;
  if (targets.length === 0) {
    throw new KnurlError(
      'bad-command',
      'Paste a column of values into a value, or paste names with values beside them.',
    );
  }
  if (needed > targets.length) {
    throw new KnurlError('out-of-range', `${BLOCK} has ${needed} rows, and there is room for ${targets.length}.`);
  }
  const { overall } = detectDecimalMarks(block, 1, { format: 'text', separator: '\t', encoding: 'utf-8' });
  const updated = cells.flatMap((cell, row) => {
    if (cell === undefined) return [];
    const parameter = transaction.parameter(targets[row]!);
    const size = transaction.journal.size;
    try {
      enterCell(transaction, parameter, cell, overall);
    } catch (error) {
      if (!(error instanceof KnurlError)) throw error;
      throw new KnurlError(error.code, `Row ${row + 1} (${parameter.path}): ${error.message}`, { line: row + 1 });
    }
    return transaction.journal.size > size ? parameter.path : [];
  });
  return { created: [], updated };
}

/** A row of known names above a row of their values, as a design table has them, is turned upright. */
function uprightText(document: Document, block: Block): string | undefined {
  const [names = [], values = []] = block;
  const isKnown = (cell: string | null) => document.find(parseHeading(cell ?? '').name) instanceof Parameter;
  if (block.length !== 2 || !names.every(isKnown)) return undefined;
  const field = (cell?: string | null) => `"${(cell ?? '').replaceAll('"', '""')}"`;
  return names.map((name, column) => `${field(name)}\t${field(values[column])}`).join('\n');
}

/** One column fills `targets` in order. More are rows of name, value, formula and comment. One bad cell refuses all. */
export function pasteBlock(transaction: Transaction, text: string, targets: readonly string[]): PastedParameters {
  const { document, host } = transaction;
  const block = readPastedBlock(text);
  if (block.every((row) => row.slice(1).every((cell) => !cell))) return fillDown(transaction, block, targets);
  const file = { name: BLOCK, bytes: encodeText(uprightText(document, block) ?? text, 'utf-8', false) };
  const bareUnit = (type: NumberType) => displayUnit(type, host.options);
  const rows = importParameters(transaction, BLOCK, readParameters(document, file, { separator: '\t', bareUnit }));
  return changesIn(rows);
}
