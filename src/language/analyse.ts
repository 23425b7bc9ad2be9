import { limitError, limitOf } from '../errors/limits.ts';
import { BOOLEAN } from '../units/value.ts';
import { constant, invalid } from './check/checked.ts';
import type { Checked, CheckedStatement } from './check/checked.ts';
import { CheckContext } from './check/context.ts';
import type { Observer } from './check/context.ts';
import { convert } from './check/conversion.ts';
import { checkExpression } from './check/expression.ts';
import { StatementChecker } from './check/statements.ts';
import { Diagnostics } from './diagnostic.ts';
import type { Diagnostic } from './diagnostic.ts';
import { tokenize } from './parse/lexer.ts';
import { parse } from './parse/parse.ts';
import type { Statement } from './parse/syntax.ts';
import type { Token } from './parse/token.ts';
import type { Scope } from './scope.ts';
import type { ScriptForm } from './script-form.ts';
import { LITERAL } from './types.ts';

/** All that the parser and the checker find out about a script, even a half-typed one. */
export interface Analysis {
  readonly tokens: readonly Token[];
  readonly syntax: readonly Statement[];
  /** Its mentions, variables and entities. */
  readonly context: CheckContext;
  /** Errors first, the most telling one at the head; then warnings. */
  readonly diagnostics: readonly Diagnostic[];
  readonly body?: CheckedStatement;
  /** Evaluated after the body. */
  readonly result?: Checked;
}

type Meaning = Pick<Analysis, 'body' | 'result'>;

const START = { start: 0, end: 0 };

function checkFormula(context: CheckContext, statement: Statement | undefined): Meaning {
  const { target, result } = context.form;
  if (statement?.kind === 'assign') {
    const repeated = checkExpression(context, statement.target);
    const isTarget = repeated.kind === 'parameter' && context.entities[repeated.index] === target;
    if (!isTarget && repeated.type.kind !== 'unknown') {
      const message = `This formula drives ${target?.path}, and cannot assign anything else.`;
      context.diagnostics.error('syntax', repeated, message, { hint: 'To compare, write ==.' });
    }
  } else if (statement?.kind !== 'expression') {
    return { result: invalid(START) };
  }
  const value = checkExpression(context, statement.kind === 'assign' ? statement.value : statement.expression);
  if (value.type.kind === 'void') return { result: convert(context, value, LITERAL) };
  return { result: result ? convert(context, value, context.dictionary.inScripts(result)) : value };
}

function checkConditions(context: CheckContext, statements: readonly Statement[]): Meaning {
  const verdict = context.read(context.declare({ name: '', type: BOOLEAN }), START);
  const checker = new StatementChecker(context, verdict);
  const body = checker.sequence(statements);
  const isLacking = checker.conditions === 0 && !context.form.mayBeEmpty;
  if (isLacking && context.diagnostics.all.every(({ severity }) => severity === 'warning')) {
    const hint = 'Write one, such as Width > 20mm.';
    context.diagnostics.error(
      'syntax',
      statements[0] ?? START,
      `${context.form.noun.replace(/^a/, 'A')} needs a condition.`,
      { hint },
    );
  }
  const assumeTrue: CheckedStatement = { kind: 'assign', place: verdict, value: constant(true, BOOLEAN, START) };
  return { body: { kind: 'block', statements: [assumeTrue, body] }, result: verdict };
}

function checkScript(context: CheckContext, statements: readonly Statement[]): Meaning {
  const { body, inputs = [], output } = context.form;
  const formals = inputs.map((input) => context.declare(input));
  if (body === 'expression') return checkFormula(context, statements[0]);
  if (body === 'conditions') return checkConditions(context, statements);
  const last = statements.at(-1);
  if (context.form.answers && last?.kind === 'expression') {
    const before = new StatementChecker(context).sequence(statements.slice(0, -1));
    return { body: before, result: checkExpression(context, last.expression) };
  }
  const result = formals.find(({ name }) => name === output);
  return { body: new StatementChecker(context).sequence(statements), result: result && context.read(result, START) };
}

const RANKS: Partial<Record<Diagnostic['code'], number>> = { limit: 0, syntax: 1, unsupported: 2 };

/** A syntax error explains the errors after it, unless it is itself the second word of a misspelt name. */
function ranked(all: readonly Diagnostic[]): Diagnostic[] {
  const names = all.filter(({ code }) => code === 'unknown-name');
  const rank = ({ severity, code }: Diagnostic) => (severity === 'warning' ? 4 : (RANKS[code] ?? 3));
  const within = (inner: Diagnostic, name: Diagnostic) =>
    inner !== name &&
    inner.start >= name.start &&
    inner.end <= name.end &&
    inner.end - inner.start < name.end - name.start;
  return all
    .filter((diagnostic) => !names.some((name) => within(diagnostic, name)))
    .sort((a, b) => rank(a) - rank(b) || a.start - b.start);
}

export function lex(source: string, scope: Scope): { tokens: readonly Token[]; diagnostics: Diagnostics } {
  const diagnostics = new Diagnostics();
  const tooLong = source.length > limitOf('scriptLength');
  if (tooLong) diagnostics.error('limit', START, limitError('scriptLength').message);
  return { tokens: tokenize(tooLong ? '' : source, scope, diagnostics), diagnostics };
}

export function analyse(source: string, form: ScriptForm, scope: Scope, observe?: Observer): Analysis {
  const { tokens, diagnostics } = lex(source, scope);
  const analyseEmbedded = (inner: string, innerForm: ScriptForm) => analyse(inner, innerForm, scope).context;
  const context = new CheckContext(source, form, scope, diagnostics, analyseEmbedded, observe);
  const syntax = parse(source, tokens, form, scope, diagnostics);
  const meaning = checkScript(context, syntax);
  return { tokens, syntax, context, diagnostics: ranked(diagnostics.all), ...meaning };
}
