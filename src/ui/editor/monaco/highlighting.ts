import { languages } from 'monaco-editor/editor';

export const EKL = 'ekl';

const KEYWORDS = [
  'let',
  'set',
  'if',
  'else',
  'for',
  'while',
  'inside',
  'break',
  'continue',
  'exit',
  'and',
  'or',
  'not',
];

export function registerHighlighting(): void {
  languages.register({ id: EKL });
  languages.setLanguageConfiguration(EKL, {
    comments: { lineComment: '//', blockComment: ['/*', '*/'] },
    brackets: [
      ['{', '}'],
      ['(', ')'],
      ['[', ']'],
    ],
    autoClosingPairs: [
      { open: '{', close: '}' },
      { open: '(', close: ')' },
      { open: '[', close: ']' },
      { open: '"', close: '"', notIn: ['string', 'comment'] },
    ],
    wordPattern: /[\p{L}\p{N}_]+/gu,
  });
  languages.setMonarchTokensProvider(EKL, {
    ignoreCase: true,
    unicode: true,
    keywords: KEYWORDS,
    constants: ['true', 'false', 'null'],
    name: /[\p{L}_][\p{L}\p{N}_]*/u,
    tokenizer: {
      root: [
        [/\/\/.*/, 'comment'],
        [/\/\*/, 'comment', '@comment'],
        [/"(?:[^"\\]|\\.)*"?/, 'string'],
        [/`[^`]*`?|'[^']*'?/, 'path'],
        [/@name(?:\.\d+)*(?:\\@name(?:\.\d+)*)+/, 'path'],
        [/@name(?=\s*\()/, { cases: { '@keywords': 'keyword', '@default': 'function' } }],
        [/@name(?:\.\d+)*/, { cases: { '@keywords': 'keyword', '@constants': 'constant', '@default': 'path' } }],
        [/(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?:@name)?/, 'number'],
        [/[-+*/=<>!?:]+/, 'operator'],
      ],
      comment: [
        [/\*\//, 'comment', '@pop'],
        [/[^*]+|\*/, 'comment'],
      ],
    },
  });
}
