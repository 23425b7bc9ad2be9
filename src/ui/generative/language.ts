import { languages, Range } from 'monaco-editor/editor';
import type { editor, IPosition } from 'monaco-editor/editor';
import type { TypeEntry } from '../../automation/generative/types/type-entry.ts';
import { engine } from '../engine/engine.ts';
import { asText } from '../editor/monaco/markdown.ts';
import { markSuggestionsCurrent } from '../editor/monaco/stale-suggestions.ts';
import { callAround, registerTopicFinder } from '../editor/monaco/topics.ts';
import { KEYWORDS, suggestionsAfter } from './suggestions.ts';

export const GENERATIVE = 'generative';

/** What each script can name besides its own objects. */
export const wordsOf = new WeakMap<editor.ITextModel, { types: readonly TypeEntry[]; names: readonly string[] }>();

const { CompletionItemKind: Kind } = languages;
const KINDS = { attribute: Kind.Property, name: Kind.Variable, type: Kind.Class, keyword: Kind.Keyword };
const NAME = /[\p{L}_][\p{L}\p{N}_]*(?:\.\d+)*/u;

function suggestionsAt(model: editor.ITextModel, position: IPosition) {
  const { lineNumber, column } = position;
  const { word = '', startColumn = column, endColumn = column } = model.getWordAtPosition(position) ?? {};
  const { types = [], names = [] } = wordsOf.get(model) ?? {};
  const before = model.getValueInRange(new Range(1, 1, lineNumber, startColumn));
  const all = /^\d/.test(word) ? [] : suggestionsAfter(types, before, names);
  const exact = all.find(({ name }) => name.toLowerCase() === word.toLowerCase());
  return { all, exact, range: new Range(lineNumber, startColumn, lineNumber, endColumn) };
}

languages.register({ id: GENERATIVE });
languages.setLanguageConfiguration(GENERATIVE, {
  comments: { lineComment: '//', blockComment: ['/*', '*/'] },
  brackets: [
    ['{', '}'],
    ['(', ')'],
    ['[', ']'],
  ],
  autoClosingPairs: [...['{}', '()', '[]', '""', '``']].map(([open, close]) => ({
    open: open!,
    close: close!,
    notIn: ['string', 'comment'],
  })),
  wordPattern: /[\p{L}\p{N}_]+/gu,
});
languages.setMonarchTokensProvider(GENERATIVE, {
  ignoreCase: true,
  unicode: true,
  keywords: [...KEYWORDS, 'of', 'from', 'as', 'object', 'and', 'or', 'not', 'true', 'false'],
  tokenizer: {
    root: [
      [/\/\/.*/, 'comment'],
      [/\/\*/, 'comment', '@comment'],
      [/"(?:[^"\\]|\\.)*"?/, 'string'],
      [/\$[^$]*\$/, 'constant'],
      [new RegExp(`(isa)(\\s+)(${NAME.source})`, 'u'), ['keyword', '', 'function']],
      [new RegExp(`(?:\\?|(?:\\.\\.\\\\)+)(?:${NAME.source}|\\\\)*|\`[^\`]*\`|'[^']*'`, 'u'), 'path'],
      [/(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?:\p{L}[\p{L}\p{N}_]*)?/u, 'number'],
      [NAME, { cases: { '@keywords': 'keyword', '@default': 'identifier' } }],
      [/[-+*/=<>]/, 'operator'],
    ],
    comment: [
      [/\*\//, 'comment', '@pop'],
      [/[^*]+|\*/, 'comment'],
    ],
  },
});
languages.registerCompletionItemProvider(GENERATIVE, {
  triggerCharacters: ['?'],
  provideCompletionItems(model, position) {
    const { all, exact, range } = suggestionsAt(model, position);
    if (!exact) markSuggestionsCurrent(model);
    const suggestions = all.map(({ name, kind, insert, detail, help }) => ({
      label: { label: name, description: detail },
      kind: KINDS[kind],
      documentation: help,
      insertText: insert,
      sortText: `${Object.keys(KINDS).indexOf(kind)}${name}`,
      range: range.setEndPosition(position.lineNumber, position.column),
    }));
    return { suggestions, incomplete: true };
  },
});
registerTopicFinder(GENERATIVE, async (model, position) => {
  const { exact } = suggestionsAt(model, position);
  if (exact && exact.kind !== 'name') return { language: GENERATIVE, name: exact.name, which: exact.owner };
  const line = model.getLineContent(position.lineNumber);
  const name = model.getWordAtPosition(position)?.word ?? '';
  const start = line.lastIndexOf('=', position.column - 2) + 1;
  const isValue = start > 0 && !/[;{}]|^\s*object\b/i.test(line.slice(start, position.column - 1)) && name !== 'object';
  if (!isValue) {
    const called = name || model.getWordAtPosition(callAround(model, position) ?? position)?.word;
    return { language: GENERATIVE, name: called ?? '' };
  }
  // Values are EKL.
  const caret = { kind: 'console', body: line.slice(start), offset: position.column - 1 - start };
  return { language: 'ekl', name: '', ...(await engine.query('helpTopic', caret)) };
});
languages.registerHoverProvider(GENERATIVE, {
  provideHover(model, position) {
    const { exact, range } = suggestionsAt(model, position);
    return exact?.help === undefined ? undefined : { range, contents: [asText(exact.help)] };
  },
});
