import { z } from 'zod';
import { defineCommand, pathField } from '../engine/command.ts';
import type { Host } from '../engine/host.ts';
import type { Transaction } from '../engine/transaction.ts';
import { KnurlError } from '../errors/knurl-error.ts';
import { quoted } from '../errors/suggestion.ts';
import { evaluateIn, plainValue } from '../knowledge/script/evaluation.ts';
import type { PlainValue } from '../knowledge/script/evaluation.ts';
import { EXPRESSION_FORM } from '../knowledge/script/forms.ts';
import { ScriptRun } from '../knowledge/script/script-run.ts';
import { Script } from '../knowledge/script/script.ts';
import { tableAt } from '../knowledge/table/design-table.ts';
import type { DesignTable } from '../knowledge/table/design-table.ts';
import { tableError } from '../knowledge/table/table-data.ts';
import { withValues } from '../language/run/values.ts';
import { cellText } from '../sheets/cell-value.ts';
import { displayUnit, followingLengths } from '../units/show.ts';
import { showValue } from '../units/value.ts';
import { inConfiguration } from './configuration-trial.ts';
import type { Configuration } from './configuration-trial.ts';
import { Survey } from './findings.ts';
import type { Finding } from './findings.ts';
import { writeMatrix } from './matrix-file.ts';

/** Null where it could not be computed. A number is SI. */
export type MatrixOutput = { readonly value: PlainValue; readonly text: string } | null;

export interface MatrixRow {
  readonly configuration: number;
  /** Its first cell, which usually names it. */
  readonly label: string;
  readonly failed: readonly string[];
  readonly errors: readonly string[];
  /** The checks that are switched off in this configuration, or that it does not have. */
  readonly inactive: readonly string[];
  /** All that is wrong, with the checks that could not run. */
  readonly findings: readonly Finding[];
  readonly outputs: readonly MatrixOutput[];
}

export interface Matrix {
  /** The name of the column that gives the rows' labels. */
  readonly labelColumn: string;
  /** Those of the document as it is. A row's findings may also name a check that a loop makes for that row. */
  readonly checks: readonly string[];
  /** `unit` is the one that quantities are shown in. */
  readonly outputs: readonly { readonly expression: string; readonly unit?: string }[];
  readonly rows: readonly MatrixRow[];
}

function outputOf(trial: Transaction, script: Script): MatrixOutput {
  try {
    // A value that is out of date, or whose node has gone, belongs to another configuration.
    if (script.reads.some(({ driver, attached }) => driver?.troubled || !attached)) return null;
    const run = new ScriptRun(trial, trial.document);
    const value = withValues(run, evaluateIn(run, script));
    return { value: plainValue(value), text: showValue(value, followingLengths(trial.host.options)) };
  } catch (error) {
    if (error instanceof KnurlError) return null;
    throw error;
  }
}

function tryRow(host: Host, configuration: Configuration, survey: Survey, scripts: readonly Script[]) {
  const columns = survey.checks.map((check) => survey.pathOf(check));
  const inactive = () => {
    const running = new Set(
      survey.checks.filter(({ status }) => status !== 'inactive').map((own) => survey.pathOf(own)),
    );
    return columns.filter((path) => !running.has(path));
  };
  return inConfiguration<Pick<MatrixRow, 'findings' | 'inactive' | 'outputs'>>(host, survey, configuration, {
    read: (trial) => ({
      inactive: inactive(),
      findings: survey.findings(),
      outputs: scripts.map((script) => outputOf(trial, script)),
    }),
    refused: (findings) => ({ findings, inactive: [], outputs: scripts.map(() => null) }),
  });
}

function compileOutput({ host, document }: Transaction, expression: string): Script {
  try {
    return Script.compile(host, document, EXPRESSION_FORM, expression);
  } catch (error) {
    throw error instanceof KnurlError ? error.within(`The output ${quoted(expression)}`) : error;
  }
}

function matrixOf(transaction: Transaction, table: DesignTable, chosen: readonly number[], outputs: readonly string[]) {
  const { host, document } = transaction;
  const { columns, rows } = table.data;
  if (!table.active) throw tableError('BadConfiguration', `${table.path} is inactive, so its rows drive nothing.`);
  const scripts = outputs.map((expression) => compileOutput(transaction, expression));
  const survey = new Survey(host, document);
  const matrix: Matrix = {
    labelColumn: columns[0]!.name,
    checks: survey.checks.map((check) => survey.pathOf(check)),
    outputs: scripts.map((script) => {
      const type = script.requireProgram().resultType;
      const unit = type.kind === 'number' ? displayUnit(type, followingLengths(host.options)).symbol : '';
      return { expression: script.source, unit: unit || undefined };
    }),
    rows: chosen.map((configuration) => {
      const cells = rows[configuration - 1];
      if (!cells) {
        throw tableError(
          'BadConfiguration',
          `There is no configuration ${configuration}: the table has ${rows.length}.`,
        );
      }
      const tried = tryRow(host, [table, configuration], survey, scripts);
      const paths = (wanted: Finding['status']) =>
        tried.findings.filter(({ status }) => status === wanted).map(({ path }) => path);
      return { configuration, label: cellText(cells[0]!), failed: paths('failed'), errors: paths('error'), ...tried };
    }),
  };
  return matrix;
}

export const matrixCommands = [
  defineCommand(
    'table.matrix',
    {
      target: pathField,
      /** Expressions, such as the path of a parameter. */
      outputs: z.array(z.string()).default([]),
      /** All, if it is left out. */
      configurations: z.array(z.int().min(1)).optional(),
      /** Where to write the matrix as a spreadsheet too. */
      file: z.string().optional(),
    },
    ({ target, outputs, configurations, file }, transaction): Matrix => {
      const table = tableAt(transaction, target);
      // It waits for the workbook library before the rows are tried, and not after.
      if (file !== undefined) writeMatrix(file, matrixOf(transaction, table, [], outputs));
      const matrix = matrixOf(transaction, table, configurations ?? table.data.rows.map((_, row) => row + 1), outputs);
      if (file !== undefined) transaction.host.writeFile(transaction, file, writeMatrix(file, matrix));
      return matrix;
    },
  ),
] as const;
