import { BookOpen, Info, Keyboard, Signpost } from 'lucide-react';
import type { Action } from '../actions/action.ts';
import { openDialog } from '../dialogs/dialog-state.ts';
import { startTour } from '../tour/tour-state.ts';
import { onDemand } from '../widgets/on-demand.tsx';
import { topicInFocus } from './topics.ts';

const LanguageDialog = onDemand(() => import('./language-dialog.tsx'));
const ShortcutsDialog = onDemand(() => import('./shortcuts-dialog.tsx'));
const AboutDialog = onDemand(() => import('./about-dialog.tsx'));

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
    run: async () => openDialog(<LanguageDialog first={await topicInFocus()} />),
  },
  {
    id: 'help.shortcuts',
    label: 'Keyboard shortcuts',
    icon: Keyboard,
    menu: 'Help',
    group: 'help',
    shortcut: 'Shift+?',
    run: () => openDialog(<ShortcutsDialog />),
  },
  { id: 'help.tour', label: 'Take the tour', icon: Signpost, menu: 'Help', group: 'help', run: startTour },
  {
    id: 'help.about',
    label: 'About Knurl',
    icon: Info,
    menu: 'Help',
    group: 'about',
    run: () => openDialog(<AboutDialog />),
  },
];
