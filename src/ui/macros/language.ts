import { languages, Range } from 'monaco-editor/editor';
import type { editor, IPosition } from 'monaco-editor/editor';
import type { Vocabulary, Word } from '../../automation/vocabulary.ts';
import { asText } from '../editor/monaco/markdown.ts';
import { markSuggestionsCurrent } from '../editor/monaco/stale-suggestions.ts';
import { callAround, registerTopicFinder } from '../editor/monaco/topics.ts';
import { suggestionsAfter } from './suggestions.ts';

export const CATSCRIPT = 'catscript';

/** The names that each macro is given. */
export const inputsOf = new WeakMap<editor.ITextModel, readonly string[]>();

const { CompletionItemKind: Kind } = languages;
const KINDS = {
  variable: Kind.Variable,
  property: Kind.Property,
  method: Kind.Method,
  keyword: Kind.Keyword,
  function: Kind.Function,
  type: Kind.Class,
  constant: Kind.Constant,
};

languages.register({ id: CATSCRIPT });
languages.setLanguageConfiguration(CATSCRIPT, {
  comments: { lineComment: "'" },
  brackets: [['(', ')']],
  autoClosingPairs: [
    { open: '(', close: ')' },
    { open: '"', close: '"', notIn: ['string', 'comment'] },
  ],
  wordPattern: /[\p{L}\p{N}_]+/gu,
  indentationRules: {
    increaseIndentPattern:
      /^\s*((Public |Private )?(Sub|Function)\b[^:]*|(For|Do|While|With|Case)\b[^:]*|(Else)?If\b.*\bThen|Else)\s*$/i,
    decreaseIndentPattern: /^\s*(End (If|Sub|Function|With|Select)|Next|Loop|Wend|Else|ElseIf)\b/i,
  },
});

function colour({ words }: Vocabulary): void {
  const named = (kind: Word['kind']) => words.filter((word) => word.kind === kind).map(({ name }) => name);
  languages.setMonarchTokensProvider(CATSCRIPT, {
    ignoreCase: true,
    unicode: true,
    keywords: named('keyword'),
    constants: named('constant'),
    functions: named('function'),
    tokenizer: {
      root: [
        [/('|rem\b).*/, 'comment'],
        [/"[^"]*"?/, 'string'],
        [/(\d+\.?\d*|\.\d+)(e[+-]?\d+)?#?|&h[\da-f]+\b/, 'number'],
        [/\.\p{L}[\p{L}\p{N}_]*/u, 'path'],
        [
          /\p{L}[\p{L}\p{N}_]*/u,
          {
            cases: {
              '@keywords': 'keyword',
              '@constants': 'constant',
              '@functions': 'function',
              '@default': 'identifier',
            },
          },
        ],
        [/[-+*/\\^&=<>]/, 'operator'],
      ],
    },
  });
}

/** The word at a position, and what could stand there. */
function wordsAt(vocabulary: Vocabulary, model: editor.ITextModel, position: IPosition) {
  const { lineNumber, column } = position;
  const { word = '', startColumn = column, endColumn = column } = model.getWordAtPosition(position) ?? {};
  const [text, start] = [model.getValue(), model.getOffsetAt({ lineNumber, column: startColumn })];
  const words = /^\d/.test(word)
    ? []
    : suggestionsAfter(vocabulary, text.slice(0, start), text.slice(start + word.length), inputsOf.get(model) ?? []);
  const exact = words.find(({ name }) => name.toLowerCase() === word.toLowerCase());
  return { words, exact, range: new Range(lineNumber, startColumn, lineNumber, endColumn) };
}

const signatureOf = ({ takes }: Word) => (takes === undefined ? '' : `(${takes})`);

const headingOf = (word: Word) => `${word.name}${signatureOf(word)}${word.gives ? ` As ${word.gives}` : ''}`;

let taught = false;

/** Gives the language its colours, completion and help. */
export function teach(vocabulary: Vocabulary): void {
  if (taught) return;
  taught = true;
  colour(vocabulary);
  registerTopicFinder(CATSCRIPT, (model, position) => {
    const known = [position, callAround(model, position) ?? []]
      .flat()
      .map((place) => wordsAt(vocabulary, model, place).exact)
      .find((word) => word && (word.kind !== 'variable' || word.help));
    const name = known?.name ?? model.getWordAtPosition(position)?.word ?? '';
    return { language: CATSCRIPT, name, which: known?.kind === 'keyword' ? undefined : known && headingOf(known) };
  });
  languages.registerCompletionItemProvider(CATSCRIPT, {
    triggerCharacters: ['.'],
    provideCompletionItems(model, position) {
      const { words, exact, range } = wordsAt(vocabulary, model, position);
      // After a whole word, in any case, Enter starts a new line.
      if (!exact) markSuggestionsCurrent(model);
      const suggestions = words.map((word) => ({
        label: { label: word.name, detail: signatureOf(word), description: word.gives },
        kind: KINDS[word.kind],
        documentation: word.help,
        insertText: word.name,
        sortText: `${Object.keys(KINDS).indexOf(word.kind)}${word.name}`,
        range: range.setEndPosition(position.lineNumber, position.column),
      }));
      return { suggestions, incomplete: true };
    },
  });
  languages.registerHoverProvider(CATSCRIPT, {
    provideHover(model, position) {
      const { exact, range } = wordsAt(vocabulary, model, position);
      if (!exact || (exact.takes === undefined && !exact.gives)) return undefined;
      return {
        range,
        contents: [{ value: `\`\`\`${CATSCRIPT}\n${headingOf(exact)}\n\`\`\`` }, asText(exact.help ?? '')],
      };
    },
  });
}
