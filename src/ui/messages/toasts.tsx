import { X } from 'lucide-react';
import { useEffect, useState } from 'react';
import { IconButton } from '../widgets/button.tsx';
import { MessageIcon } from './message-icon.tsx';
import { dismissToast, useMessages } from './message-log.ts';
import type { LoggedMessage } from './message-log.ts';

const SHOWN_MILLISECONDS = 6000;

function Toast({ message: { id, kind, text } }: { message: LoggedMessage }) {
  const [held, setHeld] = useState(false);
  useEffect(() => {
    if (held || kind === 'error') return;
    const timer = setTimeout(() => dismissToast(id), SHOWN_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [id, kind, held]);
  return (
    <div
      className="toast"
      role={kind === 'error' ? 'alert' : undefined}
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
    >
      <MessageIcon kind={kind} />
      <span className="message-text">{text}</span>
      <IconButton icon={X} label="Dismiss" onClick={() => dismissToast(id)} />
    </div>
  );
}

export function Toasts() {
  const toasts = useMessages((state) => state.toasts);
  return (
    <div className="toasts" role="log" aria-label="Notifications">
      {toasts.map((message) => (
        <Toast key={message.id} message={message} />
      ))}
    </div>
  );
}
