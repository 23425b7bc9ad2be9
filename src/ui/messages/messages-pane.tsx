import { Download, Eraser, MessageSquare } from 'lucide-react';
import { download } from '../documents/files.ts';
import { IconButton } from '../widgets/button.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import { MessageIcon } from './message-icon.tsx';
import { clearMessages, useMessages } from './message-log.ts';

const clock = new Intl.DateTimeFormat(undefined, { timeStyle: 'medium', hourCycle: 'h23' });

function downloadTrace() {
  const lines = useMessages.getState().trace.map(({ text }) => `${text}\n`);
  download('trace.txt', new TextEncoder().encode(lines.join('')));
}

export function MessagesPane() {
  const traced = useMessages((state) => state.trace.length > 0);
  const log = useMessages((state) => state.log);
  if (log.length === 0) {
    return (
      <EmptyState icon={MessageSquare} title="No messages">
        What rules and checks say appears here. Try <code>Message(&quot;Width is #&quot;, Width)</code> in a rule.
      </EmptyState>
    );
  }
  return (
    <div className="messages">
      <ol className="pane-body" aria-label="Messages, newest first" tabIndex={0}>
        {log.toReversed().map(({ id, kind, text, time }) => (
          <li key={id} className="message">
            <time className="muted">{clock.format(time)}</time>
            <MessageIcon kind={kind} />
            <span className="message-text">{text}</span>
          </li>
        ))}
      </ol>
      <div className="messages-tools">
        <IconButton icon={Eraser} label="Clear messages" onClick={clearMessages} />
        {traced && <IconButton icon={Download} label="Download the trace" onClick={downloadTrace} />}
      </div>
    </div>
  );
}

export function MessageCount() {
  const count = useMessages((state) => state.log.length);
  return count > 0 && <span className="badge">{count}</span>;
}
