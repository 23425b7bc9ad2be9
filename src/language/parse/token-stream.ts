import { limitError, limitOf } from '../../errors/limits.ts';
import { quoted } from '../../errors/suggestion.ts';
import type { Advice, Diagnostics, Span } from '../diagnostic.ts';
import type { Token } from './token.ts';

/** Unwinds the parser when a script nests too deeply. The diagnostic is already recorded. */
export class TooDeep extends Error {}

export class TokenStream {
  private index = 0;
  private depth = 0;
  private lastFailure = -1;

  constructor(
    private readonly source: string,
    private readonly tokens: readonly Token[],
    readonly diagnostics: Diagnostics,
  ) {}

  get next(): Token {
    return this.peek(0);
  }

  get done(): boolean {
    return this.next.kind === 'end' || this.diagnostics.full;
  }

  peek(ahead: number): Token {
    return this.tokens[this.index + ahead] ?? this.tokens.at(-1)!;
  }

  take(): Token {
    const token = this.next;
    if (token.kind !== 'end') this.index++;
    return token;
  }

  /** Whether a symbol or keyword comes next. */
  at(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.text === text && (token.kind === 'symbol' || token.kind === 'keyword');
  }

  accept(text: string): Token | undefined {
    return this.at(text) ? this.take() : undefined;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail(`"${text}"`);
  }

  /** From `first` to the end of the last token taken. */
  from(first: Span): Span {
    return { start: first.start, end: Math.max(first.start, this.tokens[this.index - 1]?.end ?? 0) };
  }

  /** Reports that `wanted` should come next, once for each place. */
  fail(wanted: string, advice?: Advice): void {
    const token = this.next;
    if (this.lastFailure === this.index) return;
    this.lastFailure = this.index;
    if (token.kind === 'end') {
      const last = this.tokens[this.index - 1] ?? token;
      this.diagnostics.error('syntax', last, `The script ends too soon: ${wanted} should follow.`, advice);
    } else {
      const found = quoted(this.source.slice(token.start, token.end));
      this.diagnostics.error('syntax', token, `Expected ${wanted} here, not ${found}.`, advice);
    }
  }

  /** Runs `parse` one level deeper. */
  nested<T>(parse: () => T): T {
    const { depth } = this;
    this.deepen();
    const result = parse();
    this.depth = depth;
    return result;
  }

  /** One level more until the enclosing `nested` ends. */
  deepen(): void {
    // The outermost statement and its expression are not nested in anything.
    if (++this.depth <= limitOf('nesting') + 2) return;
    this.diagnostics.error('limit', this.next, limitError('nesting').message);
    throw new TooDeep();
  }
}
