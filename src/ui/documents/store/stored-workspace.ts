import { KnurlError } from '../../../errors/knurl-error.ts';
import type { Recovery } from '../../../worker/storage/records.ts';
import { openDatabase, rangeOf, RECORD_FORMAT as format } from './database.ts';
import type { Database, HandleRecord, WorkspaceRecord } from './database.ts';

const CONTENTS = ['workspaces', 'documents', 'files', 'changes'] as const;

function requireReadable<T extends { format: number }>(record: T | undefined): T {
  if (record?.format === format) return record;
  throw new KnurlError(
    'bad-file',
    record && record.format > format ? 'It comes from a newer Knurl.' : 'It is damaged.',
  );
}

/** Calls `put` for what is new or different in `after`, and `remove` for what is gone from it. */
function applyDifference<Key>(
  before: ReadonlyMap<Key, Uint8Array> | undefined,
  after: ReadonlyMap<Key, Uint8Array> | undefined,
  { put, remove }: { put: (key: Key, data: Uint8Array) => Promise<unknown>; remove: (key: Key) => Promise<unknown> },
): Promise<unknown>[] {
  const changed = [...(after ?? [])].filter(([key, data]) => before?.get(key) !== data);
  const gone = [...(before?.keys() ?? [])].filter((key) => !after?.has(key));
  return [...changed.map(([key, data]) => put(key, data)), ...gone.map(remove)];
}

/** One workspace in the browser's database. It writes only what differs from what it last read or wrote. */
export class StoredWorkspace {
  stored: Recovery = { changes: [] };
  isNew = true;
  private writes = 0;

  constructor(
    private database: Database,
    readonly number: number,
  ) {}

  /** Refuses what it cannot read, and leaves that as it is. */
  async read(): Promise<void> {
    const { number } = this;
    const transaction = this.database.transaction(CONTENTS);
    const record = await transaction.objectStore('workspaces').get(number);
    if (!record) return;
    const { outline, writes } = requireReadable(record);
    const bytesOf = async <Key>(key: Key, found: Promise<{ format: number; data: Uint8Array } | undefined>) =>
      [key, requireReadable(await found).data] as const;
    const [documents, files, changes] = await Promise.all([
      Promise.all(
        outline?.documents.map(({ id }) => bytesOf(id, transaction.objectStore('documents').get([number, id]))) ?? [],
      ),
      Promise.all(
        outline?.files.map((name) => bytesOf(name, transaction.objectStore('files').get([number, name]))) ?? [],
      ),
      transaction.objectStore('changes').getAll(rangeOf(number)),
    ]);
    this.stored = {
      checkpoint: outline && { outline, documents: new Map(documents), files: new Map(files) },
      changes: changes.map(requireReadable),
    };
    [this.writes, this.isNew] = [writes, false];
  }

  /** All or nothing, and one at a time. Refuses with `in-use` if another tab has written meanwhile. */
  async write(next: Recovery): Promise<void> {
    const { number, stored } = this;
    const transaction = this.database.transaction(CONTENTS, 'readwrite');
    // When a request fails, the transaction's own error is the one that names the cause.
    const failure = transaction.done.then(
      () => undefined,
      (error: unknown) => transaction.error ?? error,
    );
    try {
      const workspaces = transaction.objectStore('workspaces');
      if (((await workspaces.get(number))?.writes ?? 0) !== this.writes) {
        throw new KnurlError('in-use', 'Another tab has changed this workspace, or the browser’s data was cleared.');
      }
      const [documents, files] = [transaction.objectStore('documents'), transaction.objectStore('files')];
      const changes = transaction.objectStore('changes');
      const continues = next.checkpoint === stored.checkpoint;
      const first = continues ? stored.changes.length : 0;
      const record: WorkspaceRecord = {
        format,
        number,
        writes: this.writes + 1,
        written: Date.now(),
        outline: next.checkpoint?.outline,
      };
      // A put can also throw. As a rejection, that leaves none of the other requests unheard.
      await Promise.all([
        continues ? undefined : changes.delete(rangeOf(number)),
        ...next.changes.slice(first).map(async (change, i) => changes.put({ ...change, format }, [number, first + i])),
        ...applyDifference(stored.checkpoint?.documents, next.checkpoint?.documents, {
          put: async (id, data) => documents.put({ format, data }, [number, id]),
          remove: (id) => documents.delete([number, id]),
        }),
        ...applyDifference(stored.checkpoint?.files, next.checkpoint?.files, {
          put: async (name, data) => files.put({ format, data }, [number, name]),
          remove: (name) => files.delete([number, name]),
        }),
        (async () => workspaces.put(record, number))(),
        transaction.done,
      ]);
    } catch (error) {
      if (transaction.error) throw await failure;
      // A request that throws leaves the others to commit.
      await Promise.resolve()
        .then(() => transaction.abort())
        .catch(() => undefined);
      throw error;
    }
    this.stored = next;
    this.writes++;
  }

  /** After a failure. If the browser's data was cleared, the next write stores everything again. */
  async reconnect(): Promise<void> {
    this.database.close();
    this.database = await openDatabase();
    if (!(await this.database.get('workspaces', this.number))) [this.stored, this.writes] = [{ changes: [] }, 0];
  }

  async handleOf(document: number): Promise<HandleRecord | undefined> {
    const record = await this.database.get('handles', [this.number, document]);
    return record?.format === format ? record : undefined;
  }

  async keepHandle(document: number, record: Omit<HandleRecord, 'format'>): Promise<void> {
    await this.database.put('handles', { ...record, format }, [this.number, document]);
  }

  async dropHandlesExcept(documents: readonly number[]): Promise<void> {
    const keys = await this.database.getAllKeys('handles', rangeOf(this.number));
    await Promise.all(
      keys.filter(([, id]) => !documents.includes(id)).map((key) => this.database.delete('handles', key)),
    );
  }
}
