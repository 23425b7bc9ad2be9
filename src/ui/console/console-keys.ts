import type { CONSOLE_KEYS, KeyHandlers } from '../actions/pane-keys.ts';
import type { CodeEditor } from '../editor/monaco/code-editor.ts';
import { monaco } from '../editor/monaco/monaco.ts';
import { SUGGESTIONS_ARE_STALE } from '../editor/monaco/stale-suggestions.ts';
import { consoleOf, enter } from './console-state.ts';

/** Enter runs, and the arrows walk the history from the first and the last line. Gives the function that ends this. */
export function bindConsoleKeys(code: CodeEditor, document: number): () => void {
  const onFirstLine = code.createContextKey<boolean>('onFirstLine', true);
  const onLastLine = code.createContextKey<boolean>('onLastLine', true);
  /** How many entries back the text is from, and what was typed before going there. */
  let [back, typed] = [0, ''];

  function show(text: string) {
    code.setValue(text);
    code.setPosition(code.getModel()!.getFullModelRange().getEndPosition());
  }

  function recall(step: number) {
    const { history } = consoleOf(document);
    if (back + step < 0 || back + step > history.length) return;
    if (back === 0) typed = code.getValue();
    back += step;
    show(back === 0 ? typed : history.at(-back)!);
  }

  function run() {
    if (code.getValue().trim() !== '') enter(document, code.getValue());
    back = 0;
    for (const command of ['hideSuggestWidget', 'closeParameterHints']) code.trigger('knurl', command, undefined);
    show('');
  }

  const { Enter, UpArrow, DownArrow } = monaco.KeyCode;
  const bind = (id: string, key: number, when: string, work: () => void) =>
    code.addAction({ id, label: id, keybindings: [key], keybindingContext: when, run: work });
  const arrowsAreFree = 'editorTextFocus && !suggestWidgetVisible';
  const nothingToAccept = `!suggestWidgetVisible || !suggestionMakesTextEdit || ${SUGGESTIONS_ARE_STALE}`;
  const keys: KeyHandlers<typeof CONSOLE_KEYS, { dispose: () => void }> = {
    Enter: bind('console.run', Enter, `editorTextFocus && (${nothingToAccept})`, run),
    ArrowUp: bind('console.earlier', UpArrow, `${arrowsAreFree} && onFirstLine`, () => recall(1)),
    ArrowDown: bind('console.later', DownArrow, `${arrowsAreFree} && onLastLine`, () => recall(-1)),
  };
  const bindings = [
    ...Object.values(keys),
    code.onDidChangeCursorPosition(({ position }) => {
      onFirstLine.set(position.lineNumber === 1);
      onLastLine.set(position.lineNumber === code.getModel()?.getLineCount());
    }),
  ];
  show(code.getValue());
  return () => bindings.forEach((binding) => binding.dispose());
}
