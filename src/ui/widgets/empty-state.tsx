import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import './controls.css';

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  /** What to do next. */
  children: ReactNode;
  buttons?: ReactNode;
}

export function EmptyState({ icon: Icon, title, children, buttons }: EmptyStateProps) {
  return (
    <div className="empty-state">
      <Icon />
      <strong>{title}</strong>
      <p className="muted">{children}</p>
      {buttons && <div className="empty-state-buttons">{buttons}</div>}
    </div>
  );
}
