import { create } from 'zustand';
import { preferenceStorage } from './preference-storage.ts';

export type Theme = 'light' | 'dark';
export type ThemeChoice = Theme | 'system';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function apply(choice: ThemeChoice): { choice: ThemeChoice; theme: Theme } {
  const theme = choice === 'system' ? (systemIsDark.matches ? 'dark' : 'light') : choice;
  document.documentElement.dataset.theme = theme;
  return { choice, theme };
}

export const useTheme = create(() => {
  const stored = preferenceStorage.getItem('theme');
  return apply(stored === 'light' || stored === 'dark' ? stored : 'system');
});

export function chooseTheme(choice: ThemeChoice): void {
  preferenceStorage.setItem('theme', choice);
  useTheme.setState(apply(choice));
}

systemIsDark.addEventListener('change', () => useTheme.setState(({ choice }) => apply(choice)));
