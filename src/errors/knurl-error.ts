export const ERROR_CODES = [
  'bad-command',
  'syntax',
  'type',
  'unknown-name',
  'duplicate-name',
  'cycle',
  'driven',
  'locked',
  'out-of-range',
  'in-use',
  'not-found',
  'bad-file',
  'table',
  'runtime',
  'geometry',
  'limit',
  'unsupported',
] as const;

export type ErrorCode = (typeof ERROR_CODES)[number];

export interface ErrorDetails {
  /** Where in a script or text file, counted from 1. */
  line?: number;
  column?: number;
  /** A finer cause than the code, for programs. */
  reason?: string;
}

/** A `KnurlError` as plain data, which survives `postMessage` and JSON. */
export interface ErrorData extends ErrorDetails {
  code: ErrorCode;
  message: string;
}

/** Every refusal. Anything else that is thrown is a fault in Knurl. */
export class KnurlError extends Error {
  override readonly name = 'KnurlError';
  readonly code: ErrorCode;
  declare readonly line?: number;
  declare readonly column?: number;
  declare readonly reason?: string;

  constructor(code: ErrorCode, message: string, { line, column, reason }: ErrorDetails = {}) {
    super(message);
    this.code = code;
    if (line !== undefined) this.line = line;
    if (column !== undefined) this.column = column;
    if (reason !== undefined) this.reason = reason;
  }

  /** The same refusal, with the place where it arose in front. */
  within(place: string, code = this.code): KnurlError {
    return new KnurlError(code, `${place}: ${this.message}`, this);
  }

  toJSON(): ErrorData {
    return { code: this.code, message: this.message, line: this.line, column: this.column, reason: this.reason };
  }
}
