import { z } from 'zod';
import { defineCommand, lastName, pathField } from '../../engine/command.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { numberedName } from '../../model/names.ts';
import { valueInput } from '../../model/typed-value.ts';
import type { ReadOptions } from '../../sheets/table.ts';
import { libraryToWrite } from '../../sheets/workbook-library.ts';
import { writeTable } from '../../sheets/write-table.ts';
import { displayUnit } from '../../units/show.ts';
import { addRelation, relationSetAt } from '../script/relation.ts';
import { associate, dissociate, matchByName, setColumnUnit } from './associations.ts';
import { cellTypeOf, DesignTable, tableAt } from './design-table.ts';
import { addRow, currentCell, editCells, removeRow, typedCell } from './edit-cells.ts';
import { orientationField, readFields, readSource, requireFile, synchronisationField } from './source.ts';
import type { TableSource } from './source.ts';
import { synchronise } from './synchronise.ts';
import { requireColumn, withUnits } from './table-data.ts';
import type { TableData } from './table-data.ts';
import { exportTable, writeSource, writeSourceSoon, writeUndoably } from './write-source.ts';

const cellField = valueInput.nullable();
const unitsField = z.record(z.string(), z.string()).default({});
const newTableFields = {
  name: z.string().optional(),
  file: z.string(),
  under: pathField.optional(),
  synchronisation: synchronisationField.default('automatic'),
};

const labelled = (verb: string) => ({ label: ({ target }: { target: string }) => `${verb} ${lastName(target)}` });
const addsTable = { label: ({ name }: { name?: string }) => `Add design table ${name ?? ''}`.trim() };

const summaryOf = ({ path, data }: DesignTable) => ({
  path,
  columns: data.columns.map(({ name }) => name),
  configurations: data.rows.length,
});

function addTable(
  transaction: Transaction,
  { name, under, synchronisation }: z.output<z.ZodObject<typeof newTableFields>>,
  { data, source }: { data: TableData; source: TableSource },
): DesignTable {
  const parent = relationSetAt(transaction, under);
  const table = new DesignTable(parent.document, name ?? numberedName(parent, 'DesignTable'), data, source);
  table.synchronisation = synchronisation;
  addRelation(transaction, table, parent);
  return table;
}

/** Runs `change`, and says the warnings that it brings. */
function warning(transaction: Transaction, table: DesignTable, change: () => void, known = table.warnings): void {
  change();
  for (const text of table.warnings) if (!known.includes(text)) transaction.say('warning', `${table.name}: ${text}`);
}

function associateByName(transaction: Transaction, table: DesignTable): void {
  const { associations, warnings } = matchByName(transaction, table.data, table.associations);
  if (associations.length > 0) table.setAssociations(transaction, [...table.associations, ...associations]);
  for (const text of warnings) transaction.say('warning', `${table.name}: ${text}`);
}

const creatingCommands = [
  defineCommand(
    'table.create',
    { ...newTableFields, ...readFields, units: unitsField, associate: z.boolean().default(true) },
    ({ name, file, under, synchronisation, units, associate: byName, ...options }, transaction) => {
      const { data, source } = readSource(transaction.host, requireFile(transaction.host, file), options);
      const fields = { name, file, under, synchronisation };
      const table = addTable(transaction, fields, { data: withUnits(data, units), source });
      warning(transaction, table, () => byName && associateByName(transaction, table), []);
      return summaryOf(table);
    },
    addsTable,
  ),

  defineCommand(
    'table.createFromValues',
    {
      ...newTableFields,
      parameters: z.array(pathField).min(1, 'must name at least one parameter'),
      orientation: orientationField.optional(),
    },
    ({ parameters: paths, orientation, ...fields }, transaction) => {
      const parameters = [...new Set(paths.map((path) => transaction.parameter(path)))];
      const units = parameters.map((parameter) => {
        const type = cellTypeOf(parameter);
        if (typeof type === 'string' || !type.magnitude) return undefined;
        return parameter.unit ?? displayUnit(type, transaction.host.options);
      });
      const columns = parameters.map(({ path }, at) => ({ name: path, unit: units[at]?.symbol }));
      const rows = [parameters.map((parameter, at) => currentCell(parameter, units[at]))];
      const bytes = writeTable(fields.file, { columns, rows, orientation }, libraryToWrite(fields.file));
      const name = writeUndoably(transaction, transaction.document, fields.file, bytes);
      const table = addTable(transaction, fields, readSource(transaction.host, { name, bytes }, { orientation }));
      const associations = parameters.map((parameter, at) => ({ column: table.data.columns[at]!.name, parameter }));
      table.setAssociations(transaction, associations);
      return summaryOf(table);
    },
    addsTable,
  ),
] as const;

const associationCommands = [
  defineCommand(
    'table.associate',
    { target: pathField, column: z.string(), parameter: pathField, unit: z.string().optional() },
    ({ target, column, parameter, unit }, transaction) => {
      const table = tableAt(transaction, target);
      const wanted = { column, parameter: transaction.parameter(parameter) };
      warning(transaction, table, () => associate(transaction, table, wanted, unit));
    },
    { label: ({ column }) => `Associate column ${column}` },
  ),

  defineCommand(
    'table.associateByName',
    { target: pathField },
    ({ target }, transaction) => {
      const table = tableAt(transaction, target);
      const before = table.associations.length;
      warning(transaction, table, () => associateByName(transaction, table));
      return { columns: table.associations.slice(before).map(({ column }) => column) };
    },
    labelled('Associate the columns of'),
  ),

  defineCommand(
    'table.dissociate',
    { target: pathField, column: z.string() },
    ({ target, column }, transaction) => dissociate(transaction, tableAt(transaction, target), column),
    { label: ({ column }) => `Dissociate column ${column}` },
  ),

  defineCommand(
    'table.setUnit',
    { target: pathField, column: z.string(), unit: z.string().nullable() },
    ({ target, column, unit }, transaction) =>
      setColumnUnit(transaction, tableAt(transaction, target), column, unit ?? undefined),
    { label: ({ column }) => `Set the unit of column ${column}` },
  ),
] as const;

const writeField = z.boolean().default(true);

const editingCommands = [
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

const sourceCommands = [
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

export const tableCommands = [
  ...creatingCommands,
  ...associationCommands,
  ...editingCommands,
  ...sourceCommands,
] as const;
