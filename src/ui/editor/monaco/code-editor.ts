import type { editor, IRange } from 'monaco-editor/editor';
import type { Span } from '../../../language/diagnostic.ts';
import { EKL } from './highlighting.ts';
import { letEscapeFreeTab } from './leaving.ts';
import { monaco } from './monaco.ts';
import { rangeOf } from './script-models.ts';
import { guardAgainstStaleSuggestions } from './stale-suggestions.ts';
import { offerHelpIn } from './topics.ts';

export type CodeEditor = editor.IStandaloneCodeEditor;
export type CodeOptions = editor.IStandaloneEditorConstructionOptions;

const OPTIONS: CodeOptions = {
  language: EKL,
  automaticLayout: true,
  fontFamily: "'JetBrains Mono Variable', ui-monospace, monospace",
  fontSize: 12.5,
  lineHeight: 19,
  tabSize: 2,
  detectIndentation: false,
  padding: { top: 6, bottom: 6 },
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 14,
  minimap: { enabled: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
  bracketPairColorization: { enabled: false },
  fixedOverflowWidgets: true,
  wordBasedSuggestions: 'off',
  // Strings may hold the names of types, and scripts.
  quickSuggestions: { other: 'on', strings: 'on', comments: 'off' },
  // Enter after a whole name starts a new line.
  acceptSuggestionOnEnter: 'smart',
};

export function createCodeEditor(element: HTMLElement, options: CodeOptions): CodeEditor {
  // Its context menu lies beside the editor, where only this class gives it the theme's colours.
  element.classList.add('monaco-component');
  const code = monaco.editor.create(element, { ...OPTIONS, ...options });
  code.getModel()?.setEOL(monaco.editor.EndOfLineSequence.LF);
  guardAgainstStaleSuggestions(code);
  letEscapeFreeTab(code);
  offerHelpIn(code);
  return code;
}

/** One step of the editor's undo. The caret ends after `text` and before `closing`. */
export function replace(code: CodeEditor, range: IRange | null, text: string, closing = ''): void {
  if (!range) return;
  code.pushUndoStop();
  code.executeEdits('knurl', [{ range, text: text + closing }], ([undo]) => {
    const end = undo?.range.getEndPosition().delta(0, -closing.length);
    return end ? [monaco.Selection.fromPositions(end)] : null;
  });
  code.pushUndoStop();
  code.focus();
}

export function reveal(code: CodeEditor, span: Span): void {
  const model = code.getModel();
  if (!model) return;
  code.setSelection(rangeOf(model, span));
  code.revealRangeInCenterIfOutsideViewport(rangeOf(model, span));
  code.focus();
}
