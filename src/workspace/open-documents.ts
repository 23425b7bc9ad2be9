import type { Transaction } from '../engine/transaction.ts';
import type { Document } from '../model/document.ts';

/** The documents of a workspace. Opening and closing are taken back when a command fails, but are no undo steps. */
export class OpenDocuments {
  all: readonly Document[] = [];
  active: Document | undefined;
  /** Only what succeeds counts, so the same commands always give the same serials. */
  opened = 0;

  /** Adds a document and makes it active. */
  add(transaction: Transaction, document: Document): void {
    this.change(transaction, [...this.all, document], document);
    document.serial = ++this.opened;
  }

  activate(transaction: Transaction, document: Document): void {
    this.change(transaction, this.all, document);
  }

  remove(transaction: Transaction, document: Document): void {
    const rest = this.all.filter((open) => open !== document);
    const neighbour = rest[Math.min(this.all.indexOf(document), rest.length - 1)];
    this.change(transaction, rest, this.active === document ? neighbour : this.active);
  }

  private change(transaction: Transaction, all: readonly Document[], active: Document | undefined): void {
    const before = { all: this.all, active: this.active, opened: this.opened };
    transaction.onRollBack(() => Object.assign(this, before));
    this.all = all;
    this.active = active;
  }
}
