import { z } from 'zod';
import { defineKind } from '../../engine/node-kind.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { enforceLimit } from '../../errors/limits.ts';
import { quoted } from '../../errors/suggestion.ts';
import { nodeAt } from '../../model/names.ts';
import { Parameter } from '../../model/parameter.ts';
import { TEXT_ENCODINGS } from '../../sheets/decode-text.ts';
import { SEPARATORS } from '../../sheets/table.ts';
import type { Cell } from '../../sheets/table.ts';
import { findUnit } from '../../units/unit.ts';
import { cellTypeOf, DesignTable } from './design-table.ts';
import { orientationField, readFields, synchronisationField } from './source.ts';
import type { TableData } from './table-data.ts';

const markField = z.enum(['.', ',', 'unknown', 'unclear']);
const unitField = z.string().refine((symbol) => findUnit(symbol) !== undefined, 'must be a unit');
const layout = { orientation: orientationField, headerRow: z.int().min(1), decimalMark: markField };

const isCell = (cell: unknown) =>
  typeof cell !== 'object' || cell === null || typeof (cell as { fault?: unknown }).fault === 'string';

const fields = {
  file: z.string(),
  options: z.strictObject(readFields).optional(),
  synchronisation: synchronisationField.optional(),
  sourceDigest: z.string().optional(),
  edited: z.boolean().optional(),
  reading: z.union([
    z.strictObject({
      format: z.literal('text'),
      encoding: z.enum(TEXT_ENCODINGS),
      separator: z.enum(SEPARATORS),
      ...layout,
    }),
    z.strictObject({
      format: z.enum(['xlsx', 'xls', 'ods']),
      sheet: z.string(),
      sheetNames: z.array(z.string()).readonly(),
      ...layout,
    }),
  ]),
  warnings: z.array(z.string()).optional(),
  /** The rows that do not stand just below the one before in the file, each with its place there; both from 0. */
  gaps: z.array(z.tuple([z.int().min(0), z.int().min(0)])).optional(),
  columns: z
    .array(
      z.strictObject({
        name: z.string(),
        unit: unitField.optional(),
        chosenUnit: unitField.optional(),
        position: z.int().min(0).optional(),
        decimalMark: markField.optional(),
        parameter: z.string().optional(),
      }),
    )
    .min(1, 'must not be empty'),
  // A schema for each of a million cells would be slow.
  rows: z.custom<readonly (readonly Cell[])[]>(
    (rows) => Array.isArray(rows) && rows.every((row) => Array.isArray(row) && row.every(isCell)),
    'must be rows of cells',
  ),
};

type Fields = z.infer<z.ZodObject<typeof fields>>;

function loadData({ columns, rows, gaps, reading, warnings = [] }: Fields): TableData {
  enforceLimit('tableCells', rows.length * columns.length);
  const ragged = rows.findIndex((row) => row.length !== columns.length);
  if (ragged >= 0) {
    const counts = `${rows[ragged]!.length} cells, and the table has ${columns.length} columns`;
    throw new KnurlError('bad-file', `Configuration ${ragged + 1} has ${counts}.`);
  }
  const names = new Set<string>();
  const twin = columns.find(({ name }) => names.has(name) || !names.add(name));
  if (twin) throw new KnurlError('bad-file', `Two columns are named ${quoted(twin.name)}.`);
  const jumps = new Map(gaps);
  let position = reading.headerRow - 1;
  return {
    columns: columns.map(({ name, unit, chosenUnit, ...own }, index) => ({
      ...{ name, unit, chosenUnit },
      position: own.position ?? index,
      decimalMark: own.decimalMark ?? reading.decimalMark,
    })),
    rows,
    rowPositions: rows.map((_, row) => (position = jumps.get(row) ?? position + 1)),
    reading,
    warnings,
  };
}

function save(table: DesignTable): Fields {
  const { source, synchronisation } = table;
  const { columns, rows, rowPositions, reading, warnings } = table.data;
  const gaps = rowPositions.flatMap((position, row): [number, number][] =>
    position === (rowPositions[row - 1] ?? reading.headerRow - 1) + 1 ? [] : [[row, position]],
  );
  return {
    file: source.file,
    options: Object.values(source.options).some((option) => option !== undefined) ? source.options : undefined,
    synchronisation: synchronisation === 'automatic' ? undefined : synchronisation,
    sourceDigest: source.digest,
    edited: source.edited,
    reading,
    warnings: warnings.length > 0 ? [...warnings] : undefined,
    gaps: gaps.length > 0 ? gaps : undefined,
    columns: columns.map(({ name, unit, chosenUnit, position, decimalMark }, index) => {
      const parameter = table.associationOf(name)?.parameter;
      return {
        ...{ name, unit, chosenUnit },
        position: position === index ? undefined : position,
        decimalMark: decimalMark === reading.decimalMark ? undefined : decimalMark,
        parameter: parameter?.settings.volatile ? undefined : parameter?.path,
      };
    }),
    rows,
  };
}

export const designTableKind = defineKind('design-table', fields, {
  create(document, name, saved) {
    const { file, options = {}, sourceDigest: digest, edited, synchronisation = 'automatic' } = saved;
    const table = new DesignTable(document, name, loadData(saved), { file, options, digest, edited });
    table.synchronisation = synchronisation;
    return table;
  },
  resolve(table, { columns }) {
    const driven = new Set<Parameter>();
    table.associations = columns.flatMap(({ name: column, parameter: path }) => {
      if (path === undefined) return [];
      const parameter = nodeAt(table.document, path);
      if (!(parameter instanceof Parameter)) throw new KnurlError('type', `${path} is no parameter.`);
      if (driven.has(parameter)) throw new KnurlError('bad-file', `Two columns drive ${path}.`);
      driven.add(parameter);
      cellTypeOf(parameter);
      return [{ column, parameter }];
    });
  },
  save,
});
