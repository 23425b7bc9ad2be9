import { KnurlError } from '../errors/knurl-error.ts';
import { limitError } from '../errors/limits.ts';
import type { Entity, Value } from '../units/value.ts';
import type { Analysis } from './analyse.ts';
import { positionAt } from './diagnostic.ts';
import type { Diagnostic } from './diagnostic.ts';
import { ExpressionCompiler } from './run/expression-compiler.ts';
import { Postfix } from './run/postfix.ts';
import { ScriptFailure } from './run/runtime.ts';
import type { Code, Runtime } from './run/runtime.ts';
import { compileStatement } from './run/statement-compiler.ts';
import { kept, startingValue } from './run/values.ts';
import { VOID } from './types.ts';
import type { Type } from './types.ts';

/** Is given the last values of a script's variables. */
export type EndListener = (variables: readonly Value[]) => void;

const NO_VALUES: Value[] = [];

/** Compiled code that knows entities only by their position, so that scripts of one shape can share it. */
export class Program {
  readonly warnings: readonly Diagnostic[];
  readonly resultType: Type;
  /** Positions of the entities whose values or results it reads, and of those it writes. */
  readonly reads: readonly number[];
  readonly writes: readonly number[];
  /** Its result follows from the parameters that it names, and running it shows nowhere else. */
  readonly selfContained: boolean;
  /** The same code, if it is a formula that only does arithmetic. */
  readonly postfix: Postfix | undefined;
  private readonly variableTypes: readonly Type[];
  private readonly body: Code<unknown> | undefined;
  private readonly result: Code | undefined;

  /** The analysis must be free of errors. */
  constructor({ body, result, context, diagnostics }: Analysis, expressions = new ExpressionCompiler()) {
    this.body = body && compileStatement(body, expressions);
    this.result = result && expressions.finite(result);
    this.postfix = context.form.target && result && Postfix.of(result);
    this.resultType = result?.type ?? VOID;
    this.reads = [...new Set([...expressions.reads, ...context.resultsRead])];
    this.writes = [...expressions.writes];
    this.variableTypes = context.variables.map(({ type }) => type);
    this.warnings = diagnostics;
    this.selfContained = context.mentions.every(
      (mention) => mention.kind !== 'function' || !(mention.callee.entry.outside ?? mention.callee.entry.readsResults),
    );
  }

  /** `inputs` are already of their formal types. `source` gives a failure its line and column. */
  run(
    runtime: Runtime,
    entities: readonly Entity[],
    source: string,
    inputs: readonly Value[] = NO_VALUES,
    onEnd?: EndListener,
  ): Value {
    const variables = this.variableTypes.length === 0 ? NO_VALUES : this.startingValues(runtime, inputs);
    const frame = { runtime, store: runtime.store, entities, variables };
    try {
      this.body?.(frame);
      const result = this.result ? this.result(frame) : null;
      onEnd?.(variables);
      return result;
    } catch (error) {
      if (!(error instanceof ScriptFailure)) throw withinStack(error);
      throw new KnurlError(error.code, error.message, { reason: error.reason, ...positionAt(source, error.offset) });
    }
  }

  private startingValues(runtime: Runtime, inputs: readonly Value[]): Value[] {
    return this.variableTypes.map((type, i) => {
      const input = inputs[i];
      return Array.isArray(input) ? kept(runtime, input) : i < inputs.length ? input! : startingValue(type);
    });
  }
}

/** Nesting within the limit can still exhaust the stack, through long chains of functions. Firefox has its own error. */
export function withinStack(error: unknown): unknown {
  const overflow = error instanceof Error && /call stack|too much recursion/i.test(error.message);
  return overflow && !(error instanceof KnurlError) ? limitError('nesting') : error;
}
