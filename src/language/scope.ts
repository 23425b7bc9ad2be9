import type { Entity } from '../units/value.ts';
import type { Dictionary } from './dictionary.ts';
import type { DictionaryFunction } from './entry.ts';

/** All that the language sees of a document. */
export interface Scope {
  readonly dictionary: Dictionary;
  /** Without a parent, a name that may start a path. */
  child(parent: Entity | undefined, name: string): Entity | undefined;
  /** The existing path that a misspelt one most likely means. */
  suggestPath(path: string): string | undefined;
  /** A function that the document defines. Its name ignores case. */
  userFunction(name: string): UserFunction | undefined;
  userFunctionNames(): Iterable<string>;
}

export interface UserFunction {
  readonly entity: Entity;
  readonly definition: DictionaryFunction;
}
