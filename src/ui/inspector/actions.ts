import { CircleHelp, Crosshair, FlaskConical, Workflow } from 'lucide-react';
import { hasDocument } from '../actions/action.ts';
import type { Action, Situation } from '../actions/action.ts';
import { showInspector } from './inspector-state.ts';
import { sendToWhatIf } from './what-if-state.ts';

const INSPECTOR = { menu: 'Tools', group: 'inspector' } as const;

const isResult = ({ node }: Situation) =>
  node?.value !== undefined || node?.kind === 'check' || node?.kind === 'formula';

export const INSPECTOR_ACTIONS: readonly Action[] = [
  {
    ...INSPECTOR,
    id: 'inspect.whatIf',
    label: 'What if',
    icon: FlaskConical,
    shortcut: 'Alt+W',
    toolbar: 'What if',
    enabled: hasDocument,
    run: ({ node }) =>
      node?.value && !node.value.driver && !node.value.locked ? sendToWhatIf(node.id) : showInspector('whatIf'),
  },
  {
    ...INSPECTOR,
    id: 'inspect.howTo',
    label: 'How to change it',
    icon: Crosshair,
    onNode: true,
    enabled: isResult,
    run: () => showInspector('howTo'),
  },
  {
    ...INSPECTOR,
    id: 'inspect.why',
    label: 'Why this value',
    icon: CircleHelp,
    onNode: true,
    enabled: isResult,
    run: () => showInspector('why'),
  },
  {
    ...INSPECTOR,
    id: 'inspect.graph',
    label: 'Dependency graph',
    icon: Workflow,
    shortcut: 'Alt+G',
    onNode: true,
    enabled: ({ node }) => node !== undefined,
    run: () => showInspector('graph'),
  },
];
