import { openDB } from 'idb';
import type { DBSchema, IDBPDatabase } from 'idb';
import type { Change, Outline } from '../../../worker/storage/records.ts';

// Every later release must read all this: see docs/internals/storage.md before changing it.
const DATABASE = 'knurl';
const DATABASE_VERSION = 1;
export const RECORD_FORMAT = 1;

interface Versioned {
  readonly format: number;
}

export interface WorkspaceRecord extends Versioned {
  readonly number: number;
  /** Grows with every write, so a tab that finds another count than it left has not been the only one. */
  readonly writes: number;
  /** In milliseconds since 1970. */
  readonly written: number;
  /** Absent while all there is are changes. */
  readonly outline?: Outline;
}

export interface HandleRecord extends Versioned {
  readonly handle: FileSystemFileHandle;
  /** Of the file on disk, when Knurl last read or wrote it. */
  readonly lastModified: number;
}

interface Schema extends DBSchema {
  workspaces: { key: number; value: WorkspaceRecord };
  documents: { key: [workspace: number, id: number]; value: Versioned & { data: Uint8Array } };
  files: { key: [workspace: number, name: string]; value: Versioned & { data: Uint8Array } };
  changes: { key: [workspace: number, position: number]; value: Versioned & Change };
  handles: { key: [workspace: number, document: number]; value: HandleRecord };
}

export type Database = IDBPDatabase<Schema>;

export const STORES = ['workspaces', 'documents', 'files', 'changes', 'handles'] as const;

/** An array sorts after every number and string. */
export const rangeOf = (workspace: number) => IDBKeyRange.bound([workspace], [workspace, []]);

export async function openDatabase(): Promise<Database> {
  const database = await openDB<Schema>(DATABASE, DATABASE_VERSION, {
    upgrade(created) {
      for (const store of STORES) created.createObjectStore(store);
    },
    // A newer release in another tab wants to upgrade it. The next write here fails, and says so.
    blocking: () => database.close(),
  });
  return database;
}
