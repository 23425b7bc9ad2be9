import { Box, Scan, Square } from 'lucide-react';
import type { Action } from '../actions/action.ts';
import { fitView, STANDARD_VIEWS } from './views.ts';

export const VIEWPORT_ACTIONS: readonly Action[] = [
  { id: 'view.fit', label: 'Fit all', icon: Scan, menu: 'View', group: 'fit', shortcut: 'F', run: () => fitView() },
  ...Object.entries(STANDARD_VIEWS).map(([name, from], index): Action => ({
    id: `view.${name.toLowerCase()}`,
    label: `${name} view`,
    icon: name === 'Isometric' ? Box : Square,
    menu: 'View',
    group: 'views',
    shortcut: `Shift+${index}`,
    run: () => fitView(from),
  })),
];
