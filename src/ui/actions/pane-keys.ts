/** The keys that a pane takes for itself, and what each does. Its handlers are typed by these, and Help lists them. */

export const TREE_KEYS = {
  ArrowUp: 'Previous or next item',
  ArrowDown: 'Previous or next item',
  ArrowLeft: 'Fold or unfold',
  ArrowRight: 'Fold or unfold',
  PageUp: 'A page up or down',
  PageDown: 'A page up or down',
  Home: 'First or last item',
  End: 'First or last item',
  Enter: 'Edit, or insert its path into the open editor',
  Escape: 'Select nothing',
};

export const LIST_KEYS = {
  ArrowUp: 'Previous or next item',
  ArrowDown: 'Previous or next item',
  'Alt+ArrowUp': 'Move the item',
  'Alt+ArrowDown': 'Move the item',
  Delete: 'Take the item out',
};

export const GRID_KEYS = {
  Enter: 'Edit the cell',
  F2: 'Edit the cell',
  Delete: 'Empty the cell',
  Space: 'Make the row the active one',
};

export const CONSOLE_KEYS = {
  Enter: 'Run',
  ArrowUp: 'Earlier or later entry',
  ArrowDown: 'Earlier or later entry',
};

/** Besides those of its tools. */
export const SKETCH_KEYS = {
  Q: 'Construction or not',
  Escape: 'Give up the shape, the selection or the tool',
  Delete: 'Delete',
  Backspace: 'Delete',
  'Mod+A': 'Select everything',
  'Mod+Enter': 'Finish the sketch',
  'Mod+Z': 'Undo',
  'Mod+Shift+Z': 'Redo',
  'Mod+Y': 'Redo',
};

export const APPLY_KEYS = 'Mod+Enter';

/** What a table's keys do, one entry for each. */
export type KeyHandlers<Keys, Handler = () => unknown> = Readonly<Record<keyof Keys, Handler>>;

export function handlerOf<Handler>(handlers: Readonly<Record<string, Handler>>, pressed: string): Handler | undefined {
  return Object.hasOwn(handlers, pressed) ? handlers[pressed] : undefined;
}
