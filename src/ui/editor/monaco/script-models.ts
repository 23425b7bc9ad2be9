import { Range } from 'monaco-editor/editor';
import type { editor, IPosition } from 'monaco-editor/editor';
import type { Span } from '../../../language/diagnostic.ts';
import type { Caret } from '../../../worker/editor/services.ts';
import type { Script, ScriptSubject } from '../../../worker/views/script.ts';

const subjects = new WeakMap<editor.ITextModel, ScriptSubject>();

export function setSubject(model: editor.ITextModel, subject: ScriptSubject): void {
  subjects.set(model, subject);
}

/** What a language provider sends to the worker. A model without a subject gets no answers. */
export function scriptOf(model: editor.ITextModel): Script {
  return { kind: '', ...subjects.get(model), body: model.getValue() };
}

export function caretOf(model: editor.ITextModel, position: IPosition): Caret {
  return { ...scriptOf(model), offset: model.getOffsetAt(position) };
}

export function rangeOf(model: editor.ITextModel, { start, end }: Span): Range {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

/** Whether an answer for this script still fits the model, which may have changed or gone while the worker was asked. */
export const stillHolds = (model: editor.ITextModel, { body }: Script) =>
  !model.isDisposed() && model.getValue() === body;
