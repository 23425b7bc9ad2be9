import type { Recovery } from '../../../worker/storage/records.ts';
import { causeOf, useStorage } from './storage-state.ts';
import type { StoredWorkspace } from './stored-workspace.ts';
import { openWorkspace } from './workspaces.ts';

/** A store that does not answer must not hold up the work. */
const WRITE_PATIENCE_MILLISECONDS = 3000;
const OPEN_PATIENCE_MILLISECONDS = 60_000;
const NO_ANSWER = 'The browser’s storage does not answer.';

async function orLate<T>(work: Promise<T>, milliseconds: number): Promise<T | 'late'> {
  let timer;
  const late = new Promise<'late'>((resolve) => (timer = setTimeout(resolve, milliseconds, 'late')));
  try {
    return await Promise.race([work, late]);
  } finally {
    clearTimeout(timer);
  }
}

/** Brings the browser's store up to the latest state. After a failure the next write makes up for all that was missed. */
class Autosave {
  workspace: StoredWorkspace | undefined;
  private wanted: Recovery | undefined;
  private writing = Promise.resolve();

  /** Gives what was stored. */
  async open(): Promise<{ recovery: Recovery; isNew: boolean }> {
    try {
      const opened = await orLate(openWorkspace(), OPEN_PATIENCE_MILLISECONDS);
      if (opened !== 'late') {
        this.workspace = opened.workspace;
        useStorage.setState({ workspace: opened.workspace.number });
        return { recovery: opened.recovery, isNew: opened.workspace.isNew };
      }
      useStorage.setState({ problem: NO_ANSWER });
    } catch (error) {
      useStorage.setState({ problem: causeOf(error) });
    }
    return { recovery: { changes: [] }, isNew: true };
  }

  get isBehind(): boolean {
    return this.wanted !== undefined && this.wanted !== this.workspace?.stored;
  }

  /** Resolves once it is stored, or cannot be. */
  async keep(latest: Recovery): Promise<void> {
    this.wanted = latest;
    this.writing = this.writing.then(() => this.write());
    if (useStorage.getState().problem !== undefined) return;
    if ((await orLate(this.writing, WRITE_PATIENCE_MILLISECONDS)) === 'late')
      useStorage.setState({ problem: NO_ANSWER });
  }

  retry(): Promise<void> {
    return (this.writing = this.writing.then(() => this.write()));
  }

  private async write(): Promise<void> {
    const { workspace, wanted } = this;
    if (!workspace || !wanted || !this.isBehind) return;
    const hadProblem = () => useStorage.getState().problem !== undefined;
    try {
      if (hadProblem()) await workspace.reconnect();
      await workspace.write(wanted);
      if (hadProblem()) useStorage.setState({ problem: undefined });
    } catch (error) {
      useStorage.setState({ problem: causeOf(error) });
    }
  }
}

export const autosave = new Autosave();
