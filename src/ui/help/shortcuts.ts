import type { Action } from '../actions/action.ts';
import { MENUS } from '../actions/action.ts';
import { APPLY_KEYS, CONSOLE_KEYS, GRID_KEYS, LIST_KEYS, SKETCH_KEYS, TREE_KEYS } from '../actions/pane-keys.ts';
import { TOOLS } from '../sketcher/tools.ts';

export interface Shortcut {
  readonly label: string;
  readonly keys: readonly string[];
}

export interface ShortcutGroup {
  readonly title: string;
  readonly shortcuts: readonly Shortcut[];
}

type Keys = Readonly<Record<string, string>>;

/** Most of these are Monaco's own. */
const EDITOR_KEYS: Keys = {
  [APPLY_KEYS]: 'Apply',
  'Ctrl+Space': 'Complete',
  'Mod+Shift+Space': 'Show the arguments',
  'Mod+.': 'Fix the mistake',
  F8: 'Next problem',
  F12: 'Go to the definition',
  'Shift+F12': 'Find uses',
  F2: 'Rename',
  'Shift+Alt+F': 'Format',
  'Mod+/': 'Comment out, or back in',
  'Mod+F': 'Find and replace',
  'Escape, Tab': 'Leave the text',
};

const VIEWPORT_GESTURES: Keys = {
  Drag: 'Orbit',
  'Right drag': 'Pan',
  'Middle drag': 'Pan',
  Scroll: 'Zoom',
};

const SKETCH_TOOL_KEYS: Keys = Object.fromEntries(
  Object.values(TOOLS).flatMap(({ label, shortcut }) => (shortcut ? [[shortcut, label]] : [])),
);

export const PANE_KEYS = {
  Tree: { ...TREE_KEYS, 'Shift+ArrowUp': 'Select more', 'Shift+ArrowDown': 'Select more' },
  Viewport: VIEWPORT_GESTURES,
  'Script editors': EDITOR_KEYS,
  Console: { ...CONSOLE_KEYS, 'Shift+Enter': 'New line' },
  'Design table': GRID_KEYS,
  List: LIST_KEYS,
  Sketcher: { ...SKETCH_TOOL_KEYS, ...SKETCH_KEYS },
} satisfies Record<string, Keys>;

/** Keys that do the same share a line. */
function linesOf(table: Keys): Shortcut[] {
  return [...new Set(Object.values(table))].map((label) => ({
    label,
    keys: Object.keys(table).filter((keys) => table[keys] === label),
  }));
}

/** Those of the actions by menu, then those of each pane. */
export function shortcutGroups(actions: readonly Action[]): ShortcutGroup[] {
  const ofMenus = MENUS.map((title) => ({
    title,
    shortcuts: actions.flatMap(({ menu, label, shortcut, paneKeys }) => {
      const keys = [shortcut ?? paneKeys ?? []].flat();
      return menu === title && keys.length > 0 ? { label: label.replace(/…$/, ''), keys } : [];
    }),
  }));
  return [...ofMenus, ...Object.entries(PANE_KEYS).map(([title, table]) => ({ title, shortcuts: linesOf(table) }))];
}
