import type { Transaction } from '../../engine/transaction.ts';
import { inTrial } from '../../engine/trial.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { importParameters, readParameters } from '../../knowledge/exchange/import-parameters.ts';
import type { ImportedRow } from '../../knowledge/exchange/import-parameters.ts';
import { matchByName } from '../../knowledge/table/associations.ts';
import { columnWarnings } from '../../knowledge/table/column-warnings.ts';
import { tablesOf } from '../../knowledge/table/design-table.ts';
import { digestOfBytes, readSource } from '../../knowledge/table/source.ts';
import { keepingChosenUnits } from '../../knowledge/table/synchronise.ts';
import { findColumn, requireColumn, withUnits } from '../../knowledge/table/table-data.ts';
import { cellText } from '../../sheets/cell-value.ts';
import { readGrid } from '../../sheets/read-grid.ts';
import type { SheetFile } from '../../sheets/read-grid.ts';
import type { DecimalMark, ReadOptions, Source } from '../../sheets/table.ts';
import { libraryToRead } from '../../sheets/workbook-library.ts';
import { showValue } from '../../units/value.ts';
import type { Session } from '../../workspace/session.ts';
import { summariseColumns } from './column-summary.ts';
import type { ColumnSummary } from './column-summary.ts';
import { patiently } from './patiently.ts';
import { rowOf, tableOf } from './table-views.ts';
import type { TableRow } from './table-views.ts';

const PREVIEW_ROWS = 200;
const RAW_COLUMNS = 30;

export interface Preview<Content> {
  /** How the file was read, as far as that got. */
  readonly reading?: Source & { readonly headerRow?: number; readonly decimalMark?: DecimalMark };
  readonly warnings: readonly string[];
  readonly content?: Content;
  /** Why there is no content. `raw` then has the file's first cells, if it has any. */
  readonly refusal?: string;
  readonly raw?: readonly (readonly string[])[];
}

interface PreviewArgs {
  readonly file: SheetFile;
  readonly options: ReadOptions;
}

function rawPreview({ file, options }: PreviewArgs): Pick<Preview<never>, 'reading' | 'raw'> {
  try {
    const { source, cells } = readGrid(file, options, libraryToRead(file.bytes));
    return { reading: source, raw: cells.slice(0, PREVIEW_ROWS).map((row) => row.slice(0, RAW_COLUMNS).map(cellText)) };
  } catch (error) {
    if (error instanceof KnurlError) return {};
    throw error;
  }
}

/** Whatever `read` does to the document is taken back. */
function preview<Content>(session: Session, args: PreviewArgs, read: (trial: Transaction) => Preview<Content>) {
  return patiently((): Preview<Content> => {
    try {
      return inTrial(session, read);
    } catch (error) {
      if (!(error instanceof KnurlError)) throw error;
      return { ...rawPreview(args), warnings: [], refusal: error.message };
    }
  });
}

export interface TableContent {
  readonly columns: readonly ColumnSummary[];
  readonly rows: readonly TableRow[];
  readonly configurations: number;
}

/** What a new table would hold, or with `id` what that table would, if it read this file. */
export function tablePreview(session: Session, args: PreviewArgs & { units: Record<string, string>; id?: string }) {
  const { file, options, units, id } = args;
  return preview<TableContent>(session, args, (trial) => {
    const own = tableOf(session, id);
    const read = readSource(session, file, options).data;
    const data = withUnits(own ? keepingChosenUnits(own.data, read) : read, units);
    const kept = own?.associations.flatMap(({ column, parameter }) => {
      const name = data.columns[findColumn(data, column) ?? -1]?.name;
      return name === undefined ? [] : [{ column: name, parameter }];
    });
    const { associations, warnings } = kept ? { associations: kept, warnings: [] } : matchByName(trial, data);
    const sharing = session.documents.all
      .flatMap(tablesOf)
      .filter((other) => other !== own && other.source.file === file.name)
      .filter(({ source }) => source.digest !== digestOfBytes(file.bytes));
    return {
      reading: data.reading,
      warnings: [
        ...sharing.map(({ name, document }) => `This file replaces the source of ${name} in ${document.name}.`),
        ...associations.flatMap(({ column, parameter }) =>
          columnWarnings(data, requireColumn(data, column), parameter.valueType),
        ),
        ...warnings,
        ...data.warnings,
      ],
      content: {
        columns: summariseColumns(data, associations, session.options),
        rows: data.rows.slice(0, PREVIEW_ROWS).map((_, row) => rowOf(data, associations, row)),
        configurations: data.rows.length,
      },
    };
  });
}

export interface ParameterPreviewRow {
  readonly change: ImportedRow['change'];
  readonly path: string;
  readonly type: string;
  /** After the import, and before it if that differs. */
  readonly value: string;
  readonly before?: string;
  readonly formula: string;
  readonly comment: string;
}

export function parametersPreview(session: Session, args: PreviewArgs) {
  return preview<ParameterPreviewRow[]>(session, args, (trial) => {
    const { document } = trial;
    const read = readParameters(document, args.file, args.options);
    const textOf = ({ boxedValue }: ImportedRow['parameter']) => showValue(boxedValue, session.options);
    const before = read.parameters.map(({ name }) => document.find(name)?.valueType && textOf(trial.parameter(name)));
    const rows = importParameters(trial, args.file.name, read);
    const warnings = trial.messages.map(({ text }) => text);
    // The update is not run, since rules may ask questions. So a formula shows without its value.
    const content = rows.map(({ row, parameter, change }, index) => {
      const value = row.formula === undefined ? textOf(parameter) : '';
      const { path, valueType } = parameter;
      const texts = { formula: row.formula ?? '', comment: row.comment ?? '' };
      return {
        change,
        path,
        type: valueType.name,
        value,
        before: value && before[index] !== value ? before[index] : undefined,
        ...texts,
      };
    });
    return { reading: read.reading, warnings, content };
  });
}
