import { editor, languages, Uri } from 'monaco-editor/editor';
import { engine } from '../../engine/engine.ts';
import { select } from '../../nodes/selection.ts';
import { EKL } from './highlighting.ts';
import { caretOf, rangeOf, stillHolds } from './script-models.ts';

/** A variable is defined in the text, and a node in the tree. */
export function registerDefinition(): void {
  // Monaco only goes to places in models, so this one stands in for the node that was last asked about.
  const standIn = editor.createModel('', EKL, Uri.parse('knurl:/node'));
  let node: string | undefined;

  languages.registerDefinitionProvider(EKL, {
    async provideDefinition(model, position) {
      const caret = caretOf(model, position);
      const found = await engine.query('definition', caret);
      if (!found || !stillHolds(model, caret)) return undefined;
      const originSelectionRange = rangeOf(model, found.from);
      if (found.declaration)
        return [{ originSelectionRange, uri: model.uri, range: rangeOf(model, found.declaration) }];
      node = found.node?.id;
      standIn.setValue(found.node?.path ?? '');
      return [{ originSelectionRange, uri: standIn.uri, range: standIn.getFullModelRange() }];
    },
  });

  editor.registerEditorOpener({
    openCodeEditor(_, resource) {
      const isNode = resource.toString() === standIn.uri.toString();
      if (isNode) select(node);
      return isNode;
    },
  });
}
