import { Box, Eye, EyeOff, Scan, Square } from 'lucide-react';
import type { NodeReference } from '../../worker/summaries/node-reference.ts';
import type { Action } from '../actions/action.ts';
import { engine } from '../engine/engine.ts';
import { SectionIcon } from '../features/feature-icons.ts';
import { toggleSection } from './section-state.ts';
import { fitView, STANDARD_VIEWS } from './views.ts';

export function setShown({ path }: NodeReference, shown: boolean): Promise<unknown> {
  return engine.run({ op: 'parameter.set', target: `${path}\\Show`, value: shown });
}

const showing = (shown: boolean): Action => ({
  id: shown ? 'shape.show' : 'shape.hide',
  label: shown ? 'Show' : 'Hide',
  icon: shown ? Eye : EyeOff,
  menu: 'View',
  group: 'visibility',
  onNode: true,
  enabled: ({ node }) => node?.appearance?.shown === !shown,
  run: ({ node }) => node && setShown(node, shown),
});

export const VIEWPORT_ACTIONS: readonly Action[] = [
  showing(false),
  showing(true),
  { id: 'view.fit', label: 'Fit all', icon: Scan, menu: 'View', group: 'fit', shortcut: 'F', run: () => fitView() },
  {
    id: 'view.section',
    label: 'Section view',
    icon: SectionIcon,
    menu: 'View',
    group: 'fit',
    shortcut: 'Shift+X',
    run: toggleSection,
  },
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
