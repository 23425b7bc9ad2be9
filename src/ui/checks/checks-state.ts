import { create } from 'zustand';
import type { NodeReference } from '../../worker/summaries/node-summary.ts';
import { showTab } from '../dock/dock-state.ts';
import { engine } from '../engine/engine.ts';
import { announce } from '../messages/message-log.ts';

export type ChecksView = 'check' | 'failure' | 'problems';

export const useChecksPane = create<{ view: ChecksView }>(() => ({ view: 'check' }));

export function showChecks(view: ChecksView): void {
  useChecksPane.setState({ view });
  showTab('checks');
}

/** Corrects one failure, those of one check, or all. It says so if some remain. */
export async function correct(check?: NodeReference, objects: readonly NodeReference[] = []): Promise<void> {
  const paths = objects.map(({ path }) => path);
  const { result } = await engine.run({ op: 'checks.correct', target: check?.path, objects: paths });
  const failing = result.checks.filter(({ items }) =>
    items.some((item) => !item.passed && paths.every((path) => item.objects.includes(path))),
  );
  const made = `Ran ${result.corrections} ${result.corrections === 1 ? 'correction' : 'corrections'}.`;
  const [first] = failing;
  const others = failing.length > 1 ? ` and ${failing.length - 1} more still fail` : ' still fails';
  announce([first ? { kind: 'warning', text: `${made} ${first.path}${others}.` } : { kind: 'info', text: made }]);
}
