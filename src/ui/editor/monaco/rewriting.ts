import { editor, languages, Range } from 'monaco-editor/editor';
import type { Edit } from '../../../language/services/draft.ts';
import type { QuickFix } from '../../../language/services/quick-fixes.ts';
import { engine } from '../../engine/engine.ts';
import { announce, announceError } from '../../messages/message-log.ts';
import { selectPath } from '../../nodes/select-path.ts';
import { EKL } from './highlighting.ts';
import { caretOf, rangeOf, scriptOf, stillHolds } from './script-models.ts';

const CREATE_PARAMETER = 'knurl.createParameter';
const NO_EDITS: languages.WorkspaceEdit = { edits: [] };

function workspaceEdit(model: editor.ITextModel, edits: readonly Edit[]): languages.WorkspaceEdit {
  const [resource, versionId] = [model.uri, model.getVersionId()];
  return {
    edits: edits.map((edit) => ({ resource, versionId, textEdit: { range: rangeOf(model, edit), text: edit.text } })),
  };
}

export function registerQuickFixes(): void {
  editor.registerCommand(CREATE_PARAMETER, (_, parameter: NonNullable<QuickFix['creates']>) => {
    engine
      .run({ op: 'parameter.create', ...parameter })
      .then(({ result }) => selectPath(result.path))
      .catch(announceError);
  });

  languages.registerCodeActionProvider(
    EKL,
    {
      async provideCodeActions(model, range) {
        const script = scriptOf(model);
        const [start, end] = [model.getOffsetAt(range.getStartPosition()), model.getOffsetAt(range.getEndPosition())];
        const fixes = await engine.query('quickFixesAt', { ...script, start, end });
        const actions = (stillHolds(model, script) ? fixes : []).map(({ title, edits, creates }, rank) => ({
          title,
          kind: 'quickfix',
          isPreferred: rank === 0,
          ...(creates
            ? { command: { id: CREATE_PARAMETER, title, arguments: [creates] } }
            : { edit: workspaceEdit(model, edits) }),
        }));
        return { actions, dispose: () => undefined };
      },
    },
    { providedCodeActionKinds: ['quickfix'] },
  );
}

export function registerRename(): void {
  languages.registerRenameProvider(EKL, {
    async resolveRenameLocation(model, position) {
      const caret = caretOf(model, position);
      const found = await engine.query('renamable', caret);
      if ('refusal' in found) return { range: Range.fromPositions(position), text: '', rejectReason: found.refusal };
      return stillHolds(model, caret) ? { range: rangeOf(model, found), text: found.name } : undefined;
    },

    // Monaco would put a refusal only in the browser's console.
    async provideRenameEdits(model, position, typed) {
      const [caret, name] = [caretOf(model, position), typed.trim()];
      try {
        const found = await engine.query('renaming', { ...caret, name });
        if ('refusal' in found) throw new Error(found.refusal);
        if (found.path !== undefined) await engine.run({ op: 'node.edit', target: found.path, name });
        return stillHolds(model, caret) ? workspaceEdit(model, found.edits) : NO_EDITS;
      } catch (error) {
        announceError(error);
        return NO_EDITS;
      }
    },
  });
}

export function registerFormatting(): void {
  languages.registerDocumentFormattingEditProvider(EKL, {
    async provideDocumentFormattingEdits(model) {
      const script = scriptOf(model);
      const found = await engine.query('formatted', script);
      if ('refusal' in found) announce([{ kind: 'warning', text: `The script is not formatted. ${found.refusal}` }]);
      else if (stillHolds(model, script)) return [{ range: model.getFullModelRange(), text: found.text }];
      return [];
    },
  });
}
