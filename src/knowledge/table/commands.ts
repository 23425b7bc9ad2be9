import { z } from 'zod';
import { defineCommand, labelled, pathField } from '../../engine/command.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { numberedName } from '../../model/names.ts';
import { libraryToWrite } from '../../sheets/workbook-library.ts';
import { writeTable } from '../../sheets/write-table.ts';
import { displayUnit } from '../../units/show.ts';
import { addRelation, relationSetAt } from '../script/relation.ts';
import { associate, dissociate, matchByName, setColumnUnit } from './associations.ts';
import { summaryOf, unitsField } from './command-parts.ts';
import { cellTypeOf, DesignTable, tableAt, tablesOf } from './design-table.ts';
import { currentCell } from './edit-cells.ts';
import { editingCommands } from './editing-commands.ts';
import { sourceCommands } from './source-commands.ts';
import { orientationField, readFields, readSource, requireFile, synchronisationField } from './source.ts';
import type { TableSource } from './source.ts';
import { tableError, withUnits } from './table-data.ts';
import type { TableData } from './table-data.ts';
import { writeUndoably } from './write-source.ts';

const newTableFields = {
  name: z.string().optional(),
  file: z.string(),
  under: pathField.optional(),
  synchronisation: synchronisationField.default('automatic'),
};

const addsTable = { label: ({ name }: { name?: string }) => `Add design table ${name ?? ''}`.trim() };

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
function withWarnings(transaction: Transaction, table: DesignTable, change: () => void, known = table.warnings): void {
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
      withWarnings(transaction, table, () => byName && associateByName(transaction, table), []);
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
      const reader = tablesOf(transaction.document).find(({ source }) => source.file === fields.file);
      if (reader && transaction.host.findFile(fields.file)) {
        throw new KnurlError('in-use', `${fields.file} is the source of ${reader.path}. Choose another file.`);
      }
      const parameters = [...new Set(paths.map((path) => transaction.parameter(path)))];
      const units = parameters.map((parameter) => {
        const type = cellTypeOf(parameter);
        if (typeof type === 'string' || !type.magnitude) return undefined;
        return parameter.unit ?? displayUnit(type, transaction.host.options);
      });
      const columns = parameters.map(({ path }, at) => ({ name: path, unit: units[at]?.symbol }));
      const rows = [parameters.map((parameter, at) => currentCell(parameter, units[at]))];
      if (rows[0]!.every((cell) => cell === null)) {
        throw tableError('BadConfiguration', 'The first row would be empty. Give a parameter a value first.');
      }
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
      withWarnings(transaction, table, () => associate(transaction, table, wanted, unit));
    },
    { label: ({ column }) => `Associate column ${column}` },
  ),

  defineCommand(
    'table.associateByName',
    { target: pathField },
    ({ target }, transaction) => {
      const table = tableAt(transaction, target);
      const before = table.associations.length;
      withWarnings(transaction, table, () => associateByName(transaction, table));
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

export const tableCommands = [
  ...creatingCommands,
  ...associationCommands,
  ...editingCommands,
  ...sourceCommands,
] as const;
