import { BookOpen, Info, Keyboard, Signpost } from 'lucide-react';
import type { ComponentType } from 'react';
import type { Action } from '../actions/action.ts';
import { openFileDialog } from '../exchange/dialog-state.ts';
import { startTour } from '../tour/tour-state.ts';
import { topicInFocus } from './topics.ts';

async function show(loading: Promise<{ default: ComponentType }>): Promise<void> {
  const { default: Loaded } = await loading;
  openFileDialog(<Loaded />);
}

async function showLanguageHelp(): Promise<void> {
  const [topic, { default: LanguageDialog }] = await Promise.all([topicInFocus(), import('./language-dialog.tsx')]);
  openFileDialog(<LanguageDialog first={topic} />);
}

export const HELP_ACTIONS: readonly Action[] = [
  {
    id: 'help.language',
    label: 'Functions and keywords',
    icon: BookOpen,
    menu: 'Help',
    group: 'help',
    shortcut: 'F1',
    whileTyping: true,
    fromFocus: true,
    run: showLanguageHelp,
  },
  {
    id: 'help.shortcuts',
    label: 'Keyboard shortcuts',
    icon: Keyboard,
    menu: 'Help',
    group: 'help',
    shortcut: 'Shift+?',
    run: () => show(import('./shortcuts-dialog.tsx')),
  },
  { id: 'help.tour', label: 'Take the tour', icon: Signpost, menu: 'Help', group: 'help', run: startTour },
  {
    id: 'help.about',
    label: 'About Knurl',
    icon: Info,
    menu: 'Help',
    group: 'about',
    run: () => show(import('./about-dialog.tsx')),
  },
];
