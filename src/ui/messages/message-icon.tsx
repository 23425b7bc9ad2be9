import { CircleX, Code, Info, TriangleAlert } from 'lucide-react';
import type { Message } from './message-log.ts';
import './messages.css';

const LOOKS = {
  info: [Info, 'Information'],
  warning: [TriangleAlert, 'Warning'],
  error: [CircleX, 'Error'],
  trace: [Code, 'Trace'],
} as const;

export function MessageIcon({ kind }: Pick<Message, 'kind'>) {
  const [Icon, label] = LOOKS[kind];
  return <Icon className="message-icon" data-kind={kind} role="img" aria-label={label} />;
}
