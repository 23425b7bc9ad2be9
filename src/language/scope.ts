import type { Entity } from '../units/value.ts';
import type { Dictionary } from './dictionary.ts';
import type { DictionaryFunction } from './entry.ts';

/** All that the language sees of a document. */
export interface Scope {
  readonly dictionary: Dictionary;
  /** Without a parent, a name that may start a path. */
  child(parent: Entity | undefined, name: string): Entity | undefined;
  /** Without a parent, all that may start a path. Intrinsics, such as a relation's Activity, are made on demand. */
  children(parent: Entity | undefined, intrinsics?: boolean): readonly Entity[];
  facts(entity: Entity): EntityFacts;
  /** The existing path that a misspelt one most likely means. */
  suggestPath(path: string): string | undefined;
  /** A function that the document defines. Its name ignores case. */
  userFunction(name: string): UserFunction | undefined;
  userFunctionNames(): Iterable<string>;
}

/** What the editor tells of a node, as text for reading. */
export interface EntityFacts {
  readonly value?: string;
  /** The path of the relation that drives it. */
  readonly driver?: string;
  readonly comment?: string;
  /** The texts that a String parameter is limited to. */
  readonly choices?: readonly string[];
}

export interface UserFunction {
  readonly entity: Entity;
  readonly definition: DictionaryFunction;
}
