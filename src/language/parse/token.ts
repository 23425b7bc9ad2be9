import type { Unit } from '../../units/unit.ts';
import type { Entity } from '../../units/value.ts';
import type { Span } from '../diagnostic.ts';

export const KEYWORDS: ReadonlySet<string> = new Set(
  'and break continue else exit false for if inside let null or set true while'.split(' '),
);

export interface Token extends Span {
  /** A `name` is an identifier or a whole path; a `member` is the identifier after `.` or `->`. */
  readonly kind: 'number' | 'string' | 'name' | 'member' | 'keyword' | 'symbol' | 'end';
  /** A number's digits, a string's content, a path without its quotes, a keyword in lower case, or the symbol. */
  readonly text: string;
  readonly startsLine: boolean;
  /** What a name or a keyword is the path of. */
  readonly entity: Entity | undefined;
  /** A quoted name is never a variable, a function or a constant. */
  readonly quoted: boolean;
  readonly unit: Unit | undefined;
}
