import { CircleCheck, CircleX, LoaderCircle, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import './trials.css';

const ICONS = { running: LoaderCircle, good: CircleCheck, doubtful: TriangleAlert, bad: CircleX };

export interface Verdict {
  readonly tone: keyof typeof ICONS;
  readonly title: string;
  readonly text: string;
}

/** `children` are its buttons. */
export function VerdictBar({ verdict: { tone, title, text }, children }: { verdict: Verdict; children?: ReactNode }) {
  const Icon = ICONS[tone];
  return (
    <div className="verdict-bar" data-tone={tone}>
      <Icon />
      <p role="status" aria-label="Verdict" aria-busy={tone === 'running'}>
        <strong>{title}.</strong> {text}
      </p>
      {children}
    </div>
  );
}
