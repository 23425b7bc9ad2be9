import type { ReactNode } from 'react';
import { MessageIcon } from '../messages/message-icon.tsx';
import './notice.css';

interface NoticeProps {
  severity: 'info' | 'warning' | 'error';
  /** What mends it. */
  buttons?: ReactNode;
  children: ReactNode;
}

export function Notice({ severity, buttons, children }: NoticeProps) {
  return (
    <div className="notice" role={severity === 'error' ? 'alert' : 'note'} data-severity={severity}>
      <MessageIcon kind={severity} />
      <span>{children}</span>
      {buttons}
    </div>
  );
}
