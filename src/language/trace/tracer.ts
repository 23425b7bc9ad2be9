import { KnurlError } from '../../errors/knurl-error.ts';
import { boxed } from '../../units/value.ts';
import type { Value } from '../../units/value.ts';
import type { Checked, CheckedOf } from '../check/checked.ts';
import { ExpressionCompiler } from '../run/expression-compiler.ts';
import type { Code } from '../run/runtime.ts';
import { valueOf } from '../run/values.ts';
import { isValueType } from '../types.ts';

/** The value that an expression had, and those of the operands that were worked out for it. */
export interface Observation {
  readonly expression: Checked;
  /** Boxed. A parameter stands for its value. */
  readonly value: Value;
  readonly operands: readonly Observation[];
}

export interface TraceListener {
  /** An expression that is part of no other is about to be worked out. */
  starting?(expression: Checked): void;
  observed(observation: Observation): void;
}

/** Compiles a script so that it tells the values of its expressions. Slow: for explaining a result, not for computing it. */
export class Tracer extends ExpressionCompiler {
  private operands: Observation[] | undefined;

  constructor(private readonly listener: TraceListener) {
    super();
  }

  override compile(expression: Checked): Code {
    if (expression.kind === 'output') return super.compile(expression);
    const isAnd = expression.kind === 'logic' && expression.operator === 'and';
    const code = isAnd ? this.bothSides(expression) : super.compile(expression);
    const { type } = expression;
    return (frame) => {
      const outer = this.operands;
      if (!outer) this.listener.starting?.(expression);
      const operands = (this.operands = []);
      let value: Value;
      try {
        value = code(frame);
      } finally {
        this.operands = outer;
      }
      const observation = {
        expression,
        operands,
        value: isValueType(type) ? boxed(value, type) : valueOf(frame.runtime, value),
      };
      if (outer) outer.push(observation);
      else this.listener.observed(observation);
      return value;
    };
  }

  /** A reader wants to know all that is wrong, so the right side is tried even when the left has decided. */
  private bothSides(expression: CheckedOf<'logic'>): Code {
    const [left, right] = [this.compile(expression.left), this.compile(expression.right)];
    return (frame) => {
      if (left(frame)) return right(frame);
      try {
        if (!hasEffects(expression.right)) right(frame);
      } catch (error) {
        if (!(error instanceof KnurlError) || error.code === 'limit') throw error;
      }
      return false;
    };
  }
}

function hasEffects(expression: Checked): boolean {
  if (expression.kind === 'output' || (expression.kind === 'call' && expression.callee.entry.changes)) return true;
  return Object.values(expression)
    .flat()
    .some(
      (part: unknown) => typeof part === 'object' && part !== null && 'start' in part && hasEffects(part as Checked),
    );
}
