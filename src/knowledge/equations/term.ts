import { KnurlError } from '../../errors/knurl-error.ts';
import type { Checked, CheckedOf } from '../../language/check/checked.ts';
import { ARITHMETIC } from '../../language/run/arithmetic.ts';
import { ExpressionCompiler } from '../../language/run/expression-compiler.ts';
import type { Frame } from '../../language/run/runtime.ts';
import { numberIn } from '../../language/run/values.ts';
import type { Parameter } from '../../model/parameter.ts';

/** A numeric expression that can be differentiated by the unknowns, whose trial values are in their parameters. */
export interface Term {
  /** The positions of the unknowns in it. */
  readonly unknowns: readonly number[];
  /** Both as of the last `evaluate`. `size` is that of the largest thing that was added up in it. */
  value: number;
  size: number;
  /** Gives NaN where it has no value. */
  evaluate(frame: Frame): number;
  /** Adds `weight` times its derivatives, at the last `evaluate`, to `gradient`. */
  differentiate(frame: Frame, weight: number, gradient: number[]): void;
}

const STEP = 1e-6;

/** A central difference, or a one-sided one at the edge of a domain. */
export function difference(at: (x: number) => number, x: number, size = Math.abs(x) || 1): number {
  const [low, middle, high] = [at(x - STEP * size), at(x), at(x + STEP * size)];
  // Near 0, so small a step is lost in rounding beside the other terms.
  if (size < 1 && Math.abs(high - low) <= 1e-12 * Math.abs(middle)) return difference(at, x, Math.min(1, 1e3 * size));
  return [(high - low) / 2, high - middle, middle - low, 0].find(Number.isFinite)! / (STEP * size);
}

type Rule = (operands: readonly number[], value: number, position: number) => number;

function operation(
  operands: readonly Term[],
  compute: (...values: number[]) => number,
  slope: Rule | undefined,
  size?: (term: Term) => number,
): Term {
  const term: Term = {
    unknowns: [...new Set(operands.flatMap(({ unknowns }) => unknowns))],
    value: NaN,
    size: NaN,
    evaluate(frame) {
      const value = compute(...operands.map((operand) => operand.evaluate(frame)));
      term.value = Number.isFinite(value) ? value : NaN;
      term.size = size ? size(term) : Math.abs(term.value);
      return term.value;
    },
    differentiate(frame, weight, gradient) {
      const values = operands.map(({ value }) => value);
      operands.forEach((operand, i) => {
        if (operand.unknowns.length === 0) return;
        const exact = slope?.(values, term.value, i) ?? NaN;
        // The root of 0 rises infinitely steeply, which is no use to a solver.
        const rate = Number.isFinite(exact) ? exact : difference((x) => compute(...values.with(i, x)), values[i]!);
        operand.differentiate(frame, weight * rate, gradient);
      });
    },
  };
  return term;
}

const SLOPES: Readonly<Record<keyof typeof ARITHMETIC, Rule>> = {
  '+': () => 1,
  '-': (_, __, i) => (i === 0 ? 1 : -1),
  '*': (values, _, i) => values[1 - i]!,
  '/': ([, b], value, i) => (i === 0 ? 1 : -value) / b!,
  '**': ([a, b], value, i) => (i === 0 ? b! * a! ** (b! - 1) : value * Math.log(a!)),
};

export function arithmeticTerm(operator: keyof typeof ARITHMETIC, a: Term, b: Term): Term {
  const sizes = {
    '+': () => Math.max(a.size, b.size),
    '-': () => Math.max(a.size, b.size),
    '*': () => a.size * b.size,
    '/': () => a.size / Math.abs(b.value),
    '**': undefined,
  };
  return operation([a, b], ARITHMETIC[operator], SLOPES[operator], sizes[operator]);
}

/** Turns checked expressions into terms. `unknownAt` gives the unknown that an entity of the script is, if it is one. */
export class TermCompiler {
  private readonly steps = new Map<number, Term>();

  constructor(
    private readonly unknowns: readonly Parameter[],
    private readonly unknownAt: (entity: number) => number | undefined,
  ) {}

  compile(expression: Checked): Term {
    if (expression.type.kind !== 'number') return this.opaque(expression);
    if (expression.kind === 'arithmetic') {
      return arithmeticTerm(expression.operator, this.compile(expression.left), this.compile(expression.right));
    }
    if (expression.kind === 'call' && expression.callee.entry.math) return this.mathCall(expression);
    if (expression.kind === 'variable') return this.steps.get(expression.index)!;
    if (expression.kind !== 'steps') return this.opaque(expression);
    for (const step of expression.steps) this.steps.set(expression.index, this.compile(step));
    return this.steps.get(expression.index)!;
  }

  private mathCall({ callee: { entry }, values }: CheckedOf<'call'>): Term {
    const { math, slope } = entry;
    return operation(
      values.map((value) => this.compile(value)),
      math!,
      slope && (([x]) => slope(x!)),
    );
  }

  /** A parameter, a constant, or something whose derivatives can only be measured, such as a law. */
  private opaque(expression: Checked): Term {
    const compiler = new ExpressionCompiler();
    const code = compiler.compile(expression);
    const unknowns = [...compiler.reads].flatMap((entity) => this.unknownAt(entity) ?? []);
    const valueIn = (frame: Frame) => {
      try {
        return numberIn(code(frame))?.value ?? NaN;
      } catch (error) {
        // Only what an unknown has a part in can be cured by another trial value.
        if (error instanceof KnurlError && error.code === 'runtime' && !error.reason && unknowns.length > 0) return NaN;
        throw error;
      }
    };
    const measured = (frame: Frame, parameter: Parameter) => {
      const present = parameter.value as number;
      const rate = difference((x) => (parameter.storeValue(x), valueIn(frame)), present);
      parameter.storeValue(present);
      return rate;
    };
    const term: Term = {
      unknowns,
      value: NaN,
      size: NaN,
      evaluate(frame) {
        term.size = Math.abs((term.value = valueIn(frame)));
        return term.value;
      },
      differentiate: (frame, weight, gradient) => {
        for (const j of unknowns)
          gradient[j]! += weight * (expression.kind === 'parameter' ? 1 : measured(frame, this.unknowns[j]!));
      },
    };
    return term;
  }
}
