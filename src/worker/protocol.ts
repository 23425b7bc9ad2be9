import type { Progress as SearchProgress } from '../engine/long-work.ts';
import type { Answer, Prompt } from '../engine/prompt.ts';
import type { ErrorData } from '../errors/knurl-error.ts';
import type { Commands, Outcome } from '../workspace/all-commands.ts';
import type { RunOptions } from '../workspace/session.ts';
import type { Take } from './recording/recording.ts';
import type { Progress, Recovery } from './storage/records.ts';
import type { Push } from './subscriptions.ts';
import type { ViewName } from './views/registry.ts';

export type { Commands, Outcome, RunOptions };

/** Functions and signals can be neither sent nor stored. A `job` number stands for them. */
export type PlainOptions = Pick<RunOptions, 'gesture'>;

/** A refusal travels as data, since a thrown error would lose its code and place on the way. */
export type Reply = { readonly outcome: Outcome; readonly take?: Take } | { readonly refusal: ErrorData };

export interface RestoreOptions {
  /** The recovery is not the stored one, which a full checkpoint must therefore replace. */
  readonly replacesStored?: boolean;
  /** No view builds a solid until the next change, or `resumeBuilding`. */
  readonly pausesBuilding?: boolean;
}

export type Building = 'idle' | 'busy' | 'paused';

/** What the page may call in the worker. */
export interface EngineApi {
  run(commands: Commands, options: PlainOptions, job?: number): Promise<Reply>;
  /** Has the optimisation or sweep of a job end with what it has found. */
  finishEarly(job: number): void;
  /** Brings a new worker to where another was, and gives what it could not. Views answer only afterwards. */
  restore(recovery: Recovery, options?: RestoreOptions): Promise<string[]>;
  /** Starts or ends a recording, and gives its first or last lines. In between, each reply brings its own. */
  record(on: boolean): Promise<Take>;
  resumeBuilding(): void;
  query(name: ViewName, args: unknown): Promise<unknown>;
  subscribe(id: number, name: ViewName, args: unknown): void;
  unsubscribe(id: number): void;
  /** Fetches the code that the first screen does without. Subscriptions that need it are silent until then. */
  loadTheRest(): Promise<void>;
  loadKernel(): Promise<void>;
}

/** What the worker may call in the page. */
export interface PageApi {
  readonly ask: (question: string, prompt?: Prompt) => Promise<Answer>;
  /** Resolves once it is stored, or cannot be. */
  readonly keep: (progress: Progress) => Promise<void>;
  readonly reportProgress: (job: number, progress: SearchProgress) => void;
  readonly reportBuilding: (building: Building) => void;
  /** The worker holds the lock of this name for as long as it lives. */
  readonly reportAlive: (lock: string) => void;
  readonly push: (answers: readonly Push[]) => void;
  readonly reportFault: (message: string) => void;
}
