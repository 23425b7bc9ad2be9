import type { Problem } from '../../engine/computation.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { Formula } from '../../knowledge/formula/formula.ts';
import { DesignTable, tablesOf, valueIn } from '../../knowledge/table/design-table.ts';
import type { Association } from '../../knowledge/table/design-table.ts';
import { sourceState } from '../../knowledge/table/source.ts';
import type { Synchronisation } from '../../knowledge/table/source.ts';
import type { TableData } from '../../knowledge/table/table-data.ts';
import { writePath } from '../../language/write-path.ts';
import type { Node } from '../../model/node.ts';
import { cellText } from '../../sheets/cell-value.ts';
import { describeReading } from '../../sheets/describe-reading.ts';
import { readPastedBlock } from '../../sheets/pasted-block.ts';
import type { ReadOptions } from '../../sheets/table.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from '../lookup.ts';
import { referenceTo } from '../summaries/node-reference.ts';
import type { NodeReference } from '../summaries/node-reference.ts';
import { windowOf } from '../views/rows.ts';
import type { RowRange, RowWindow } from '../views/rows.ts';
import { summariseColumns } from './column-summary.ts';
import type { ColumnSummary } from './column-summary.ts';
import { rowOrder } from './row-order.ts';
import type { RowQuery } from './row-order.ts';

export interface TableSummary extends NodeReference {
  readonly document: number;
  /** Of its document. It grows with every change. */
  readonly version: number;
  readonly columns: readonly ColumnSummary[];
  readonly configurations: number;
  readonly chosen: number;
  /** The relation that chooses the row. */
  readonly chooser?: NodeReference;
  readonly active: boolean;
  readonly problems: readonly Problem[];
  readonly source: {
    readonly file: string;
    readonly state: ReturnType<typeof sourceState>;
    readonly edited: boolean;
    readonly workbook: boolean;
    readonly reading: string;
    readonly options: ReadOptions;
    readonly synchronisation: Synchronisation;
  };
}

export interface TableRow {
  readonly configuration: number;
  readonly cells: readonly string[];
  /** By column: why its parameter cannot take the cell. */
  readonly faults: Readonly<Record<number, string>>;
}

const MOST_SUGGESTIONS = 50;

export function tableOf(session: Session, id: string | undefined): DesignTable | undefined {
  const node = nodeOf(session, id);
  return node instanceof DesignTable ? node : undefined;
}

function tableHolding(node: Node | undefined): DesignTable | undefined {
  return !node || node instanceof DesignTable ? node : tableHolding(node.parent);
}

/** The active document's tables, and the one that the selected node belongs to. */
export function tables(session: Session, { selected }: { selected?: string }) {
  const all = session.activeDocument ? tablesOf(session.activeDocument) : [];
  return {
    all: all.sort((a, b) => a.serial - b.serial).map(referenceTo),
    selected: tableHolding(nodeOf(session, selected))?.id,
  };
}

export function table(session: Session, { id }: { id: string }): TableSummary | undefined {
  const own = tableOf(session, id);
  if (!own) return undefined;
  const { data, source, document, configuration, synchronisation } = own;
  return {
    ...referenceTo(own),
    document: document.serial,
    version: document.version,
    columns: summariseColumns(data, own.associations, session.options),
    configurations: data.rows.length,
    chosen: own.chosen,
    chooser: configuration.driver?.holdsOutputs ? referenceTo(configuration.driver) : undefined,
    active: own.active,
    problems: own.condition(session).problems,
    source: {
      file: source.file,
      state: sourceState(session, source),
      edited: source.edited ?? false,
      workbook: data.reading.format !== 'text',
      reading: describeReading(data.reading),
      options: source.options,
      synchronisation,
    },
  };
}

export function rowOf(data: TableData, associations: readonly Association[], row: number): TableRow {
  const faults: Record<number, string> = {};
  for (const association of associations) {
    try {
      const value = valueIn(data, row, association);
      if (value !== undefined) association.parameter.requireAllowed(value);
    } catch (error) {
      if (!(error instanceof KnurlError)) throw error;
      faults[data.columns.findIndex(({ name }) => name === association.column)] = error.message;
    }
  }
  return { configuration: row + 1, cells: data.rows[row]!.map(cellText), faults };
}

/** `chosenAt` is the chosen row's place in the filtered and sorted list, or -1. */
export function tableRows(
  session: Session,
  args: { id: string } & RowQuery & RowRange,
): (RowWindow<TableRow> & { chosenAt: number }) | undefined {
  const own = tableOf(session, args.id);
  if (!own) return undefined;
  const { rows, places } = rowOrder(own.data, args);
  const chosenAt = places[own.chosen - 1] ?? -1;
  return { ...windowOf(rows, args, (row) => rowOf(own.data, own.associations, row)), chosenAt };
}

/** The edits that pasting a block makes at a place of the list. Lines past its end become new rows. */
export function pastedCells(
  session: Session,
  args: { id: string; text: string; place: number; column: number } & RowQuery,
) {
  const data = tableOf(session, args.id)?.data;
  if (!data) return [];
  const { rows } = rowOrder(data, args);
  return readPastedBlock(args.text).flatMap((line, down) => {
    const place = args.place + down;
    const configuration = 1 + (rows[place] ?? data.rows.length + place - rows.length);
    return line.map((value, across) => {
      const column = data.columns[args.column + across]?.name;
      if (column === undefined) throw new KnurlError('out-of-range', 'The pasted cells reach past the last column.');
      return { configuration, column, value };
    });
  });
}

/** Expressions that a configuration matrix is likely to be asked for. */
export function matrixSuggestions({ activeDocument: document, dictionary }: Session): string[] {
  const measures = ['mass', 'smartVolume'].filter((name) => dictionary.functionsNamed(name).length > 0);
  const computed = document?.relations.subtree().filter((node) => node instanceof Formula) ?? [];
  return [
    ...measures.map((name) => `${name}(PartBody)`),
    ...new Set(computed.slice(0, MOST_SUGGESTIONS).map(({ target }) => writePath(target.path))),
  ];
}
