import type { DisplayOptions } from '../../units/show.ts';
import { isEntity, showValue } from '../../units/value.ts';
import type { Analysis } from '../analyse.ts';
import type { Span } from '../diagnostic.ts';
import type { Statement } from '../parse/syntax.ts';
import type { Observation } from './tracer.ts';

/** Whether the text alone does not show its value. Of arithmetic, the operands tell more than the result. */
function needsValue({ expression, value }: Observation, { context }: Analysis): boolean {
  if (Array.isArray(value) || isEntity(value)) return false;
  if (expression.kind === 'variable') return context.variables[expression.index]!.name !== '';
  if (expression.kind === 'call')
    return !expression.callee.entry.math && value !== null && expression.callee.name !== 'not';
  return expression.kind === 'parameter' || expression.kind === 'attribute' || expression.kind === 'item';
}

/** A piece of a script on one line, with values after its operands: `Length (15mm) > 20mm`. */
export function annotate(
  analysis: Analysis,
  span: Span,
  observations: readonly Observation[],
  display: DisplayOptions,
): string {
  const values = new Map<number, string>();
  const collect = (observation: Observation): void => {
    const { expression, value, operands } = observation;
    if (expression.start < span.start || expression.end > span.end) return;
    if (!needsValue(observation, analysis)) return operands.forEach(collect);
    values.set(expression.end, typeof value === 'string' ? JSON.stringify(value) : showValue(value, display));
  };
  observations.forEach(collect);
  let text = '';
  let copied: number | undefined;
  for (const { start, end } of analysis.tokens) {
    if (start < span.start || end > span.end || start === end) continue;
    // Going by tokens leaves out comments and line breaks.
    text += (copied !== undefined && start > copied ? ' ' : '') + analysis.context.source.slice(start, end);
    if (values.has(end)) text += ` (${values.get(end)!})`;
    copied = end;
  }
  return text;
}

/** Calls `visit` for each statement, with the statements around it, outermost first. */
export function forEachStatement(
  statements: readonly Statement[],
  visit: (statement: Statement, around: readonly Statement[]) => void,
  around: readonly Statement[] = [],
): void {
  for (const statement of statements) {
    visit(statement, around);
    const inner =
      statement.kind === 'block'
        ? statement.statements
        : statement.kind === 'if'
          ? [...statement.branches.map(({ body }) => body), ...(statement.otherwise ? [statement.otherwise] : [])]
          : 'body' in statement
            ? [statement.body]
            : [];
    forEachStatement(inner, visit, [...around, statement]);
  }
}
