import type { Span } from '../diagnostic.ts';
import type { Token } from './token.ts';

/** The tree that the parser builds. Where text is missing or wrong it holds a `missing` expression. */
export type Expression = Span &
  (
    | { readonly kind: 'missing' }
    | { readonly kind: 'number'; readonly token: Token; readonly negative: boolean }
    | { readonly kind: 'string'; readonly token: Token }
    | { readonly kind: 'keyword'; readonly token: Token }
    | { readonly kind: 'name'; readonly token: Token }
    | { readonly kind: 'group'; readonly inner: Expression }
    | { readonly kind: 'sign'; readonly operator: Token; readonly operand: Expression }
    | { readonly kind: 'chain'; readonly first: Expression; readonly links: readonly Link[] }
    | {
        readonly kind: 'conditional';
        readonly condition: Expression;
        readonly whenTrue: Expression;
        readonly whenFalse: Expression;
      }
    | { readonly kind: 'call'; readonly name: Token; readonly values: readonly Expression[] }
    | {
        readonly kind: 'member';
        readonly object: Expression;
        readonly name: Token | undefined;
        /** Present when the member is called. */
        readonly values: readonly Expression[] | undefined;
      }
    | { readonly kind: 'index'; readonly list: Expression; readonly index: Expression }
    | { readonly kind: 'cast'; readonly operand: Expression; readonly type: Token }
  );

/** Operators of one precedence form a flat chain, so that a sum of 10,000 terms is not 10,000 levels deep. */
export interface Link {
  readonly operator: Token;
  readonly operand: Expression;
}

export interface Declaration {
  readonly name: Token;
  readonly type: Token | undefined;
  readonly value: Expression | undefined;
}

export interface Branch {
  readonly condition: Expression;
  readonly body: Statement;
}

export type Statement = Span &
  (
    | { readonly kind: 'block'; readonly statements: readonly Statement[] }
    | { readonly kind: 'let'; readonly declarations: readonly Declaration[] }
    | {
        readonly kind: 'assign';
        readonly target: Expression;
        readonly operator: Token;
        readonly value: Expression;
        /** Written with `set`. */
        readonly lenient: boolean;
      }
    | { readonly kind: 'if'; readonly branches: readonly Branch[]; readonly otherwise: Statement | undefined }
    | { readonly kind: 'for-inside'; readonly variable: Token; readonly list: Expression; readonly body: Statement }
    | {
        readonly kind: 'while';
        /** The variable of `for i while`. */
        readonly counter: Token | undefined;
        readonly condition: Expression;
        readonly body: Statement;
      }
    | { readonly kind: 'break' | 'continue' | 'exit' }
    | { readonly kind: 'expression'; readonly expression: Expression }
  );

export type ExpressionOf<K extends Expression['kind']> = Expression & { kind: K };
export type StatementOf<K extends Statement['kind']> = Statement & { kind: K };
