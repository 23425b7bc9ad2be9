import type { Entity, Value } from '../units/value.ts';
import type { Runtime } from './run/runtime.ts';
import type { Signature } from './signature.ts';
import type { Type } from './types.ts';

export interface Example {
  /** Statements that run as they stand on the `hollow-cylinder` sample. */
  readonly script: string;
  /** The messages that they give, one a line. */
  readonly prints: string;
  /** Commands, as plain data, that prepare the document first. */
  readonly given?: readonly object[];
}

/** What an `out` argument is at run time. */
export interface Output {
  set(value: Value): void;
}

export type MathFunction = (...numbers: number[]) => number;

/** One function or method, as a dictionary family writes it. */
export interface FunctionEntry<R extends Runtime = Runtime> {
  /** Such as `String.Search(part: String, from?: Integer): Integer`; see `parseSignature`. */
  readonly signature: string;
  readonly help: string;
  readonly example: Example;
  /**
   * How the result's dimension follows from the `Number` arguments. `same`: they all share one, and so does the result.
   * `alike`: they share one, and the result is as declared. A number: the first one's, to that power.
   */
  readonly dimension?: 'same' | 'alike' | number;
  /** `document`: formulas and checks cannot call it. `list`: it changes the list that it is called on. */
  readonly changes?: 'document' | 'list';
  /** It reads what its object arguments compute, such as a feature's solid, and not only their attributes. */
  readonly readsResults?: boolean;
  /** It speaks, asks, or runs code that the document does not hold, so opening a file must not call it. */
  readonly outside?: boolean;
  /** The positions of two arguments: a type's name, and a script about an `x` of that type. */
  readonly embeds?: {
    readonly type: number;
    readonly script: number;
    readonly as: 'condition' | 'value' | 'statements';
  };
  /** For a function of plain numbers, in place of `run`. */
  readonly math?: MathFunction;
  /** The derivative of a `math` function of one number. */
  readonly slope?: (x: number) => number;
  /** Gets the arguments as the signature types them, a method's object first. */
  run?(runtime: R, ...values: never[]): Value | void;
}

/** One attribute of a type. It either is a child of the object, or has `get`. */
export interface AttributeEntry<R extends Runtime = Runtime> {
  /** Such as `Hole.Diameter: Length`. */
  readonly signature: string;
  readonly help: string;
  readonly example: Example;
  /** On a parameter, the attribute has that parameter's type. */
  readonly typedLikeOwner?: boolean;
  child?(object: never): Entity | undefined;
  get?(runtime: R, object: never): Value;
  set?(runtime: R, object: never, value: never): void;
}

export interface TypeEntry {
  readonly name: string;
  readonly help: string;
  readonly parents?: readonly string[];
  readonly create?: () => Entity;
}

export interface Family<R extends Runtime = Runtime> {
  readonly name: string;
  readonly types?: readonly TypeEntry[];
  readonly functions?: readonly FunctionEntry<R>[];
  readonly attributes?: readonly AttributeEntry<R>[];
  /** Functions and methods of CATIA that Knurl lacks, and what they belong to. */
  readonly unsupported?: readonly { readonly names: readonly string[]; readonly area: string }[];
}

export interface DictionaryFunction extends Signature {
  readonly family: string;
  readonly entry: Omit<FunctionEntry, 'example'> & { readonly example?: Example };
}

export interface DictionaryAttribute {
  readonly family: string;
  readonly name: string;
  readonly owner: Type;
  readonly type: Type;
  readonly entry: AttributeEntry;
}
