import type { Commands, Outcome } from './all-commands.ts';
import { laterParts } from './later-parts-loader.ts';
import { Session } from './session.ts';
import type { RunOptions, WorkspaceOptions } from './session.ts';

export { defineFunction } from '../dictionary/package.ts';
export type { Package, PackageFunction } from '../dictionary/package.ts';
export type { Firing } from '../engine/firing.ts';
export type { Progress } from '../engine/long-work.ts';
export type { Answer, Prompt } from '../engine/prompt.ts';
export type { Message } from '../engine/transaction.ts';
export { KnurlError } from '../errors/knurl-error.ts';
export type { ErrorCode } from '../errors/knurl-error.ts';
export type { Command, CommandOf, Commands, Op, Outcome, ResultOf } from './all-commands.ts';
export type { RunOptions, WorkspaceOptions } from './session.ts';
export type { Ask } from './waits.ts';

export interface Workspace {
  /** Runs a command, or a batch as one transaction. A refusal rejects with a `KnurlError` and changes nothing. */
  readonly run: <const C extends Commands>(commands: C, options?: RunOptions) => Promise<Outcome<C>>;
}

export async function createWorkspace(options?: WorkspaceOptions): Promise<Workspace> {
  await laterParts.load();
  const session = new Session(options);
  return { run: (commands, runOptions) => session.run(commands, runOptions) };
}
