import { z } from 'zod';
import type { Transaction } from './transaction.ts';

// Otherwise zod compiles its schemas with `new Function`, which a content security policy forbids.
z.config({ jitless: true });

export interface CommandTraits<Fields> {
  /** What Undo calls it. Without one it is named after its `op`. */
  readonly label?: (fields: Fields) => string;
  /** In a batch, it need not wait for the update of the commands before it. */
  readonly joinsUpdate?: boolean;
  /** It brings back a state of the design, so no reaction answers what it changes. */
  readonly quiet?: boolean;
  /** It cannot be part of a batch. */
  readonly alone?: boolean;
}

export interface CommandDefinition<
  Op extends string = string,
  Schema extends z.ZodType = z.ZodType,
  Result = unknown,
  Context = never,
> extends CommandTraits<never> {
  readonly op: Op;
  readonly schema: Schema;
  run(fields: never, transaction: Transaction, context: Context): Result;
}

/** `context` is the session, which only the workspace's own commands can name. */
export function defineCommand<Op extends string, Shape extends z.ZodRawShape, Result, Context = unknown>(
  op: Op,
  shape: Shape,
  run: (fields: z.output<z.ZodObject<Shape>>, transaction: Transaction, context: Context) => Result,
  traits: CommandTraits<z.output<z.ZodObject<Shape>>> = {},
): CommandDefinition<Op, z.ZodObject<Shape, z.core.$strict>, Result, Context> {
  return { op, schema: z.strictObject(shape), run, ...traits };
}

export const pathField = z.string().min(1, 'must be a path');

/** The last name of a path, for a label. */
export const lastName = (path: string) => path.slice(path.lastIndexOf('\\') + 1);

/** The traits of a command that Undo calls by a verb and the name of its `target`. */
export const labelled = (verb: string) => ({
  label: ({ target }: { target: string }) => `${verb} ${lastName(target)}`,
});
