import type { ErrorData } from '../errors/knurl-error.ts';
import type { Commands, Outcome } from '../workspace/all-commands.ts';
import type { RunOptions } from '../workspace/session.ts';
import type { Push } from './subscriptions.ts';
import type { ViewName } from './views/registry.ts';

export type { Commands, Outcome, RunOptions };

/** A refusal travels as data, since a thrown error would lose its code and place on the way. */
export type Reply = { readonly outcome: Outcome; readonly change?: Change } | { readonly refusal: ErrorData };

/** A command that changed the session, with the answers that its questions got. */
export interface Change {
  readonly commands: Commands;
  readonly options: RunOptions;
  readonly answers: readonly boolean[];
}

/** What the page may call in the worker. */
export interface EngineApi {
  run(commands: Commands, options: RunOptions): Promise<Reply>;
  /** Brings a new worker to where another was, undo history included. Views answer only afterwards. */
  restore(changes: readonly Change[]): Promise<void>;
  query(name: ViewName, args: unknown): Promise<unknown>;
  subscribe(id: number, name: ViewName, args: unknown): void;
  unsubscribe(id: number): void;
  loadKernel(): Promise<void>;
}

/** What the worker may call in the page. */
export interface PageApi {
  readonly ask: (question: string) => Promise<boolean>;
  readonly push: (answers: readonly Push[]) => void;
  readonly reportFault: (message: string) => void;
}
