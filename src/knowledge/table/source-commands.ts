import { z } from 'zod';
import { defineCommand, labelled, pathField } from '../../engine/command.ts';
import type { ReadOptions } from '../../sheets/table.ts';
import { summaryOf, unitsField } from './command-parts.ts';
import { tableAt } from './design-table.ts';
import { orientationField, readFields, requireFile, synchronisationField } from './source.ts';
import { synchronise } from './synchronise.ts';
import { exportTable, writeSource } from './write-source.ts';

export const sourceCommands = [
  defineCommand(
    'table.sync',
    { target: pathField, file: z.string().optional(), ...readFields, units: unitsField, force: z.boolean().optional() },
    ({ target, file, units, force, ...given }, transaction) => {
      const table = tableAt(transaction, target);
      const { source } = table;
      const next = requireFile(transaction.host, file ?? source.file);
      // Naming a file starts afresh, since what was chosen for one file may misread another.
      const kept: ReadOptions = file === undefined ? source.options : { orientation: source.options.orientation };
      const changes = Object.entries(given).filter(([, option]) => option !== undefined);
      const options = changes.length > 0 ? { ...kept, ...Object.fromEntries(changes) } : kept;
      synchronise(transaction, table, next, { options, force, units });
      return summaryOf(table);
    },
    labelled('Synchronise'),
  ),

  defineCommand(
    'table.edit',
    { target: pathField, synchronisation: synchronisationField },
    ({ target, synchronisation }, transaction) =>
      transaction.journal.set(tableAt(transaction, target), 'synchronisation', synchronisation),
    labelled('Edit'),
  ),

  defineCommand(
    'table.writeSource',
    { target: pathField },
    ({ target }, transaction) => {
      const table = tableAt(transaction, target);
      writeSource(transaction, table);
      return { file: table.source.file };
    },
    labelled('Write the source of'),
  ),

  defineCommand(
    'table.export',
    { target: pathField, file: z.string(), orientation: orientationField.optional() },
    ({ target, file, orientation }, transaction) => {
      const bytes = exportTable(tableAt(transaction, target), file, orientation);
      return { file: transaction.host.writeFile(transaction, file, bytes) };
    },
  ),
] as const;
