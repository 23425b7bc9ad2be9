import type { editor } from 'monaco-editor/editor';

/** Tab indents, unless it follows an Escape that had nothing to close. Then it leaves the text. */
export function letEscapeFreeTab(code: editor.ICodeEditor): void {
  let free = false;
  function setFree(now: boolean) {
    if (now !== free) code.updateOptions({ tabFocusMode: (free = now) });
  }
  code.getContainerDomNode().addEventListener('keydown', ({ key, defaultPrevented }) => {
    if (key !== 'Tab' && key !== 'Shift') setFree(key === 'Escape' && !defaultPrevented);
  });
  code.onDidBlurEditorText(() => setFree(false));
  code.onDidChangeCursorSelection(() => setFree(false));
}
