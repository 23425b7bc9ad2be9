import { ActionButton } from '../actions/action-button.tsx';
import { useView } from '../engine/use-view.ts';
import { ViewSwitch } from '../widgets/view-switch.tsx';
import { ByCheck } from './by-check.tsx';
import { ByFailure } from './by-failure.tsx';
import { showChecks, useChecksPane } from './checks-state.ts';
import './checks.css';
import { ProblemsView } from './problems-view.tsx';

export function ChecksPane() {
  const view = useChecksPane((state) => state.view);
  const summary = useView('checksSummary', {});
  const problems = useView('problems', { start: 0, count: 0 })?.total ?? 0;
  const views = {
    check: { title: 'By check', Content: ByCheck },
    failure: { title: 'By failure', Content: ByFailure },
    problems: {
      title: <>Problems {problems > 0 && <span className="badge">{problems}</span>}</>,
      Content: ProblemsView,
    },
  };
  const { Content } = views[view];
  const counts = summary && {
    passed: summary.ok,
    failed: summary.failed,
    'not run': summary.error + summary.stale,
    'switched off': summary.inactive,
  };
  return (
    <div className="pane">
      <div className="pane-bar checks-bar">
        <ViewSwitch label="View" value={view} views={views} onChange={showChecks} />
        <span className="muted clipped spacer">
          {Object.entries(counts ?? {})
            .flatMap(([word, count]) => (count > 0 ? `${count.toLocaleString('en')} ${word}` : []))
            .join(', ')}
        </span>
        {summary && summary.stale > 0 && <ActionButton id="checks.update" text="Update" />}
        {summary && summary.correctable > 0 && <ActionButton id="checks.correct" text="Correct all" />}
        <ActionButton id="checks.report" text="Report…" />
      </div>
      <Content />
    </div>
  );
}
