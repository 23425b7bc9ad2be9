import type { Span } from '../diagnostic.ts';
import type { DictionaryFunction } from '../entry.ts';
import { argumentAt, likelyOverload, overloadsOf } from './call-site.ts';
import { survey } from './draft.ts';
import type { Draft } from './draft.ts';
import { stringAt } from './in-string.ts';

export interface Overload {
  readonly signature: string;
  readonly help: string;
  /** Spans of `signature`. */
  readonly parameters: readonly Span[];
  /** The parameter that the caret is at. Beyond the last when there are too many arguments. */
  readonly current: number;
}

export interface SignatureHelp {
  readonly overloads: readonly Overload[];
  readonly likely: number;
}

function overloadOf({ entry: { signature, help }, parameters, variadic }: DictionaryFunction, position: number) {
  const listStart = signature.indexOf('(') + 1;
  const spans = [...signature.slice(listStart, signature.lastIndexOf(')')).matchAll(/[^, ][^,]*/g)].map(
    ({ index, 0: text }) => ({ start: listStart + index, end: listStart + index + text.length }),
  );
  const current = variadic ? Math.min(position, parameters.length - 1) : position;
  return { signature, help, parameters: spans.slice(0, parameters.length), current };
}

export function signatureHelp(draft: Draft, offset: number): SignatureHelp | undefined {
  const found = survey(draft);
  const string = stringAt(found, offset);
  const inner = string?.script && signatureHelp(string.script, string.offset);
  if (inner) return inner;
  const argument = argumentAt(found, offset);
  const overloads = argument ? overloadsOf(found, argument.call) : [];
  const likely = argument && likelyOverload(found, argument, overloads);
  return (
    likely && {
      overloads: overloads.map((callee) => overloadOf(callee, argument.position)),
      likely: overloads.indexOf(likely),
    }
  );
}
