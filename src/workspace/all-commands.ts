import type { z } from 'zod';
import type { CommandDefinition } from '../engine/command.ts';
import type { Firing } from '../engine/firing.ts';
import type { Message } from '../engine/transaction.ts';
import { KnurlError } from '../errors/knurl-error.ts';
import { closest, didYouMean, quoted } from '../errors/suggestion.ts';
import { formulaCommands } from '../knowledge/formula/formula.ts';
import { nodeCommands } from '../knowledge/node/commands.ts';
import { parameterCommands } from '../knowledge/parameter/commands.ts';
import { setCommands } from '../knowledge/set/sets.ts';
import { documentCommands } from './commands/documents.ts';
import { fileCommands } from './commands/files.ts';
import { workspaceCommands } from './commands/workspace.ts';
import type { LATER_COMMANDS } from './later-parts.ts';
import { laterParts } from './later-parts-loader.ts';
import { describeFaults } from './schema-faults.ts';

/** Enough to open a part and edit its values. Every other command is listed in `later-parts.ts`. */
const FIRST_COMMANDS = [
  ...fileCommands,
  ...documentCommands,
  ...workspaceCommands,
  ...nodeCommands,
  ...parameterCommands,
  ...setCommands,
  ...formulaCommands,
] as const;

type Definitions = { [D in (typeof FIRST_COMMANDS | typeof LATER_COMMANDS)[number] as D['op']]: D };

export type Op = keyof Definitions;
type FieldsOf<O extends Op> = z.input<Definitions[O]['schema']>;
/** A schema with no fields would otherwise forbid `op` too. */
export type CommandOf<O extends Op> = { op: O } & (string extends keyof FieldsOf<O> ? unknown : FieldsOf<O>);
export type Command = { [O in Op]: CommandOf<O> }[Op];
/** One command, or a batch that is one transaction and one undo step. */
export type Commands = Command | readonly Command[];

/** `ReturnType` gives `any` for a function whose parameters are `never`. */
type Returned<Run> = Run extends (...values: never) => infer Result ? Result : never;

export type ResultOf<C> = C extends { op: infer O extends Op }
  ? Returned<Definitions[O]['run']>
  : { -readonly [I in keyof C]: ResultOf<C[I]> };

export interface Outcome<C extends Commands = Commands> {
  readonly result: ResultOf<C>;
  readonly messages: Message[];
  /** How many relations ran. */
  readonly evaluated: number;
  /** The reactions that fired, in order. Present only if any did. */
  readonly fired?: readonly Firing[];
}

export interface ParsedCommand {
  readonly definition: CommandDefinition;
  readonly fields: never;
}

/** Throws `Pending` until the later parts are loaded. */
export const allCommands = (): CommandDefinition[] => [...FIRST_COMMANDS, ...laterParts.get().LATER_COMMANDS];

const BY_OP = new Map<string, CommandDefinition>(FIRST_COMMANDS.map((definition) => [definition.op, definition]));

function definitionOf(op: string): CommandDefinition {
  if (!BY_OP.has(op)) for (const definition of allCommands()) BY_OP.set(definition.op, definition);
  const definition = BY_OP.get(op);
  if (definition) return definition;
  const hint = didYouMean(closest(op, [...BY_OP.keys()]));
  throw new KnurlError('bad-command', `There is no command ${quoted(op)}.${hint}`);
}

export function parseCommand(command: unknown): ParsedCommand {
  const { op, ...given } = (typeof command === 'object' ? (command ?? {}) : {}) as { op?: unknown };
  if (typeof op !== 'string')
    throw new KnurlError('bad-command', 'A command is an object with an "op", such as { op: "undo" }.');
  const definition = definitionOf(op);
  const { data, error } = definition.schema.safeParse(given);
  if (error) throw new KnurlError('bad-command', `${op}: ${describeFaults(definition.schema, error, given)}`);
  return { definition, fields: data as never };
}
