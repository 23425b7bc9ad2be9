import { driverOf } from '../../engine/computation.ts';
import type { Condition, Problem, Wiring } from '../../engine/computation.ts';
import type { Host } from '../../engine/host.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { Document } from '../../model/document.ts';
import type { Fingerprint } from '../../model/fingerprint.ts';
import { NONE } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import type { Settings } from '../../model/settings.ts';
import { cellValue } from '../../sheets/cell-value.ts';
import type { CellType, CellValue } from '../../sheets/cell-value.ts';
import { cellAddress } from '../../sheets/table.ts';
import { INTEGER } from '../../units/number-type.ts';
import type { Value } from '../../units/value.ts';
import { Relation } from '../script/relation.ts';
import { columnWarnings } from './column-warnings.ts';
import { Sheet } from './sheet.ts';
import { sourceState } from './source.ts';
import type { Synchronisation, TableSource } from './source.ts';
import { requireColumn, tableError, unitOf } from './table-data.ts';
import type { TableData } from './table-data.ts';

export interface Association {
  /** The exact name of a column that the table has. */
  readonly column: string;
  readonly parameter: Parameter;
}

export function cellTypeOf({ valueType, path }: Parameter): CellType {
  if (valueType.kind === 'list' || valueType.kind === 'geometry')
    throw tableError('AttributeProblem', `${path} is a ${valueType.name}, which no cell can hold.`);
  return valueType.kind === 'number' ? valueType : valueType.name;
}

/** What a row, from 0, gives an associated parameter; nothing if the cell is empty. */
export function valueIn(data: TableData, row: number, { column, parameter }: Association): CellValue | undefined {
  const index = requireColumn(data, column);
  return cellValue(data, row, index, cellTypeOf(parameter), unitOf(data.columns[index]!));
}

class Configuration extends Parameter {
  constructor(private readonly table: DesignTable) {
    super(table.document, 'Configuration', INTEGER, 0);
  }

  override get bounded(): boolean {
    return true;
  }

  override requireAllowed(value: Value, settings?: Settings): void {
    super.requireAllowed(value, settings);
    const { table } = this;
    // A file whose chosen row was lost in a merge must still open. Its table is not in the graph yet.
    if (table.inputs.length === 0 || table.hasConfiguration(value as number)) return;
    const { length } = table.data.rows;
    const rule = length === 0 ? 'the table has no rows' : `it must be from 1 to ${length}, or 0 for none`;
    throw new KnurlError('out-of-range', `${this.path} cannot be ${value as number}: ${rule}.`);
  }
}

/** Rows of values, one of which drives the associated parameters. */
export class DesignTable extends Relation {
  readonly configuration: Parameter;
  readonly sheet: Sheet;
  associations: readonly Association[] = NONE;
  synchronisation: Synchronisation = 'automatic';

  constructor(
    document: Document,
    name: string,
    data: TableData,
    public source: TableSource,
  ) {
    super(document, name);
    this.configuration = this.adopt(new Configuration(this));
    this.sheet = this.adopt(new Sheet(document, data));
  }

  get kind(): string {
    return 'design-table';
  }

  get typeName(): string {
    return 'DesignTable';
  }

  get data(): TableData {
    return this.sheet.data;
  }

  /** From 1, or 0 for none. */
  get chosen(): number {
    return this.configuration.value as number;
  }

  /** With no row chosen, people may try values of their own, and add them as a row. */
  override get holdsOutputs(): boolean {
    return this.active && this.chosen !== 0;
  }

  hasConfiguration(configuration: number): boolean {
    return configuration >= 0 && configuration <= this.data.rows.length;
  }

  associationOf(column: string): Association | undefined {
    return this.associations.find((association) => association.column === column);
  }

  setAssociations(transaction: Transaction, associations: readonly Association[]): void {
    transaction.journal.set<DesignTable, 'associations'>(this, 'associations', associations);
    transaction.rewire(this);
  }

  setSource({ journal }: Transaction, source: TableSource): void {
    journal.set<DesignTable, 'source'>(this, 'source', source);
  }

  /** `associations` has the same parameters or fewer, under the names that their columns have in `data`. */
  setData(transaction: Transaction, data: TableData, associations = this.associations): void {
    const { journal, scheduler } = transaction;
    this.sheet.replace(transaction, data);
    if (associations.length < this.associations.length) this.setAssociations(transaction, associations);
    else journal.set<DesignTable, 'associations'>(this, 'associations', associations);
    scheduler.wakeWatcher(this);
    // The row that it asked for may exist now.
    const chooser = driverOf(this.configuration);
    if (chooser?.status === 'error') scheduler.wakeWatcher(chooser);
  }

  /** In an order that stays when the file lists them by column, so that the table's digest does too. */
  private get orderedAssociations(): Association[] {
    return this.associations.toSorted((a, b) => (a.parameter.id < b.parameter.id ? -1 : 1));
  }

  /** The sheet is no input, so that the digest of a saved table covers its chosen row alone. */
  wiring(): Wiring {
    const outputs = this.orderedAssociations.map(({ parameter }) => parameter);
    return { inputs: [this.configuration], outputs, mentions: NONE };
  }

  describe(fingerprint: Fingerprint): void {
    const { data } = this;
    for (const { column } of this.orderedAssociations) {
      const index = requireColumn(data, column);
      const { unit, chosenUnit, decimalMark } = data.columns[index]!;
      fingerprint.text(JSON.stringify([chosenUnit ?? unit, decimalMark, data.rows[this.chosen - 1]?.[index]]));
    }
    fingerprint.value(this.hasConfiguration(this.chosen));
  }

  override lose(transaction: Transaction): void {
    this.setAssociations(
      transaction,
      this.associations.filter(({ parameter }) => parameter.attached),
    );
  }

  run(transaction: Transaction): 'ok' {
    const { data, chosen } = this;
    if (!this.hasConfiguration(chosen)) {
      throw tableError('BadConfiguration', `There is no configuration ${chosen}: the table has ${data.rows.length}.`);
    }
    for (const association of chosen === 0 ? [] : this.associations) {
      const value = valueIn(data, chosen - 1, association);
      try {
        if (value !== undefined) transaction.drive(association.parameter, value);
      } catch (error) {
        if (!(error instanceof KnurlError)) throw error;
        const address = cellAddress(data, chosen - 1, requireColumn(data, association.column));
        throw error.within(`Cell ${address} (${association.column}, configuration ${chosen})`);
      }
    }
    return 'ok';
  }

  /** What its owner should check in the way the file was read. */
  get warnings(): string[] {
    const { data } = this;
    const ofColumns = this.associations.flatMap(({ column, parameter }) =>
      columnWarnings(data, requireColumn(data, column), parameter.valueType),
    );
    return [...ofColumns, ...data.warnings];
  }

  /** A source that was refused shows as an error, while the previous data goes on driving. */
  override condition(host: Host): Condition {
    const { status, problems } = super.condition(host);
    const { fault, file } = this.source;
    const changed = sourceState(host, this.source) === 'changed';
    const warnings = this.warnings.map((message): Problem => ({ severity: 'warning', message }));
    if (!changed) return { status, problems: [...problems, ...warnings] };
    const behind: Problem = fault
      ? { severity: 'error', message: fault }
      : { severity: 'warning', message: `${file} has changed. Synchronise the table to read it.` };
    return { status: fault && status === 'ok' ? 'error' : status, problems: [...problems, behind, ...warnings] };
  }
}

export const tablesOf = (document: Document) => [...document.indexed('design-table')] as DesignTable[];

export const tableAt = (transaction: Transaction, path: string) =>
  transaction.nodeOf(path, DesignTable, 'a design table');
