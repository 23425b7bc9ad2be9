import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { Analysis } from '../../language/analyse.ts';
import type { Checked, CheckedOf, CheckedStatement } from '../../language/check/checked.ts';
import { positionAt } from '../../language/diagnostic.ts';
import type { Span } from '../../language/diagnostic.ts';
import { COMPARISONS } from '../../language/run/arithmetic.ts';
import { ScriptFailure } from '../../language/run/runtime.ts';
import type { Document } from '../../model/document.ts';
import type { Parameter } from '../../model/parameter.ts';
import type { Residual, System } from '../../numeric/equations/system.ts';
import type { Vector } from '../../numeric/vectors.ts';
import { REAL } from '../../units/number-type.ts';
import type { NumberType } from '../../units/number-type.ts';
import { ScriptRun } from '../script/script-run.ts';
import { usualSize } from '../parameter/size.ts';
import { arithmeticTerm, TermCompiler } from './term.ts';
import type { Term } from './term.ts';

export interface Equation {
  readonly text: string;
  readonly line?: number;
  readonly column?: number;
  readonly type: NumberType;
  /** The left side less the right, or for `<` and `<=` the other way round. */
  readonly residual: Term;
  /** Of an inequality, as of the last evaluation. */
  readonly holds?: () => boolean;
}

function refuse({ context: { source } }: Analysis, span: Span, message: string): never {
  throw new KnurlError('syntax', message, positionAt(source, span.start));
}

/** The comparisons of a script of conditions. Refuses anything else. */
export function comparisonsOf(analysis: Analysis): CheckedOf<'comparison'>[] {
  const other = analysis.syntax.find(({ kind }) => kind !== 'expression');
  if (other) refuse(analysis, other, 'A set of equations holds only equations and inequalities, such as a + b == c.');
  const conditionsIn = (statement: CheckedStatement): Checked[] => {
    if (statement.kind === 'block') return statement.statements.flatMap(conditionsIn);
    if (statement.kind === 'evaluate') return [statement.value];
    return statement.kind === 'if' ? [statement.branches[0]!.condition] : [];
  };
  const split = (condition: Checked): CheckedOf<'comparison'>[] => {
    if (condition.kind === 'logic' && condition.operator === 'and')
      return [condition.left, condition.right].flatMap(split);
    const isNumeric = (side: Checked) => {
      const { kind } = (side.kind === 'conversion' ? side.operand : side).type;
      return kind === 'number' || kind === 'any';
    };
    if (
      condition.kind === 'comparison' &&
      condition.operator !== '<>' &&
      [condition.left, condition.right].every(isNumeric)
    )
      return [condition];
    return refuse(analysis, condition, 'This is not an equation: compare two numbers with ==, <, <=, > or >=.');
  };
  return conditionsIn(analysis.body!).flatMap(split);
}

function boundsOf(parameter: Parameter, position: number): Equation[] {
  return (['min', 'max'] as const).flatMap((key) => {
    const bound = parameter.settings[key];
    if (bound === undefined) return [];
    const [sign, operator] = key === 'min' ? [1, '>=' as const] : [-1, '<=' as const];
    const residual: Term = {
      unknowns: [position],
      value: NaN,
      size: Math.abs(bound),
      evaluate: () => (residual.value = sign * ((parameter.value as number) - bound)),
      differentiate: (_, weight, gradient) => void (gradient[position]! += sign * weight),
    };
    const text = `${parameter.path} ${operator} ${parameter.exactText(bound)}, its range`;
    return [
      {
        text,
        type: parameter.valueType as NumberType,
        residual,
        holds: () => COMPARISONS[operator](parameter.value as number, bound),
      },
    ];
  });
}

/** A set of equations, ready for the solver. Trial values go straight into the unknowns: call `restore` afterwards. */
export class EquationSystem implements Omit<System, 'outOfTime'> {
  readonly equalities: readonly Equation[];
  readonly bounds: readonly Equation[];
  readonly start: Vector;
  readonly sizes: Vector;

  constructor(
    private readonly transaction: Transaction,
    private readonly document: Document,
    private readonly analysis: Analysis,
    readonly unknowns: readonly Parameter[],
  ) {
    const { entities, source } = analysis.context;
    const positions = new Map(unknowns.map((unknown, j) => [unknown as unknown, j]));
    const terms = new TermCompiler(unknowns, (entity) => positions.get(entities[entity]));
    const all = comparisonsOf(analysis).map(({ operator, left, right, start, end }): Equation => {
      const [a, b] = [terms.compile(left), terms.compile(right)];
      const type = [left.type, right.type].find((own) => own.kind === 'number' && own.dimension !== REAL.dimension) as
        NumberType | undefined;
      return {
        text: source.slice(start, end).replace(/\s+/g, ' '),
        ...positionAt(source, start),
        type: type ?? REAL,
        residual: operator.startsWith('<') ? arithmeticTerm('-', b, a) : arithmeticTerm('-', a, b),
        holds:
          operator === '=='
            ? undefined
            : () => !Number.isNaN(a.value + b.value) && COMPARISONS[operator](a.value, b.value),
      };
    });
    this.equalities = all.filter(({ holds }) => !holds);
    this.bounds = [...all.filter(({ holds }) => holds), ...unknowns.flatMap(boundsOf)];
    this.start = unknowns.map(({ value }) => value as number);
    this.sizes = unknowns.map((unknown) => usualSize(unknown));
  }

  readonly equations = (x: Vector): Residual[] => this.residuals(this.equalities, x);

  readonly inequalities = (x: Vector) =>
    this.residuals(this.bounds, x).map((residual, i) => ({ ...residual, holds: this.bounds[i]!.holds!() }));

  restore(): void {
    this.store(this.start);
  }

  private store(x: Vector): void {
    this.unknowns.forEach((unknown, j) => unknown.storeValue(x[j]!));
  }

  private residuals(equations: readonly Equation[], x: Vector): Residual[] {
    const { entities, source } = this.analysis.context;
    // A run of its own, since the limit on one run's time is not meant for a whole search.
    const runtime = new ScriptRun(this.transaction, this.document);
    const frame = { runtime, store: runtime.store, entities, variables: [] };
    this.store(x);
    try {
      return equations.map(({ residual }) => {
        const gradient = new Array<number>(x.length).fill(0);
        const value = residual.evaluate(frame);
        if (Number.isFinite(value)) residual.differentiate(frame, 1, gradient);
        return gradient.every(Number.isFinite)
          ? { value, terms: residual.size, gradient }
          : { value: NaN, terms: NaN, gradient: gradient.fill(0) };
      });
    } catch (error) {
      if (!(error instanceof ScriptFailure)) throw error;
      throw new KnurlError(error.code, error.message, { reason: error.reason, ...positionAt(source, error.offset) });
    }
  }
}
