import { languages } from 'monaco-editor/editor';
import type { Completion } from '../../../language/services/candidate.ts';
import type { Caret } from '../../../worker/editor/services.ts';
import { engine } from '../../engine/engine.ts';
import { EKL } from './highlighting.ts';
import { caretOf, rangeOf, stillHolds } from './script-models.ts';
import { markSuggestionsCurrent, suggestAfresh } from './stale-suggestions.ts';

const { CompletionItemKind: Kind, CompletionItemInsertTextRule: Rule } = languages;

const KINDS: Record<Completion['kind'], languages.CompletionItemKind> = {
  attribute: Kind.Property,
  choice: Kind.EnumMember,
  constant: Kind.Constant,
  function: Kind.Function,
  keyword: Kind.Keyword,
  method: Kind.Method,
  node: Kind.Module,
  parameter: Kind.Field,
  type: Kind.Class,
  unit: Kind.Unit,
  variable: Kind.Variable,
};

/** These characters also end a number, compare, or close a string, and then must open no list. */
const KINDS_AFTER: Readonly<Record<string, readonly Completion['kind'][]>> = {
  '.': ['attribute', 'method'],
  '>': ['attribute', 'method'],
  '"': ['type', 'choice'],
};

/** Whether the word at the caret has merely grown, in which case Monaco asks again by itself. */
function onlyLengthened({ body, offset }: Caret, now: string): boolean {
  const added = now.slice(offset, offset + now.length - body.length);
  return /^[\p{L}\p{N}_]+$/u.test(added) && now === body.slice(0, offset) + added + body.slice(offset);
}

function insertionOf({ insert, closing }: Completion) {
  if (closing === undefined) return { insertText: insert };
  return {
    insertText: `${insert}$0${closing}`,
    insertTextRules: Rule.InsertAsSnippet,
    command: { id: 'editor.action.triggerParameterHints', title: '' },
  };
}

export function registerCompletion(): void {
  languages.registerCompletionItemProvider(EKL, {
    triggerCharacters: ['\\', '`', ...Object.keys(KINDS_AFTER)],
    async provideCompletionItems(model, position, { triggerCharacter = '' }, token) {
      const caret = caretOf(model, position);
      const found = await engine.query('completions', caret);
      if (!found || model.isDisposed() || token.isCancellationRequested) return undefined;
      if (stillHolds(model, caret)) markSuggestionsCurrent(model);
      else if (found.items.length === 0 || !onlyLengthened(caret, model.getValue())) return void suggestAfresh(model);
      const typed = caret.body.slice(found.start, caret.offset);
      const wanted = typed === '' ? KINDS_AFTER[triggerCharacter] : undefined;
      const range = rangeOf(model, found);
      return {
        // The worker filters and ranks, and sends only the best.
        incomplete: true,
        suggestions: found.items
          .filter(({ kind }) => wanted?.includes(kind) ?? true)
          .map((item, rank) => ({
            label: { label: item.label, description: item.detail },
            kind: KINDS[item.kind],
            documentation: item.help,
            filterText: typed,
            sortText: String(rank).padStart(4, '0'),
            range,
            ...insertionOf(item),
          })),
      };
    },
  });
}
