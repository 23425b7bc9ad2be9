import type { Change, Checkpoint, Progress, Recovery } from '../../worker/storage/records.ts';

/** A history that would take longer than this to run again is given up, and a restart then loses the undo steps. */
const MOST_HISTORY_MILLISECONDS = 15_000;

function completed({ outline, documents, files }: Checkpoint, before: Checkpoint | undefined): Checkpoint {
  return {
    outline,
    documents: new Map(outline.documents.map(({ id }) => [id, documents.get(id) ?? before!.documents.get(id)!])),
    files: new Map(outline.files.map((name) => [name, files.get(name) ?? before!.files.get(name)!])),
  };
}

/** What the worker has committed, held by the page so that it outlives the worker even where nothing can be stored. */
export class Committed {
  /** The shortest way to the present state. It is replaced, never changed. */
  latest: Recovery = { changes: [] };
  /** The way by which this page came there, which also brings back the undo history. */
  history: { checkpoint?: Checkpoint; changes: Change[] } | undefined = { changes: [] };
  /** Resolves once `latest` is stored, or cannot be. */
  onChange: (latest: Recovery) => Promise<void> = () => Promise.resolve();
  private historyMilliseconds = 0;

  startFrom(recovery: Recovery): void {
    this.latest = recovery;
    this.history = { checkpoint: recovery.checkpoint, changes: [...recovery.changes] };
    this.historyMilliseconds = 0;
  }

  add({ change, checkpoint, milliseconds }: Progress): Promise<void> {
    const { latest } = this;
    this.historyMilliseconds += milliseconds;
    if (this.historyMilliseconds > MOST_HISTORY_MILLISECONDS) this.history = undefined;
    if (change) this.history?.changes.push(change);
    if (checkpoint) this.latest = { checkpoint: completed(checkpoint, latest.checkpoint), changes: [] };
    else if (change) this.latest = { ...latest, changes: [...latest.changes, change] };
    return this.onChange(this.latest);
  }
}
