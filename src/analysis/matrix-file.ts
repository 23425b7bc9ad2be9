import type { WrittenCell } from '../sheets/table.ts';
import { libraryToWrite } from '../sheets/workbook-library.ts';
import { writeCells } from '../sheets/write-table.ts';
import { findUnit, inUnit } from '../units/unit.ts';
import type { Matrix, MatrixOutput, MatrixRow } from './matrix.ts';

const VERDICTS = { failed: 'failed', error: 'error', stale: 'not run' } as const;

function verdictOf({ findings, inactive }: MatrixRow, check: string): string {
  const finding = findings.find(({ path }) => path === check);
  return finding ? VERDICTS[finding.status] : inactive.includes(check) ? 'inactive' : 'passed';
}

function outputCell(output: MatrixOutput, symbol = ''): WrittenCell {
  if (!output) return null;
  const unit = findUnit(symbol);
  const { value, text } = output;
  if (Number.isSafeInteger(value) && !unit) return value as number;
  // The digits past the twelfth are rounding noise.
  if (typeof value === 'number') return Number((unit ? inUnit(value, unit) : value).toPrecision(12));
  return Array.isArray(value) ? text : value;
}

/** A row for each configuration, in the format that the name asks for. May throw `Pending`. */
export function writeMatrix(file: string, { labelColumn, checks, outputs, rows }: Matrix): Uint8Array {
  const header = [
    ...['Configuration', labelColumn, 'Result'],
    ...checks,
    ...outputs.map(({ expression, unit }) => (unit ? `${expression} (${unit})` : expression)),
    'Errors',
  ];
  const lines = rows.map((row) => [
    ...[row.configuration, row.label, row.errors.length > 0 ? 'error' : row.findings.length > 0 ? 'failed' : 'passed'],
    ...checks.map((check) => verdictOf(row, check)),
    ...row.outputs.map((output, at) => outputCell(output, outputs[at]!.unit)),
    row.findings
      .filter(({ path, status }) => status === 'error' || !checks.includes(path))
      .map(({ path, message }) => `${path}: ${message}`)
      .join(' ') || null,
  ]);
  return writeCells(file, [header, ...lines], libraryToWrite(file));
}
