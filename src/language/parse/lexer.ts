import { closest, quoted } from '../../errors/suggestion.ts';
import { commonUnitSymbols } from '../../units/magnitude.ts';
import { findUnit } from '../../units/unit.ts';
import type { Unit } from '../../units/unit.ts';
import type { Entity } from '../../units/value.ts';
import { replaceWith, suggesting } from '../diagnostic.ts';
import type { Diagnostics } from '../diagnostic.ts';
import type { Scope } from '../scope.ts';
import { matchAt, scanPath } from './path-scanner.ts';
import { KEYWORDS } from './token.ts';
import type { Token } from './token.ts';

const NUMBER = /(?:\d+(?:\.(?![\p{L}_]{2,}\s*\()\d*)?|\.\d+)(?:[eE][+-]?\d+)?/uy;
const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_]*/uy;
const SPACES = /[ \t\u00a0]*/y;
/** After a spaced word, these show that the word starts the next statement and is no unit. */
const STATEMENT_SIGN = /[ \t]*(?:=(?![=>])|\.[\p{L}\d ]|->|\\|\[|\()/uy;
const SYMBOL = /\*\*|->|=>|==|<>|!=|<=|>=|[-+*/()[\]{},;:?.=<>]/y;
const FOREIGN = /&&|\|\||[\^!“”]/y;
const STRING_PIECE = /[^"\\]+|\\[^]?/y;
const REST_OF_LINE = /[^\r\n]*/y;

const NATIVE_SPELLINGS: Readonly<Record<string, string>> = {
  '&&': 'and',
  '||': 'or',
  '^': '**',
  '!': 'not ',
  '“': '"',
  '”': '"',
};

class Lexer {
  readonly tokens: Token[] = [];
  private offset = 0;
  private startsLine = true;

  constructor(
    private readonly source: string,
    private readonly scope: Scope,
    private readonly diagnostics: Diagnostics,
  ) {}

  run(): Token[] {
    const { source } = this;
    while (this.offset < source.length && !this.diagnostics.full) {
      const character = source[this.offset]!;
      if (character === ' ' || character === '\t') this.offset++;
      else if (character === '\n' || character === '\r') this.newLine();
      else if (character === '"') this.string();
      else if (!(this.comment() || this.number() || this.symbol() || this.name())) this.stray();
    }
    this.offset = source.length;
    this.push('end', '', source.length);
    return this.tokens;
  }

  private match(pattern: RegExp, offset = this.offset): string | undefined {
    return matchAt(pattern, this.source, offset);
  }

  private push(kind: Token['kind'], text: string, end: number, entity?: Entity, quoted = false, unit?: Unit): true {
    this.tokens.push({ kind, text, start: this.offset, end, startsLine: this.startsLine, entity, quoted, unit });
    this.offset = end;
    this.startsLine = false;
    return true;
  }

  private newLine(): void {
    this.startsLine = true;
    this.offset++;
  }

  private comment(): boolean {
    const { source, offset } = this;
    if (source.startsWith('//', offset)) {
      this.offset += this.match(REST_OF_LINE)!.length;
    } else if (source.startsWith('/*', offset)) {
      const close = source.indexOf('*/', offset + 2);
      if (close < 0) this.unclosed('comment', 2, '*/');
      this.offset = close < 0 ? source.length : close + 2;
      if (/[\r\n]/.test(source.slice(offset, this.offset))) this.startsLine = true;
    }
    return this.offset > offset;
  }

  private string(): void {
    let text = '';
    let end = this.offset + 1;
    for (let piece; (piece = this.match(STRING_PIECE, end)); end += piece.length) {
      // Any other backslash stands for itself, so that a pasted path survives.
      text += piece === '\\"' || piece === '\\\\' ? piece[1]! : piece;
    }
    if (this.source[end] === '"') {
      this.push('string', text, end + 1);
    } else {
      this.unclosed('string', 1, '"');
      const line = this.match(REST_OF_LINE)!;
      this.push('string', line.slice(1), this.offset + line.length);
    }
  }

  private number(): boolean {
    const digits = this.match(NUMBER);
    if (digits === undefined) return false;
    const end = this.offset + digits.length;
    const wordStart = end + this.match(SPACES, end)!.length;
    const word = this.match(WORD, wordStart) ?? '';
    const wordEnd = wordStart + word.length;
    const unit = findUnit(word);
    if (unit && (wordStart === end || !this.startsStatement(wordStart, wordEnd))) {
      return this.push('number', digits, wordEnd, undefined, false, unit);
    }
    if (word === '' || wordStart > end || KEYWORDS.has(word.toLowerCase())) return this.push('number', digits, end);
    const span = { start: end, end: wordEnd };
    const advice = suggesting(span, closest(word, commonUnitSymbols()));
    this.diagnostics.error('unknown-name', span, `${quoted(word)} is not a unit.`, advice);
    return this.push('number', digits, wordEnd);
  }

  private startsStatement(start: number, end: number): boolean {
    return this.match(STATEMENT_SIGN, end) !== undefined || (scanPath(this.source, start, this.scope)?.end ?? 0) > end;
  }

  private symbol(): boolean {
    const symbol = this.match(SYMBOL);
    return symbol !== undefined && this.push('symbol', symbol, this.offset + symbol.length);
  }

  private name(): boolean {
    const character = this.source[this.offset]!;
    const word = this.match(WORD);
    if (word === undefined && character !== '`' && character !== "'") return false;
    const previous = this.tokens.at(-1);
    if (word && previous?.kind === 'symbol' && (previous.text === '.' || previous.text === '->')) {
      return this.push('member', word, this.offset + word.length);
    }
    const scanned = scanPath(this.source, this.offset, this.scope);
    if (!scanned) {
      this.unclosed('quoted name', 1, character === "'" ? "'" : '`');
      const line = this.match(REST_OF_LINE)!;
      return this.push('name', '', this.offset + line.length, undefined, true);
    }
    const keyword = scanned.path.toLowerCase();
    if (!scanned.quoted && KEYWORDS.has(keyword)) return this.push('keyword', keyword, scanned.end, scanned.entity);
    return this.push('name', scanned.path, scanned.end, scanned.entity, scanned.quoted);
  }

  private stray(): void {
    const text = this.match(FOREIGN) ?? String.fromCodePoint(this.source.codePointAt(this.offset)!);
    const span = { start: this.offset, end: this.offset + text.length };
    this.offset = span.end;
    if (/\s/.test(text)) return;
    const native = NATIVE_SPELLINGS[text];
    const advice = native ? { hint: `Write ${native.trim()} in its place.`, fix: replaceWith(span, native) } : {};
    this.diagnostics.error('syntax', span, `${text} is not part of the language.`, advice);
  }

  private unclosed(what: string, length: number, closer: string): void {
    const span = { start: this.offset, end: this.offset + length };
    this.diagnostics.error('syntax', span, `This ${what} is never closed.`, { hint: `End it with ${closer}.` });
  }
}

/** Paths are resolved here, because only the document can tell where a name with spaces ends. */
export function tokenize(source: string, scope: Scope, diagnostics: Diagnostics): Token[] {
  return new Lexer(source, scope, diagnostics).run();
}
