import * as monaco from 'monaco-editor/editor';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codeAction/register';
import 'monaco-editor/features/codeEditor/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/contextmenu/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/format/register';
import 'monaco-editor/features/gotoError/register';
import 'monaco-editor/features/gotoLine/register';
import 'monaco-editor/features/gotoSymbol/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/parameterHints/register';
import 'monaco-editor/features/placeholderText/register';
import 'monaco-editor/features/referenceSearch/register';
import 'monaco-editor/features/rename/register';
import 'monaco-editor/features/snippet/register';
import 'monaco-editor/features/toggleTabFocusMode/register';
import 'monaco-editor/features/wordOperations/register';
import { registerCompletion } from './completion.ts';
import { registerDefinition } from './definition.ts';
import { registerHelp } from './help.ts';
import { registerHighlighting } from './highlighting.ts';
import { registerFormatting, registerQuickFixes, registerRename } from './rewriting.ts';
import { followTheme } from './themes.ts';

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };

registerHighlighting();
registerCompletion();
registerHelp();
registerDefinition();
registerQuickFixes();
registerRename();
registerFormatting();
followTheme();

// Monaco's own keys for this differ from one system to the next.
const { KeyCode, KeyMod } = monaco;
monaco.editor.addKeybindingRule({
  keybinding: KeyMod.Shift | KeyMod.Alt | KeyCode.KeyF,
  command: 'editor.action.formatDocument',
});

// Monaco measures glyphs once, which may be before the typeface has arrived.
document.fonts.addEventListener('loadingdone', () => monaco.editor.remeasureFonts());

export { monaco };
