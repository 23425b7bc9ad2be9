import type { Host } from '../../engine/host.ts';
import type { Rule } from '../../knowledge/rule/rule.ts';
import { forEachCombination } from '../../knowledge/script/for-all.ts';
import { analyse } from '../../language/analyse.ts';
import { positionAt } from '../../language/diagnostic.ts';
import type { Span } from '../../language/diagnostic.ts';
import type { Statement, StatementOf } from '../../language/parse/syntax.ts';
import { annotate, forEachStatement } from '../../language/trace/annotate.ts';
import type { Observation } from '../../language/trace/tracer.ts';
import type { Parameter } from '../../model/parameter.ts';
import { identical } from '../../units/value.ts';
import { watchScript } from '../watch-script.ts';

export interface ExplainedLine {
  readonly line: number;
  /** With the values of its operands. */
  readonly text: string;
  /** Of the condition of an `if`. */
  readonly held?: boolean;
}

export interface RulePath {
  readonly lines: readonly ExplainedLine[];
  readonly note?: string;
}

const contains = (outer: Span, offset: number) => outer.start <= offset && offset < outer.end;

/** The branches that led a rule to its last assignment of a parameter, and that assignment. */
export function rulePath(host: Host, rule: Rule, parameter: Parameter): RulePath {
  const { source } = rule.script;
  const analysis = analyse(source, rule.form(host.dictionary), host.scope(rule.document));
  const latest = new Map<number, Observation>();
  let running = 0;
  let written: { offset: number; seen?: Map<number, Observation> } | undefined;
  // A call that writes is observed only after the write, so the values are kept when the next expression starts.
  const keepValues = () => void (written && (written.seen ??= new Map(latest)));
  const listener = {
    starting({ start }: Span) {
      keepValues();
      running = start;
    },
    observed: (observation: Observation) => void latest.set(observation.expression.start, observation),
    writing: (own: Parameter) => void (own === parameter && (written = { offset: running })),
  };
  const stored = parameter.value;
  const repeats = watchScript(host, rule.document, analysis, listener, (run, perform) => {
    forEachCombination(run, rule.forAll, perform);
    keepValues();
    return identical(parameter.value, stored);
  });

  const seen = written?.seen ?? latest;
  const explain = (span: Span) => ({
    line: positionAt(source, span.start).line,
    text: annotate(analysis, span, [...seen.values()], host.options),
  });
  const conditionsOf = ({ branches }: StatementOf<'if'>): ExplainedLine[] => {
    const taken = branches.findIndex(({ condition }) => seen.get(condition.start)?.value !== false);
    return branches
      .slice(0, taken < 0 ? undefined : taken + 1)
      .filter(({ condition }) => seen.has(condition.start))
      .map(({ condition }) => ({ ...explain(condition), held: seen.get(condition.start)!.value === true }));
  };
  const relevant: Statement[] = [];
  forEachStatement(analysis.syntax, (statement) => {
    if (!written || contains(statement, written.offset)) relevant.push(statement);
  });
  const conditions = relevant.flatMap((statement) => (statement.kind === 'if' ? conditionsOf(statement) : []));
  if (!written) return { lines: conditions, note: 'No branch that ran assigns it, so it keeps an earlier value.' };
  const lines = [...conditions, explain(relevant.at(-1)!)];
  return repeats
    ? { lines }
    : { lines, note: 'The rule reads what it writes, so these are the values of its next run.' };
}
