import { useEffect } from 'react';
import { flushSync } from 'react-dom';
import { shortcutOf } from '../actions/keys.ts';
import type { KeyHandlers, SKETCH_KEYS } from '../actions/pane-keys.ts';
import { engine } from '../engine/engine.ts';
import { chooseTool, deleteSelected, selectEverything, stepBack, toggleConstruction } from './editing/commands.ts';
import { letGo } from './editing/gestures.ts';
import { isShapeTool } from './editing/shapes.ts';
import { enqueue } from './in-turn.ts';
import { finishSketch } from './opening.ts';
import { useSketcher } from './sketcher-state.ts';
import { ALL_TOOLS, TOOLS } from './tools.ts';

async function travel(op: 'undo' | 'redo'): Promise<void> {
  letGo();
  const { nextUndo, nextRedo } = await engine.query('situation', {});
  if ((op === 'undo' ? nextUndo : nextRedo) !== undefined) await engine.run({ op });
}

const COMMANDS: KeyHandlers<typeof SKETCH_KEYS> = {
  Q: toggleConstruction,
  Escape: () => [stepBack(), letGo()],
  Delete: deleteSelected,
  Backspace: deleteSelected,
  'Mod+A': selectEverything,
  'Mod+Enter': finishSketch,
  // The workbench has these too, but here they must not overtake a click that is still on its way.
  'Mod+Z': () => travel('undo'),
  'Mod+Shift+Z': () => travel('redo'),
  'Mod+Y': () => travel('redo'),
};

const KEYS = new Map<string, () => unknown>([
  ...ALL_TOOLS.flatMap((tool) => {
    const { shortcut } = TOOLS[tool];
    return shortcut ? [[shortcut, () => chooseTool(tool)] as const] : [];
  }),
  ...Object.entries(COMMANDS),
]);

/** The keys that the workbench leaves to the sketcher while that has the focus. */
export const OWN_KEYS = [...KEYS.keys()].join(' ');

const KEEPS_ITS_KEYS =
  'input, textarea, select, .monaco-editor, [role=dialog], [role=menu], [role=menubar], [role=grid]';

function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || !(event.target instanceof Element) || event.target.closest(KEEPS_ITS_KEYS)) return;
  const { tool, unsized, waiting, pointer } = useSketcher.getState();
  if (/^[\d.=]$/.test(event.key) && !event.ctrlKey && !event.metaKey && !event.altKey) {
    // The field takes the focus at once, and so this very key.
    if (isShapeTool(tool) && (unsized.length > 0 || waiting > 0))
      flushSync(() => useSketcher.setState({ typingAt: pointer?.at ?? [0, 0] }));
    return;
  }
  const command = KEYS.get(shortcutOf(event));
  if (!command) return;
  event.preventDefault();
  if (!event.repeat || event.ctrlKey || event.metaKey) enqueue(command);
}

export function useSketchKeys(): void {
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);
}
