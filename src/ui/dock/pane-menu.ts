import { PanelBottom } from 'lucide-react';
import type { Submenu } from '../actions/action.ts';

const submenu: Submenu = { label: 'Panes', icon: PanelBottom };

/** Where the action that shows a pane of the dock stands in the menus. */
export const IN_PANE_MENU = { menu: 'View', group: 'dock', submenu } as const;
