import { editor } from 'monaco-editor/editor';
import { useTheme } from '../../theme/theme.ts';

/** Monaco takes no CSS variables, so the tokens' colours are written again here as [light, dark]. */
const TOKENS = {
  keyword: ['#7440c4', '#c0a0f5'],
  constant: ['#7440c4', '#c0a0f5'],
  path: ['#1d4fae', '#9cc3ff'],
  function: ['#8f5700', '#eab858'],
  number: ['#14753a', '#7fd9a2'],
  string: ['#a83a1d', '#f0a58c'],
  comment: ['#667082', '#939cab'],
  operator: ['#586273', '#b6bdc9'],
} as const;

const COLOURS = {
  'editor.background': ['#ffffff', '#1b1e24'],
  'editor.foreground': ['#1d2430', '#e2e5eb'],
  'editor.lineHighlightBackground': ['#f5f6f8', '#22262d'],
  'editor.placeholder.foreground': ['#667082', '#939cab'],
  'editorLineNumber.foreground': ['#667082', '#8992a2'],
  'editorLineNumber.activeForeground': ['#1d2430', '#e2e5eb'],
  'editorWidget.background': ['#ffffff', '#262a32'],
  'editorWidget.border': ['#c4cad4', '#434a57'],
  'input.background': ['#ffffff', '#14161a'],
  'list.hoverBackground': ['#e2ecfd', '#22344f'],
  'menu.background': ['#ffffff', '#262a32'],
  'menu.foreground': ['#1d2430', '#e2e5eb'],
  'editorSuggestWidget.selectedBackground': ['#e2ecfd', '#22344f'],
  'editorSuggestWidget.selectedForeground': ['#1d2430', '#e2e5eb'],
  'editorSuggestWidget.selectedIconForeground': ['#1d2430', '#e2e5eb'],
  'editorSuggestWidget.focusHighlightForeground': ['#1d5bd0', '#82b1ff'],
} as const;

export function followTheme(): void {
  for (const [name, base, side] of [
    ['light', 'vs', 0],
    ['dark', 'vs-dark', 1],
  ] as const) {
    editor.defineTheme(`knurl-${name}`, {
      base,
      inherit: true,
      rules: Object.entries(TOKENS).map(([token, colours]) => ({ token, foreground: colours[side] })),
      colors: Object.fromEntries(Object.entries(COLOURS).map(([key, colours]) => [key, colours[side]])),
    });
  }
  const apply = () => editor.setTheme(`knurl-${useTheme.getState().theme}`);
  apply();
  useTheme.subscribe(apply);
}
