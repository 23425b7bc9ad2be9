import type { Answer } from '../../engine/prompt.ts';
import type { Commands } from '../../workspace/all-commands.ts';
import type { RunOptions } from '../../workspace/session.ts';

// The browser stores these, and every later release must read them: see docs/internals/storage.md before changing one.

/** A command that changed the session, with the answers that its questions got. */
export interface Change {
  readonly commands: Commands;
  readonly options: RunOptions;
  readonly answers: readonly Answer[];
}

export interface StoredDocument {
  /** Its serial. */
  readonly id: number;
  readonly name: string;
  readonly file?: string;
  readonly modified: boolean;
  /** It has no tab. */
  readonly background?: boolean;
  /** The ids of the documents that its links lead to. */
  readonly sources?: readonly number[];
}

/** A session without the bytes of its documents and files. */
export interface Outline {
  readonly documents: readonly StoredDocument[];
  readonly active?: number;
  readonly lastDocumentId: number;
  readonly files: readonly string[];
  /** The fields of `options.set`. */
  readonly options: unknown;
  /** The fields of `format.create`, for each. */
  readonly valueFormats: readonly unknown[];
}

/** A session at one moment. On its way to the page it holds only the bytes that changed since the one before. */
export interface Checkpoint {
  readonly outline: Outline;
  /** By id, as `.knurl` files. */
  readonly documents: ReadonlyMap<number, Uint8Array>;
  readonly files: ReadonlyMap<string, Uint8Array>;
}

/** All it takes to bring a session back: a checkpoint, unless it starts from nothing, and the changes since. */
export interface Recovery {
  readonly checkpoint?: Checkpoint;
  readonly changes: readonly Change[];
}

/** What the worker hands over to be kept. A checkpoint already holds the change that comes with it. */
export interface Progress {
  readonly change?: Change;
  /** How long the change took, and so would take again. */
  readonly milliseconds: number;
  readonly checkpoint?: Checkpoint;
}
