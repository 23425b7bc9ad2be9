/** Lets the type checker compare the public types with the record of a release. Nothing here runs. */

interface Kinds {
  string: string;
  number: number;
  boolean: boolean;
  bytes: Uint8Array;
  array: readonly unknown[];
  function: (...values: never) => unknown;
}

type NamedKind<T> = { [Kind in keyof Kinds]: T extends Kinds[Kind] ? Kind : never }[keyof Kinds];
type KindOf<T> = T extends null | undefined ? never : [NamedKind<T>] extends [never] ? 'object' : NamedKind<T>;

/** A field that is always there also serves a program that expects it only at times. */
type Marks<Field> = undefined extends Field ? '?' : null extends Field ? '?' : '' | '?';

type Member<Field, Path extends string, Depth extends 0[]> =
  `${Path}${Marks<Field>}:${KindOf<Field>}` | Fields<Field, Path, Depth>;

/** Each field, such as `.rows[].failed:array`. The depth is bounded because lists of values nest without end. */
export type Fields<T, Path extends string = '', Depth extends 0[] = []> = Depth['length'] extends 8
  ? never
  : T extends readonly (infer Item)[]
    ? Fields<Item, `${Path}[]`, [...Depth, 0]>
    : T extends Kinds[keyof Kinds] | AbortSignal | null | undefined | void
      ? never
      : { [Key in keyof T & string]: Member<T[Key], `${Path}.${Key}`, [...Depth, 0]> }[keyof T & string];

type Words<Text, Found = never> = Text extends `${infer First} ${infer Rest}`
  ? Words<Rest, Found | First>
  : Found | Text;

/** The fields that `Released` lists under each name, and that `Current` no longer has. */
export type Lost<Released, Current> = {
  [Name in keyof Released & string]: `${Name} has lost ${Exclude<
    Words<Released[Name]> & string,
    Name extends keyof Current ? Fields<Current[Name]> : never
  >}`;
}[keyof Released & string];

export type Nothing<T extends never> = T;
