import { languages } from 'monaco-editor/editor';
import { engine } from '../../engine/engine.ts';
import { EKL } from './highlighting.ts';
import { rangeOf, scriptOf } from './script-models.ts';

const KINDS = {
  parameter: languages.CompletionItemKind.Variable,
  node: languages.CompletionItemKind.Module,
  function: languages.CompletionItemKind.Function,
} as const;

export function registerCompletion(): void {
  languages.registerCompletionItemProvider(EKL, {
    triggerCharacters: ['\\', '`'],
    async provideCompletionItems(model, position) {
      const script = scriptOf(model);
      if (!script) return undefined;
      const offset = model.getOffsetAt(position);
      const { start, end, items } = await engine.query('completions', { ...script, offset });
      const range = rangeOf(model, { start, end });
      const typed = script.body.slice(start, offset);
      return {
        // The worker filters and ranks, and sends only the best.
        incomplete: true,
        suggestions: items.map(({ label, insert, kind, detail }, rank) => ({
          label: { label, description: detail },
          kind: KINDS[kind],
          insertText: insert,
          filterText: typed,
          sortText: String(rank).padStart(4, '0'),
          range,
        })),
      };
    },
  });
}
