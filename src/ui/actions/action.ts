import type { LucideIcon } from 'lucide-react';
import type { ViewAnswer } from '../../worker/views/registry.ts';

export const MENUS = ['File', 'Edit', 'Insert', 'View', 'Tools', 'Help'] as const;

/** The active document, the selected node and the undo history. */
export type Situation = ViewAnswer<'situation'>;

/** Actions that share one of these stand behind one item of their menu, and one button of the toolbar. */
export interface Submenu {
  readonly label: string;
  readonly icon: LucideIcon;
}

/** Something a user can do. Menus, toolbar, context menus, palette and shortcuts are all made from these. */
export interface Action {
  readonly id: string;
  readonly label: string;
  /** What it would act on, which menus and tooltips add to the label. */
  readonly detail?: (situation: Situation) => string | undefined;
  readonly icon: LucideIcon;
  readonly menu: (typeof MENUS)[number];
  /** Actions of one group stand together, between separators. */
  readonly group: string;
  readonly submenu?: Submenu;
  /** It has a button of its own on the toolbar, though it is in a submenu. */
  readonly prominent?: boolean;
  /** Such as `Mod+Shift+Z`, where `Mod` is Ctrl, or ⌘ on a Mac. The first one is shown. */
  readonly shortcut?: string | readonly string[];
  /** Keys that are shown like a shortcut, but left to the browser and the focused pane. */
  readonly paneKeys?: string;
  /** Lets the shortcut work while text is being typed. */
  readonly whileTyping?: boolean;
  /** It starts from what has the focus, so a field is not left and committed first. */
  readonly fromFocus?: boolean;
  /** Puts it on the toolbar with this text, or as an icon alone if the text is empty. */
  readonly toolbar?: string;
  /** Offers it in the context menu of a node, wherever it is enabled. */
  readonly onNode?: boolean;
  /** It is offered for one kind of document, and left out of menus and the toolbar for the other. */
  readonly only?: 'part' | 'product';
  readonly enabled?: (situation: Situation) => boolean;
  /** What it throws is shown to the user. */
  readonly run: (situation: Situation) => unknown;
}

export const hasDocument = ({ document }: Situation) => document !== undefined;

/** With no document, those of a part show. */
export const isOffered = ({ only }: Action, kind = 'part') => only === undefined || only === kind;

export const forParts = (actions: readonly Action[]) => actions.map((action): Action => ({ ...action, only: 'part' }));

/** Groups come in the order of their first actions, and what deletes comes last. */
export function inGroups(actions: readonly Action[]): Action[][] {
  const groups = new Set(actions.map(({ group }) => group));
  if (groups.delete('delete')) groups.add('delete');
  return [...groups].map((name) => actions.filter(({ group }) => group === name));
}

interface Gathered {
  readonly submenu: Submenu;
  readonly members: readonly Action[];
}

/** Each action by itself, except that those of a submenu come together where the first of them stands. */
export function inSubmenus(
  actions: readonly Action[],
  submenuOf = ({ submenu }: Action) => submenu,
): (Action | Gathered)[] {
  return [...new Set(actions.map((action) => submenuOf(action) ?? action))].map((entry) =>
    'id' in entry
      ? (entry as Action)
      : { submenu: entry, members: actions.filter((action) => submenuOf(action) === entry) },
  );
}
