import { z } from 'zod';
import { defineCommand, pathField } from '../../engine/command.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { tableAt, tablesOf } from '../../knowledge/table/design-table.ts';
import { tableError } from '../../knowledge/table/table-data.ts';
import { buildReport } from './build-report.ts';
import { checkCountOf, contentFields, isSound, REPORT_FORMATS } from './report.ts';
import { writeReport } from './write-report.ts';

const configurationField = z.union([z.int(), z.strictObject({ table: pathField, configuration: z.int() })]);
type Chosen = 'all' | readonly z.infer<typeof configurationField>[];

function configurationsOf(transaction: Transaction, path: string | undefined, chosen: Chosen) {
  const active = tablesOf(transaction.document).filter((table) => table.active);
  const tables = path === undefined ? active.sort((a, b) => a.serial - b.serial) : [tableAt(transaction, path)];
  if (tables.length === 0)
    throw tableError('BadConfiguration', `${transaction.document.name} has no active design table.`);
  const pairs =
    chosen === 'all'
      ? tables.flatMap((table) => table.data.rows.map((_, row) => [table, row + 1] as const))
      : chosen.flatMap((own) =>
          typeof own === 'number'
            ? tables.map((table) => [table, own] as const)
            : [[tableAt(transaction, own.table), own.configuration] as const],
        );
  for (const [table, number] of pairs) {
    if (!table.active) throw tableError('BadConfiguration', `${table.path} is inactive, so its rows drive nothing.`);
    if (!table.data.rows[number - 1])
      throw tableError('BadConfiguration', `${table.path} has no configuration ${number}.`);
  }
  return pairs;
}

export const reportCommands = [
  defineCommand(
    'checks.report',
    {
      format: z.enum(REPORT_FORMATS),
      ...contentFields,
      /** For XML: the address of an XSL style sheet. */
      stylesheet: z.string().optional(),
      /** Without it, the report is of the document as it is. A number counts in `table`, or else in each table. */
      configurations: z
        .union([z.literal('all'), z.array(configurationField)], 'must be "all", or an array of numbers')
        .optional(),
      table: pathField.optional(),
    },
    ({ format, stylesheet, configurations, table, ...content }, transaction) => {
      const chosen = configurations ?? (table === undefined ? undefined : 'all');
      const report = buildReport(transaction, content, chosen && configurationsOf(transaction, table, chosen));
      return {
        text: writeReport(report, format, stylesheet),
        passed: report.sections.every(isSound),
        checkCount: checkCountOf(report.sections),
      };
    },
  ),
] as const;
