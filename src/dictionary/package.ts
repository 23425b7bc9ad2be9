import { KnurlError } from '../errors/knurl-error.ts';
import { enforceLimit } from '../errors/limits.ts';
import { valueTypeNamed } from '../knowledge/parameter/values.ts';
import { plainValue } from '../knowledge/script/evaluation.ts';
import type { PlainValue } from '../knowledge/script/evaluation.ts';
import { requireVariableNames } from '../knowledge/script/formal-inputs.ts';
import { withValues } from '../language/run/values.ts';
import type { MagnitudeName } from '../units/magnitude.ts';
import { INTEGER } from '../units/number-type.ts';
import { truncate } from '../units/tolerance.ts';
import type { Value } from '../units/value.ts';
import type { KnurlFamily, KnurlFunction } from './family.ts';

type TypeName = MagnitudeName | 'Real' | 'Integer' | 'String' | 'Boolean' | 'List';
/** A number is SI. */
type ValueOf<T> = T extends 'String'
  ? string
  : T extends 'Boolean'
    ? boolean
    : T extends 'List'
      ? PlainValue[]
      : number;

export interface PackageFunction<
  Inputs extends Record<string, TypeName> = Record<string, TypeName>,
  Result extends TypeName = TypeName,
> {
  readonly name: string;
  /** Names and types, in the order that scripts give them. */
  readonly inputs: Inputs;
  readonly returns: Result;
  readonly help: string;
  /** It must give the same result for the same inputs. What it throws puts the calling relation in error. */
  run(inputs: { readonly [Name in keyof Inputs]: ValueOf<Inputs[Name]> }): ValueOf<Result>;
}

/** Functions written in JavaScript that scripts can call, as CATIA's X-EKL packages are. */
export interface Package {
  readonly name: string;
  readonly functions: readonly PackageFunction[];
}

/** Only gives `run` its types. */
export function defineFunction<const Inputs extends Record<string, TypeName>, Result extends TypeName>(
  definition: PackageFunction<Inputs, Result>,
): PackageFunction {
  return definition;
}

/** A copy that holds nothing but values, or undefined. Scripts must never get hold of a JavaScript object. */
function asValue(result: unknown, depth = 0): Value | undefined {
  enforceLimit('nesting', depth);
  if (typeof result === 'string' || typeof result === 'boolean' || Number.isFinite(result)) return result as Value;
  if (!Array.isArray(result)) return undefined;
  enforceLimit('listItems', result.length);
  const items = Array.from(result, (item) => asValue(item, depth + 1));
  return items.includes(undefined) ? undefined : (items as Value[]);
}

function entryOf(definition: PackageFunction): Omit<KnurlFunction, 'example'> {
  const { name, inputs, help } = definition;
  const names = Object.keys(inputs);
  requireVariableNames([name]);
  requireVariableNames(names);
  const returns = valueTypeNamed(definition.returns);
  const formals = names.map((input) => `${input}: ${valueTypeNamed(inputs[input]!).name}`);
  return {
    signature: `${name}(${formals.join(', ')}): ${returns.name}`,
    help,
    outside: true,
    run(run, ...values: Value[]) {
      const given = Object.fromEntries(names.map((input, i) => [input, plainValue(withValues(run, values[i]!))]));
      let result: unknown;
      try {
        result = definition.run(given as never);
      } catch (error) {
        throw new KnurlError('runtime', `${name} failed: ${error instanceof Error ? error.message : String(error)}`);
      }
      const value = asValue(result);
      if (value === undefined || (Array.isArray(value) ? 'list' : typeof value) !== returns.kind) {
        throw new KnurlError('runtime', `${name} did not give a value of type ${returns.name}.`);
      }
      return returns === INTEGER ? truncate(value as number) : value;
    },
  };
}

export function packageFamily({ name, functions }: Package): KnurlFamily {
  return { name, functions: functions.map(entryOf) as KnurlFunction[] };
}
