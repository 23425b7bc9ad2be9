import { asComputations, Computation } from '../../engine/computation.ts';
import type { Wiring } from '../../engine/computation.ts';
import type { Transaction } from '../../engine/transaction.ts';
import type { Document } from '../../model/document.ts';
import { Fingerprint } from '../../model/fingerprint.ts';
import { NONE } from '../../model/node.ts';
import { remembered } from './table-data.ts';
import type { TableData } from './table-data.ts';

const digestOf = remembered(({ columns, rows }: TableData) => {
  const fingerprint = new Fingerprint();
  for (const { name, unit, chosenUnit, decimalMark } of columns) {
    fingerprint.text(JSON.stringify([name, chosenUnit ?? unit, decimalMark]));
  }
  for (const row of rows) fingerprint.text(JSON.stringify(row));
  return fingerprint.toString();
});

/** A table's cells. It is a node apart from its table, so that a look-up in it can choose that table's row. */
export class Sheet extends Computation {
  constructor(
    document: Document,
    public data: TableData,
  ) {
    super(document, 'Sheet');
  }

  get kind(): string {
    return 'sheet';
  }

  get typeName(): string {
    return 'Sheet';
  }

  override get counted(): boolean {
    return false;
  }

  override get recomputable(): boolean {
    return true;
  }

  /** Takes other cells, and has what looks them up run again. */
  replace({ journal, scheduler }: Transaction, data: TableData): void {
    journal.set<Sheet, 'data'>(this, 'data', data);
    for (const reader of asComputations(this.readers)) scheduler.wakeWatcher(reader);
  }

  wiring(): Wiring {
    return { inputs: NONE, outputs: [this], mentions: NONE };
  }

  describe(fingerprint: Fingerprint): void {
    fingerprint.text(digestOf(this.data));
  }

  run(): 'ok' {
    return 'ok';
  }
}
