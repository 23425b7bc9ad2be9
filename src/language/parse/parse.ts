import type { Diagnostics } from '../diagnostic.ts';
import type { Scope } from '../scope.ts';
import type { ScriptForm } from '../script-form.ts';
import { ExpressionParser } from './expression-parser.ts';
import { StatementParser } from './statement-parser.ts';
import type { Statement } from './syntax.ts';
import { TokenStream, TooDeep } from './token-stream.ts';
import type { Token } from './token.ts';

/** One expression, which a formula may write as `Target = expression`. */
function parseFormula(stream: TokenStream, expressions: ExpressionParser, form: ScriptForm): Statement {
  const first = stream.next;
  const expression = expressions.expression();
  const operator = form.target && stream.accept('=');
  const value = operator && expressions.expression();
  const span = stream.from(first);
  while (stream.accept(';'));
  if (!stream.done) stream.fail('an operator or the end of the expression');
  if (operator && value) return { kind: 'assign', target: expression, operator, value, lenient: false, ...span };
  return { kind: 'expression', expression, ...span };
}

/** Never throws for a mistake in the script: it reports it, and builds what it can. */
export function parse(
  source: string,
  tokens: readonly Token[],
  form: ScriptForm,
  scope: Scope,
  diagnostics: Diagnostics,
): Statement[] {
  const stream = new TokenStream(source, tokens, diagnostics);
  const expressions = new ExpressionParser(stream, (name) => scope.dictionary.findType(name) !== undefined);
  for (const { name } of form.inputs ?? []) expressions.variables.add(name);
  try {
    if (form.body === 'expression') return [parseFormula(stream, expressions, form)];
    return new StatementParser(stream, expressions).statements(false);
  } catch (error) {
    if (error instanceof TooDeep) return [];
    throw error;
  }
}
