import { KeyCode } from 'monaco-editor/editor';
import type { editor } from 'monaco-editor/editor';

/** The context key that holds from a key press until the worker has answered for the new text. */
export const SUGGESTIONS_ARE_STALE = 'suggestionsAreStale';

const NAME_BEING_TYPED = /[\p{L}_][\p{L}\p{N}_]*\.?$|[\\`]$/u;

const guards = new WeakMap<editor.ITextModel, { code: editor.ICodeEditor; stale: editor.IContextKey<boolean> }>();

/** Monaco shows the old list until the new one comes. Enter must not swap a quickly typed name for an item of that. */
export function guardAgainstStaleSuggestions(code: editor.IStandaloneCodeEditor): void {
  const stale = code.createContextKey<boolean>(SUGGESTIONS_ARE_STALE, false);
  guards.set(code.getModel()!, { code, stale });
  code.onDidChangeModelContent(() => stale.set(true));
  const action = code.addAction({
    id: 'knurl.newLine',
    label: 'Start a new line',
    keybindings: [KeyCode.Enter],
    keybindingContext: `editorTextFocus && suggestWidgetVisible && ${SUGGESTIONS_ARE_STALE}`,
    run() {
      code.trigger('knurl', 'hideSuggestWidget', undefined);
      code.trigger('keyboard', 'type', { text: '\n' });
    },
  });
  code.onDidDispose(() => action.dispose());
}

export function markSuggestionsCurrent(model: editor.ITextModel): void {
  guards.get(model)?.stale.set(false);
}

/** For an answer that typing has overtaken. Monaco would make do with it, even for another word. */
export function suggestAfresh(model: editor.ITextModel): void {
  const code = guards.get(model)?.code;
  const position = code?.getPosition();
  if (!code || !position) return;
  code.trigger('knurl', 'hideSuggestWidget', undefined);
  const before = model.getLineContent(position.lineNumber).slice(0, position.column - 1);
  if (NAME_BEING_TYPED.test(before.slice(-100))) code.trigger('knurl', 'editor.action.triggerSuggest', { auto: true });
}
