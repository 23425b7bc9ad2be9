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
import { lazy } from 'react';
import type { ComponentType } from 'react';
import { FailedCount } from '../checks/checks-light.tsx';
import { ChecksPane } from '../checks/checks-pane.tsx';
import { FilesPane } from '../files/files-pane.tsx';
import { WhatIfBadge } from '../inspector/what-if-badge.tsx';
import { MessageCount, MessagesPane } from '../messages/messages-pane.tsx';
import { ParameterTable } from '../parameters/parameter-table.tsx';
import { TablesPane } from '../tables/tables-pane.tsx';
import { RevisionsPane } from '../revisions/revisions-pane.tsx';

interface DockPane {
  /** What `showTab` takes. */
  readonly key: string;
  readonly title: string;
  readonly icon: LucideIcon;
  /** Rendered only while its tab is shown. It may be `lazy`. */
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
    content: lazy(() => import('../inspector/inspector-pane.tsx')),
    badge: WhatIfBadge,
  },
  { key: 'messages', title: 'Messages', minor: true, icon: MessageSquare, content: MessagesPane, badge: MessageCount },
  {
    key: 'console',
    title: 'Console',
    minor: true,
    icon: SquareTerminal,
    content: lazy(() => import('../console/console-pane.tsx')),
  },
  {
    key: 'reactions',
    title: 'Reactions',
    minor: true,
    icon: Zap,
    content: lazy(() => import('../reactions/log-pane.tsx')),
  },
  {
    key: 'catalog',
    title: 'Catalog',
    minor: true,
    icon: LibraryBig,
    content: lazy(() => import('../catalog/catalog-pane.tsx')),
  },
  { key: 'files', title: 'Files', minor: true, icon: Files, content: FilesPane },
  { key: 'revisions', title: 'Revisions', minor: true, icon: History, content: RevisionsPane },
];
