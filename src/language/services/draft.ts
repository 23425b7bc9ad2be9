import { analyse } from '../analyse.ts';
import type { Analysis } from '../analyse.ts';
import type { Checked } from '../check/checked.ts';
import type { Observer } from '../check/context.ts';
import type { Span } from '../diagnostic.ts';
import type { Expression } from '../parse/syntax.ts';
import type { Scope } from '../scope.ts';
import type { ScriptForm } from '../script-form.ts';

/** A script in an editor, which may be half typed. */
export interface Draft {
  readonly source: string;
  readonly form: ScriptForm;
  readonly scope: Scope;
}

export interface Edit extends Span {
  readonly text: string;
}

export interface Survey extends Analysis {
  readonly meanings: ReadonlyMap<Expression, Checked>;
}

/** An analysis that keeps the meaning of every expression. It looks for no likely paths, which would walk the tree. */
export function survey({ source, form, scope }: Draft, observe?: Observer): Survey {
  const meanings = new Map<Expression, Checked>();
  const incurious = { ...scope, suggestPath: () => undefined };
  const analysis = analyse(source, form, incurious, (expression, checked, context) => {
    meanings.set(expression, checked);
    observe?.(expression, checked, context);
  });
  return { ...analysis, meanings };
}

/** The edits must not overlap. */
export function edited(source: string, edits: readonly Edit[]): string {
  let text = '';
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    text += source.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return text + source.slice(copied);
}

/** A caret at either end counts. */
export const touches = ({ start, end }: Span, offset: number) => start <= offset && offset <= end;
