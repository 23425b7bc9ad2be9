import type { Document } from './document.ts';
import type { Journal } from './journal.ts';

export interface UndoStep {
  /** Such as "Set Width". */
  readonly label: string;
  readonly journal: Journal;
  /** Steps of one gesture, such as the drag of a slider, merge. */
  gesture?: string;
  /** Documents that link to others have been opened since. */
  predatesLinks?: true;
}

const MOST_STEPS = 1000;
/** Recorded changes, of about 16 bytes each at the least. */
const MOST_CHANGES = 5_000_000;

export class History {
  private done: UndoStep[] = [];
  private undone: UndoStep[] = [];

  get nextUndo(): UndoStep | undefined {
    return this.done.at(-1);
  }

  get nextRedo(): UndoStep | undefined {
    return this.undone.at(-1);
  }

  /** All that can be undone or redone. */
  get steps(): UndoStep[] {
    return [...this.done, ...this.undone];
  }

  /** Gives false if the step was merged into the last, so that its journal is not kept. */
  record(step: UndoStep): boolean {
    const last = this.nextUndo;
    this.undone = [];
    if (step.gesture !== undefined && last?.gesture === step.gesture) {
      last.journal.absorb(step.journal);
      if (!last.journal.hasChanges) this.done.pop();
      return false;
    }
    this.done.push(step);
    let changes = this.done.reduce((sum, { journal }) => sum + journal.size, 0);
    while (this.done.length > 1 && (this.done.length > MOST_STEPS || changes > MOST_CHANGES)) {
      changes -= this.done.shift()!.journal.size;
    }
    return true;
  }

  undo(): UndoStep | undefined {
    const step = this.done.pop();
    if (!step) return undefined;
    step.gesture = undefined;
    step.journal.undo();
    this.undone.push(step);
    return step;
  }

  redo(): UndoStep | undefined {
    const step = this.undone.pop();
    if (!step) return undefined;
    step.journal.redo();
    this.done.push(step);
    return step;
  }

  noteLinks(): void {
    for (const step of [...this.done, ...this.undone]) step.predatesLinks = true;
  }

  /** Drops the steps of a closed document. Steps that also changed another take all those beyond them along. */
  forget(document: Document): void {
    const without = (steps: UndoStep[]) => {
      const shared = steps.findLastIndex(
        ({ journal }) => journal.documents.has(document) && journal.documents.size > 1,
      );
      return steps.slice(shared + 1).filter(({ journal }) => !journal.documents.has(document));
    };
    this.done = without(this.done);
    this.undone = without(this.undone);
  }
}
