import {
  Files,
  FlaskConical,
  History,
  LibraryBig,
  ListChecks,
  MessageSquare,
  Sheet,
  SquareTerminal,
  Table2,
  Zap,
} from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import { FailedCount } from '../checks/checks-light.tsx';
import { WhatIfBadge } from '../inspector/what-if-badge.tsx';
import { MessageCount, MessagesPane } from '../messages/messages-pane.tsx';
import { ParameterTable } from '../parameters/parameter-table.tsx';
import { onDemand } from '../widgets/on-demand.tsx';

const ChecksPane = onDemand(() => import('../checks/checks-pane.tsx'), 'ChecksPane');
const FilesPane = onDemand(() => import('../files/files-pane.tsx'), 'FilesPane');
const TablesPane = onDemand(() => import('../tables/tables-pane.tsx'), 'TablesPane');
const RevisionsPane = onDemand(() => import('../revisions/revisions-pane.tsx'), 'RevisionsPane');

interface DockPane {
  /** What `showTab` takes. */
  readonly key: string;
  readonly title: string;
  readonly icon: LucideIcon;
  /** Rendered only while its tab is shown. It may be `onDemand`. */
  readonly content: ComponentType;
  readonly badge?: ComponentType;
  /** Its tab is among the first to shrink to an icon when room is short. */
  readonly minor?: true;
}

export const PANES: readonly DockPane[] = [
  { key: 'parameters', title: 'f(x)', icon: Table2, content: ParameterTable },
  { key: 'tables', title: 'Tables', icon: Sheet, content: TablesPane },
  { key: 'checks', title: 'Checks', icon: ListChecks, content: ChecksPane, badge: FailedCount },
  {
    key: 'inspector',
    title: 'Inspector',
    icon: FlaskConical,
    content: onDemand(() => import('../inspector/inspector-pane.tsx')),
    badge: WhatIfBadge,
  },
  { key: 'messages', title: 'Messages', minor: true, icon: MessageSquare, content: MessagesPane, badge: MessageCount },
  {
    key: 'console',
    title: 'Console',
    minor: true,
    icon: SquareTerminal,
    content: onDemand(() => import('../console/console-pane.tsx')),
  },
  {
    key: 'reactions',
    title: 'Reactions',
    minor: true,
    icon: Zap,
    content: onDemand(() => import('../reactions/log-pane.tsx')),
  },
  {
    key: 'catalog',
    title: 'Catalog',
    minor: true,
    icon: LibraryBig,
    content: onDemand(() => import('../catalog/catalog-pane.tsx')),
  },
  { key: 'files', title: 'Files', minor: true, icon: Files, content: FilesPane },
  { key: 'revisions', title: 'Revisions', minor: true, icon: History, content: RevisionsPane },
];
