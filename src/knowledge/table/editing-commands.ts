import { z } from 'zod';
import { defineCommand, labelled, pathField } from '../../engine/command.ts';
import { valueInput } from '../../model/typed-value.ts';
import { tableAt } from './design-table.ts';
import { addRow, editCells, removeRow, typedCell } from './edit-cells.ts';
import { requireColumn } from './table-data.ts';
import { writeSourceSoon } from './write-source.ts';

const cellField = valueInput.nullable();
/** Whether the source file gets the edit too. */
const writeField = z.boolean().default(true);

export const editingCommands = [
  defineCommand(
    'table.addRow',
    { target: pathField, cells: z.record(z.string(), cellField).default({}), write: writeField },
    ({ target, cells, write }, transaction) => {
      const table = tableAt(transaction, target);
      const given = Object.entries(cells).map(
        ([name, cell]) => [requireColumn(table.data, name), typedCell(cell)] as const,
      );
      if (write) writeSourceSoon(transaction, table);
      return { configuration: addRow(transaction, table, new Map(given)) };
    },
    labelled('Add a row to'),
  ),

  defineCommand(
    'table.removeRow',
    { target: pathField, configuration: z.int().min(1), write: writeField },
    ({ target, configuration, write }, transaction) => {
      const table = tableAt(transaction, target);
      removeRow(transaction, table, configuration);
      if (write) writeSourceSoon(transaction, table);
    },
    labelled('Remove a row of'),
  ),

  defineCommand(
    'table.setCells',
    {
      target: pathField,
      cells: z.array(z.strictObject({ configuration: z.int().min(1), column: z.string(), value: cellField })),
      write: writeField,
    },
    ({ target, cells, write }, transaction) => {
      const table = tableAt(transaction, target);
      const edits = cells.map(({ configuration, column, value }) => ({
        row: configuration - 1,
        column: requireColumn(table.data, column),
        value: typedCell(value),
      }));
      editCells(transaction, table, edits);
      if (write) writeSourceSoon(transaction, table);
    },
    labelled('Edit'),
  ),
] as const;
