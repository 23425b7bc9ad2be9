import { InvalidArgumentError, Option } from 'commander';
import type { Command } from 'commander';
import { counted } from '../../errors/counted.ts';
import { quoted } from '../../errors/suggestion.ts';
import { cellText } from '../../sheets/cell-value.ts';
import { TEXT_ENCODINGS } from '../../sheets/decode-text.ts';
import { describeReading } from '../../sheets/describe-reading.ts';
import { headingText } from '../../sheets/header.ts';
import { naming } from '../../sheets/read-grid.ts';
import { readTable } from '../../sheets/read-table.ts';
import { quantitiesIn } from '../../sheets/number-column.ts';
import { cellAddress } from '../../sheets/table.ts';
import type { ReadOptions, Separator, Table } from '../../sheets/table.ts';
import { isWorkbook, loadWorkbookLibrary } from '../../sheets/workbook-library.ts';
import { exactText } from '../../units/show.ts';
import { readInput } from '../folder.ts';
import { oneLine, print, printJson, printNote } from '../terminal.ts';

const SEPARATOR_NAMES: Readonly<Record<string, Separator>> = { tab: '\t', comma: ',', semicolon: ';', bar: '|' };
const WIDEST_PADDING = 40;

function parseSeparator(text: string): Separator {
  const found = Object.entries(SEPARATOR_NAMES).find((names) => names.includes(text));
  if (found) return found[1];
  throw new InvalidArgumentError(`Choose ${Object.keys(SEPARATOR_NAMES).join(', ')}.`);
}

function parseRow(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number from 1.');
}

/** Each column's cells: numbers in SI as `value`, and with their units as `text`. */
function columnsOf(table: Table) {
  return table.columns.map((_, column) => {
    const quantities = quantitiesIn(table, column);
    return table.rows.map(({ [column]: cell = null }, row) => {
      const quantity = quantities?.[row];
      if (quantity) return { value: quantity.value, text: exactText(quantity.value, quantity.unit) };
      const text = /^(true|false)$/i.test(cellText(cell)) ? cellText(cell).toLowerCase() : cellText(cell);
      return { value: cell === null ? null : cellText(cell), text };
    });
  });
}

/** What is said of the first cell that is no number in a column with a unit. */
function strayText(table: Table, column: number, cells: readonly { value: unknown; text: string }[]) {
  const { name, unit } = table.columns[column]!;
  const row = unit ? cells.findIndex(({ value }) => typeof value === 'string') : -1;
  if (row < 0) return undefined;
  return `Cell ${cellAddress(table, row, column)} (${name}, configuration ${row + 1}): ${quoted(cells[row]!.text)} is not a number.`;
}

function printAligned(columns: readonly (readonly string[])[]): void {
  const widths = columns.map((texts) =>
    Math.min(
      WIDEST_PADDING,
      texts.reduce((widest, { length }) => Math.max(widest, length), 0),
    ),
  );
  columns[0]!.forEach((_, row) =>
    print(
      columns
        .map((texts, column) => oneLine(texts[row]!).padEnd(widths[column]!))
        .join('  ')
        .trimEnd(),
    ),
  );
}

async function showTable(name: string, { json, ...options }: ReadOptions & { json?: boolean }): Promise<void> {
  const file = { name, bytes: readInput(name) };
  const library = isWorkbook(file.bytes) ? await loadWorkbookLibrary() : undefined;
  const table = readTable(file, options, library);
  const { columns, reading } = table;
  const cells = naming(name, () => columnsOf(table));
  const warnings = [...table.warnings, ...cells.flatMap((own, column) => strayText(table, column, own) ?? [])];
  if (json) {
    const rows = table.rows.map((_, row) => cells.map((column) => column[row]!.value));
    return printJson({ reading, columns: columns.map(({ name, unit }) => ({ name, unit })), rows, warnings });
  }
  printNote(`${counted(table.rows.length, 'configuration')}, read as ${describeReading(reading)}.`);
  for (const warning of warnings) printNote(`warning: ${warning}`);
  const numbers = ['#', ...table.rows.map((_, row) => String(row + 1))];
  printAligned([numbers, ...cells.map((column, at) => [headingText(columns[at]!), ...column.map(({ text }) => text)])]);
}

export function addTable(program: Command): void {
  program
    .command('table')
    .description('print a table as Knurl reads it')
    .argument('<file>', 'a workbook (.xlsx, .xls, .ods) or separated text')
    .option('--sheet <name>', "a sheet's name, or its number from 1")
    .addOption(new Option('--orientation <way>', 'where the configurations run').choices(['vertical', 'horizontal']))
    .option('--header-row <n>', 'the row that names the columns', parseRow)
    .addOption(new Option('--encoding <name>', 'of a text file').choices(TEXT_ENCODINGS))
    .option('--separator <name>', `of a text file: ${Object.keys(SEPARATOR_NAMES).join(', ')}`, parseSeparator)
    .addOption(new Option('--decimal-mark <mark>', 'settles numbers such as 1,234').choices(['.', ',']))
    .option('--json', 'print { reading, columns, rows, warnings }, with numbers in SI')
    .action(showTable);
}
