import { replaceWith } from '../diagnostic.ts';
import type { ExpressionParser } from './expression-parser.ts';
import { isIdentifier } from './path-scanner.ts';
import type { Branch, Declaration, Expression, Statement } from './syntax.ts';
import type { TokenStream } from './token-stream.ts';
import type { Token } from './token.ts';

export class StatementParser {
  constructor(
    private readonly stream: TokenStream,
    private readonly expressions: ExpressionParser,
  ) {}

  /** Up to the end of the script, or of the block. */
  statements(inBlock: boolean): Statement[] {
    const { stream } = this;
    const statements: Statement[] = [];
    while (!stream.done && !(inBlock && stream.at('}'))) {
      const first = stream.next;
      if (stream.accept(';')) continue;
      statements.push(this.statement());
      // A token that starts nothing has been reported; skipping it lets the rest be read.
      if (stream.next === first) stream.take();
    }
    return statements;
  }

  private statement(): Statement {
    return this.stream.nested(() => this.unnested());
  }

  private unnested(): Statement {
    const { stream } = this;
    const first = stream.next;
    if (first.entity && stream.at('=', 1)) return this.simple(first, false);
    if (stream.accept('{')) {
      const statements = this.statements(true);
      if (!stream.accept('}')) stream.diagnostics.error('syntax', first, 'This "{" is never closed.');
      return { kind: 'block', statements, ...stream.from(first) };
    }
    if (stream.accept('let')) return { kind: 'let', declarations: this.declarations(), ...stream.from(first) };
    if (stream.accept('if')) return this.ifStatement(first);
    if (stream.accept('for')) return this.forStatement(first);
    if (stream.accept('while')) return this.whileStatement(first, undefined);
    for (const kind of ['break', 'continue', 'exit'] as const) {
      if (stream.accept(kind)) return { kind, ...stream.from(first) };
    }
    if (first.kind === 'end' || ['else', '}', ')', ';'].some((text) => stream.at(text))) stream.fail('a statement');
    return this.simple(first, stream.accept('set') !== undefined);
  }

  private simple(first: Token, lenient: boolean): Statement {
    const { stream } = this;
    const target = this.expressions.expression();
    const operator = stream.accept('=');
    if (operator) {
      return { kind: 'assign', target, operator, value: this.expressions.expression(), lenient, ...stream.from(first) };
    }
    if (lenient) stream.fail('"="');
    return { kind: 'expression', expression: target, ...stream.from(first) };
  }

  /** In `let a, b (Real)` the type also belongs to the bare names before it. */
  private declarations(): Declaration[] {
    const { stream } = this;
    const declarations: Declaration[] = [];
    let bare: Token[] = [];
    do {
      const name = this.variable();
      if (!name) break;
      const type = stream.at('(') ? this.declaredType() : undefined;
      const value = stream.accept('=') ? this.expressions.expression() : undefined;
      this.expressions.variables.add(name.text);
      if (!type && !value) {
        bare.push(name);
        continue;
      }
      for (const earlier of bare) declarations.push({ name: earlier, type, value: undefined });
      declarations.push({ name, type, value });
      bare = [];
    } while (stream.accept(','));
    return declarations.concat(bare.map((name) => ({ name, type: undefined, value: undefined })));
  }

  private declaredType(): Token | undefined {
    const { stream } = this;
    stream.take();
    const type = stream.next.kind === 'name' ? stream.take() : undefined;
    if (!type) stream.fail('a type');
    stream.expect(')');
    return type;
  }

  private variable(): Token | undefined {
    const { kind, text, quoted } = this.stream.next;
    if (kind === 'name' && !quoted && isIdentifier(text)) return this.stream.take();
    this.stream.fail('the name of a variable');
    return undefined;
  }

  private condition(): Expression {
    const { stream } = this;
    const condition = this.expressions.expression();
    if (stream.at('=')) {
      stream.fail('a comparison', { hint: 'Compare with ==.', fix: replaceWith(stream.next, '==') });
      stream.take();
      this.expressions.expression();
      return { kind: 'missing', ...stream.from(condition) };
    }
    return condition;
  }

  private ifStatement(first: Token): Statement {
    const { stream } = this;
    const branches: Branch[] = [];
    let otherwise: Statement | undefined;
    for (;;) {
      branches.push({ condition: this.condition(), body: this.statement() });
      if (stream.at(';') && stream.at('else', 1)) stream.take();
      if (!stream.accept('else')) break;
      if (stream.accept('if')) continue;
      otherwise = this.statement();
      break;
    }
    return { kind: 'if', branches, otherwise, ...stream.from(first) };
  }

  private forStatement(first: Token): Statement {
    const { stream } = this;
    const variable = stream.next.entity ? stream.take() : this.variable();
    if (variable && stream.accept('while')) return this.whileStatement(first, variable);
    if (variable && stream.accept('inside')) {
      this.expressions.variables.add(variable.text);
      const list = this.expressions.expression();
      return { kind: 'for-inside', variable, list, body: this.statement(), ...stream.from(first) };
    }
    stream.fail('"inside" or "while"');
    return { kind: 'block', statements: [], ...stream.from(first) };
  }

  private whileStatement(first: Token, counter: Token | undefined): Statement {
    const condition = this.condition();
    return { kind: 'while', counter, condition, body: this.statement(), ...this.stream.from(first) };
  }
}
