import { KnurlError } from '../errors/knurl-error.ts';
import type { ErrorCode } from '../errors/knurl-error.ts';

/** Offsets into a script; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Replacing the span with `text` mends the mistake. */
export interface Fix extends Span {
  readonly title: string;
  readonly text: string;
}

export interface Diagnostic extends Span {
  readonly severity: 'error' | 'warning';
  readonly code: ErrorCode;
  readonly message: string;
  readonly hint?: string;
  readonly fix?: Fix;
}

export type Advice = Pick<Diagnostic, 'hint' | 'fix'>;

export const spanning = (first: Span, last: Span): Span => ({ start: first.start, end: last.end });

export function replaceWith({ start, end }: Span, text: string): Fix {
  return { title: `Change to ${text}`, start, end, text };
}

export function suggesting(span: Span, text: string | undefined): Advice {
  return text === undefined ? {} : { hint: `Did you mean ${text}?`, fix: replaceWith(span, text) };
}

const MOST_OF_A_SEVERITY = 100;

export class Diagnostics {
  readonly all: Diagnostic[] = [];
  private readonly counts = { error: 0, warning: 0 };

  get full(): boolean {
    return this.counts.error >= MOST_OF_A_SEVERITY;
  }

  add(diagnostic: Diagnostic): void {
    if (this.counts[diagnostic.severity]++ < MOST_OF_A_SEVERITY) this.all.push(diagnostic);
  }

  error(code: ErrorCode, { start, end }: Span, message: string, advice?: Advice): void {
    this.add({ severity: 'error', code, start, end, message, ...advice });
  }

  warn({ start, end }: Span, message: string, advice?: Advice): void {
    this.add({ severity: 'warning', code: 'type', start, end, message, ...advice });
  }
}

/** Counted from 1. */
export function positionAt(source: string, offset: number): { line: number; column: number } {
  const lines = source.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

export function sentenceOf({ message, hint }: Diagnostic): string {
  return hint ? `${message} ${hint}` : message;
}

export function errorOf(diagnostic: Diagnostic, source: string): KnurlError {
  return new KnurlError(diagnostic.code, sentenceOf(diagnostic), positionAt(source, diagnostic.start));
}
