import { Range } from 'monaco-editor/editor';
import type { editor } from 'monaco-editor/editor';
import type { Script, ScriptSubject } from '../../../worker/views/script.ts';

const subjects = new WeakMap<editor.ITextModel, ScriptSubject>();

export function setSubject(model: editor.ITextModel, subject: ScriptSubject): void {
  subjects.set(model, subject);
}

/** What a language provider sends to the worker. */
export function scriptOf(model: editor.ITextModel): Script | undefined {
  const subject = subjects.get(model);
  return subject && { ...subject, body: model.getValue() };
}

export function rangeOf(model: editor.ITextModel, { start, end }: { start: number; end: number }): Range {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}
