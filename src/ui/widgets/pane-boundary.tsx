import { TriangleAlert } from 'lucide-react';
import { Component, Suspense } from 'react';
import type { ReactNode } from 'react';
import { reasonOf } from '../messages/message-log.ts';
import { Button } from './button.tsx';
import { EmptyState } from './empty-state.tsx';

/** Waits for a lazily loaded pane, and keeps a pane's failure from taking the open work with it. */
export class PaneBoundary extends Component<{ children: ReactNode }, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { failure: reasonOf(error) };
  }

  override render() {
    if (this.state.failure === undefined) {
      return <Suspense fallback={<p className="empty-state muted">Loading…</p>}>{this.props.children}</Suspense>;
    }
    const retry = <Button onClick={() => this.setState({ failure: undefined })}>Try again</Button>;
    return (
      <EmptyState icon={TriangleAlert} title="This pane could not be shown" buttons={retry}>
        Your documents are unharmed and can be saved. {this.state.failure}
      </EmptyState>
    );
  }
}
