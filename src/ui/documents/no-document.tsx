import { Box } from 'lucide-react';
import { ActionButton } from '../actions/action-button.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import { useStarting } from './start.ts';

export function NoDocument() {
  if (useStarting()) return <p className="empty-state muted">Opening…</p>;
  const buttons = (
    <>
      <ActionButton id="document.new" text="New part" />
      <ActionButton id="document.open" text="Open a file" />
      <ActionButton id="document.sample" text="Open a sample" />
    </>
  );
  return (
    <EmptyState icon={Box} title="No document is open" buttons={buttons}>
      Start from nothing, from a .knurl file or from a sample.
    </EmptyState>
  );
}
