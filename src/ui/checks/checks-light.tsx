import { CircleDashed } from 'lucide-react';
import { counted } from '../../errors/counted.ts';
import type { ChecksSummary } from '../../worker/views/checks.ts';
import { showTab } from '../dock/dock-state.ts';
import { useView } from '../engine/use-view.ts';
import { MARKS } from '../nodes/status-mark.tsx';
import type { Mark } from '../nodes/status-mark.tsx';
import './checks.css';

/** Green only when every active check has run and passed. */
function lightOf({ ok, failed, error, stale, missingLinks }: ChecksSummary): { mark?: Mark; text: string } {
  if (failed > 0) return { mark: 'failed', text: `${counted(failed, 'check')} failed` };
  // The checks may have passed on the last values of what is missing.
  if (missingLinks > 0) return { mark: 'warning', text: counted(missingLinks, 'broken link') };
  if (error + stale > 0) return { mark: 'stale', text: `${counted(error + stale, 'check')} not run` };
  return ok > 0 ? { mark: 'passed', text: `${counted(ok, 'check')} passed` } : { text: 'No active checks' };
}

export function ChecksLight() {
  const summary = useView('checksSummary', {});
  if (!summary) return null;
  const { mark, text } = lightOf(summary);
  const Icon = mark ? MARKS[mark].icon : CircleDashed;
  return (
    <div role="status" aria-label="Checks light">
      <button type="button" className="checks-light status-mark" data-mark={mark} onClick={() => showTab('checks')}>
        <Icon />
        {text}
      </button>
    </div>
  );
}

export function FailedCount() {
  const failed = useView('checksSummary', {})?.failed ?? 0;
  return (
    failed > 0 && (
      <span className="badge" data-tone="danger">
        {failed}
        <span className="visually-hidden"> failed</span>
      </span>
    )
  );
}
