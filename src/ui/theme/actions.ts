import { Moon, Sun, SunMoon } from 'lucide-react';
import type { Action } from '../actions/action.ts';
import { chooseTheme } from './theme.ts';

const THEMES = [
  ['light', 'Light theme', Sun],
  ['dark', 'Dark theme', Moon],
  ['system', 'System theme', SunMoon],
] as const;

export const THEME_ACTIONS: readonly Action[] = THEMES.map(([choice, label, icon]) => ({
  id: `theme.${choice}`,
  label,
  icon,
  menu: 'View',
  group: 'theme',
  run: () => chooseTheme(choice),
}));
