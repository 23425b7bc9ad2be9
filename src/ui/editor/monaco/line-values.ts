import { editor } from 'monaco-editor/editor';
import type { LineValue } from '../../../language/services/line-values.ts';

/** Widgets, so that the caret and the selection take no notice of them. Gives the function that removes them. */
export function showLineValues(code: editor.ICodeEditor, values: readonly LineValue[]): () => void {
  const widgets = values.map(({ line, text, failed }): editor.IContentWidget => {
    const element = Object.assign(document.createElement('span'), { className: 'line-value', textContent: text });
    element.toggleAttribute('data-failed', failed === true);
    return {
      getId: () => `line-value-${line}`,
      getDomNode: () => element,
      getPosition() {
        const model = code.getModel();
        if (!model || line > model.getLineCount()) return null;
        const position = { lineNumber: line, column: model.getLineMaxColumn(line) };
        return { position, preference: [editor.ContentWidgetPositionPreference.EXACT] };
      },
    };
  });
  for (const widget of widgets) code.addContentWidget(widget);
  const typing = code.onDidChangeModelContent(() => widgets.forEach((widget) => code.layoutContentWidget(widget)));
  return () => {
    typing.dispose();
    for (const widget of widgets) code.removeContentWidget(widget);
  };
}
