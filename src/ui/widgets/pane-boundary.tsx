import { TriangleAlert } from 'lucide-react';
import { Component } from 'react';
import type { ReactNode } from 'react';
import { reasonOf } from '../messages/message-log.ts';
import { Button } from './button.tsx';
import { EmptyState } from './empty-state.tsx';
import { Placeholder } from './on-demand.tsx';
import { useElapsed } from './use-elapsed.ts';

/** Code that comes sooner shows no word of it. */
const QUIET_MILLISECONDS = 400;

const Loading = () => useElapsed(QUIET_MILLISECONDS) && <p className="empty-state muted">Loading…</p>;

/** Waits for a pane's code, and keeps a pane's failure from taking the open work with it. */
export class PaneBoundary extends Component<{ children: ReactNode }, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { failure: reasonOf(error) };
  }

  override render() {
    if (this.state.failure === undefined) {
      return <Placeholder value={<Loading />}>{this.props.children}</Placeholder>;
    }
    const retry = <Button onClick={() => this.setState({ failure: undefined })}>Try again</Button>;
    return (
      <EmptyState icon={TriangleAlert} title="This pane could not be shown" buttons={retry}>
        Your documents are unharmed and can be saved. {this.state.failure}
      </EmptyState>
    );
  }
}
