import { Search } from 'lucide-react';
import { create } from 'zustand';
import type { Action } from '../actions/action.ts';

export const usePalette = create(() => ({ open: false }));

export const PALETTE_ACTIONS: readonly Action[] = [
  {
    id: 'palette.open',
    label: 'Find a command',
    icon: Search,
    menu: 'Tools',
    group: 'palette',
    shortcut: 'Mod+K',
    whileTyping: true,
    run: () => usePalette.setState({ open: true }),
  },
];
