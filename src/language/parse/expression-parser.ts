import type { Span } from '../diagnostic.ts';
import type { Expression, Link } from './syntax.ts';
import type { TokenStream } from './token-stream.ts';
import type { Token } from './token.ts';

/** Binary operators, loosest first. `**` binds tighter than a sign and is parsed apart. */
const LEVELS = [['=>'], ['or'], ['and'], ['==', '<>', '!=', '<', '<=', '>', '>='], ['+', '-'], ['*', '/']];
const COMPARISON_LEVEL = 3;
const LITERAL_KEYWORDS = ['true', 'false', 'null'];

export class ExpressionParser {
  /** The variables declared so far. They tell `a ? b : Length` from a cast, and a call from a name. */
  readonly variables = new Set<string>();
  private inTrueBranch = false;

  constructor(
    private readonly stream: TokenStream,
    private readonly isTypeName: (name: string) => boolean,
  ) {}

  expression(): Expression {
    return this.branch(false);
  }

  private branch(inTrueBranch: boolean): Expression {
    const outer = this.inTrueBranch;
    this.inTrueBranch = inTrueBranch;
    const expression = this.stream.nested(() => this.conditional());
    this.inTrueBranch = outer;
    return expression;
  }

  private conditional(): Expression {
    const { stream } = this;
    const condition = this.chain(0);
    if (!stream.accept('?')) return condition;
    const whenTrue = this.branch(true);
    if (!stream.accept(':')) stream.expect(';');
    const whenFalse = this.branch(this.inTrueBranch);
    return { kind: 'conditional', condition, whenTrue, whenFalse, ...stream.from(condition) };
  }

  private chain(level: number): Expression {
    const { stream } = this;
    const operators = LEVELS[level];
    if (!operators) return this.signed();
    const first = this.chain(level + 1);
    const links: Link[] = [];
    while (operators.some((operator) => stream.at(operator))) {
      const operator = stream.take();
      // Implication groups to the right.
      const operand = level === 0 ? stream.nested(() => this.chain(0)) : this.chain(level + 1);
      links.push({ operator, operand });
    }
    return links.length === 0 ? first : { kind: 'chain', first, links, ...stream.from(first) };
  }

  private signed(): Expression {
    const { stream } = this;
    const operator = stream.accept('-') ?? stream.accept('+');
    if (!operator) return this.power();
    const operand = stream.nested(() => this.signed());
    if (operator.text === '-' && operand.kind === 'number' && !operand.negative) {
      // -40Cdeg is not the negation of 40Cdeg.
      return { ...operand, negative: true, start: operator.start };
    }
    return { kind: 'sign', operator, operand, ...stream.from(operator) };
  }

  private power(): Expression {
    const { stream } = this;
    const first = this.postfix();
    const operator = stream.accept('**');
    if (!operator) return first;
    const links = [{ operator, operand: stream.nested(() => this.signed()) }];
    return { kind: 'chain', first, links, ...stream.from(first) };
  }

  private postfix(): Expression {
    const first = this.primary();
    if (!this.atSuffix()) return first;
    return this.stream.nested(() => {
      let expression = this.suffix(first);
      for (; this.atSuffix(); expression = this.suffix(expression)) this.stream.deepen();
      return expression;
    });
  }

  private atSuffix(): boolean {
    const { stream } = this;
    if (stream.at('.') || stream.at('->') || stream.at('[')) return true;
    if (!stream.at(':') || stream.peek(1).kind !== 'name') return false;
    const name = stream.peek(1);
    return !this.inTrueBranch || (this.isTypeName(name.text) && !this.isValue(name) && !stream.at('(', 2));
  }

  private suffix(object: Expression): Expression {
    const { stream } = this;
    if (stream.accept(':')) return { kind: 'cast', operand: object, type: stream.take(), ...stream.from(object) };
    if (stream.accept('[')) {
      const index = this.expression();
      stream.expect(']');
      return { kind: 'index', list: object, index, ...stream.from(object) };
    }
    stream.take();
    const name = stream.next.kind === 'member' ? stream.take() : undefined;
    if (!name) stream.fail('an attribute or a method');
    const values = name && stream.at('(') && !stream.next.startsLine ? this.values() : undefined;
    return { kind: 'member', object, name, values, ...stream.from(object) };
  }

  private primary(): Expression {
    const { stream } = this;
    const token = stream.next;
    const span: Span = { start: token.start, end: token.end };
    if (token.kind === 'number') return { kind: 'number', token: stream.take(), negative: false, ...span };
    if (token.kind === 'string') return { kind: 'string', token: stream.take(), ...span };
    if (token.kind === 'name') return this.named(stream.take());
    if (token.kind === 'keyword' && LITERAL_KEYWORDS.includes(token.text)) {
      return { kind: 'keyword', token: stream.take(), ...span };
    }
    // Where an operand is due, a parameter called Inside or Exit is no keyword.
    if (token.entity) return { kind: 'name', token: stream.take(), ...span };
    if (stream.accept('(')) {
      const inner = this.expression();
      stream.expect(')');
      return { kind: 'group', inner, ...stream.from(token) };
    }
    stream.fail('a value', stream.at('if') ? { hint: 'Within an expression, write condition ? a ; b.' } : undefined);
    return { kind: 'missing', start: token.start, end: token.start };
  }

  private named(name: Token): Expression {
    const { stream } = this;
    const callable = !name.quoted && !/[\\ .]/.test(name.text);
    if (callable && stream.at('(') && !(stream.next.startsLine && this.isValue(name))) {
      return { kind: 'call', name, values: this.values(), ...stream.from(name) };
    }
    if (callable && name.text.toLowerCase() === 'not' && !this.isValue(name)) {
      const operand = stream.nested(() => this.chain(COMPARISON_LEVEL));
      return { kind: 'call', name, values: [operand], ...stream.from(name) };
    }
    return { kind: 'name', token: name, start: name.start, end: name.end };
  }

  private values(): Expression[] {
    const { stream } = this;
    const values: Expression[] = [];
    stream.take();
    if (stream.accept(')')) return values;
    do values.push(this.expression());
    while (stream.accept(','));
    if (!stream.accept(')')) stream.fail('"," or ")"');
    return values;
  }

  private isValue(name: Token): boolean {
    return name.entity !== undefined || this.variables.has(name.text);
  }
}
