import { KnurlError } from '../../errors/knurl-error.ts';
import type { Entity, Value } from '../../units/value.ts';
import type { Span } from '../diagnostic.ts';
import type { Dictionary } from '../dictionary.ts';

/** A parameter's value is `numbers[slot]` or `others[slot]`. */
export interface SlotStore {
  readonly numbers: Float64Array;
  readonly others: readonly Value[];
}

export interface SlottedEntity extends Entity {
  readonly slot: number;
}

/** What a running script can do to the world. */
export interface Runtime {
  readonly dictionary: Dictionary;
  readonly store: SlotStore;
  /** The boxed value of a parameter that the script reached without naming it. */
  read(parameter: Entity): Value;
  /** The value is already of the parameter's type. */
  write(parameter: Entity, value: Value): void;
  /** The items of a list parameter, to be changed in place. */
  editList(parameter: Entity): Value[];
  /** Called after a call or an assignment that may have changed a list or the tree. */
  changed(): void;
  /** Refuses if this script may not change the document. */
  requireWriting(): void;
  /** Called on each pass of a loop; throws once the script has run too long. */
  tick(): void;
  /** Counts characters and items that the script keeps, and throws past the limit. */
  spend(amount: number): void;
}

export interface Frame {
  readonly runtime: Runtime;
  readonly store: SlotStore;
  readonly entities: readonly Entity[];
  readonly variables: Value[];
}

export type Code<T = Value> = (frame: Frame) => T;

/** A failure that knows its place in the script, but not yet the line and column. */
export class ScriptFailure extends KnurlError {
  constructor(
    error: KnurlError,
    readonly offset: number,
  ) {
    super(error.code, error.message, { reason: error.reason });
  }
}

export function failAt(span: Span, message: string): never {
  throw new ScriptFailure(new KnurlError('runtime', message), span.start);
}

/** Gives the refusals of `code` a place, unless they have one. */
export function located<T>(span: Span, code: Code<T>): Code<T> {
  return (frame) => {
    try {
      return code(frame);
    } catch (error) {
      throw error instanceof KnurlError && !(error instanceof ScriptFailure)
        ? new ScriptFailure(error, span.start)
        : error;
    }
  };
}
