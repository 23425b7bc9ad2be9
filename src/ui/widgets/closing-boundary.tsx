import { Component } from 'react';
import type { ReactNode } from 'react';
import { announceError } from '../messages/message-log.ts';

/** Closes a dialog or tool that cannot be shown, and says why. */
export class ClosingBoundary extends Component<{ onClose: () => void; children: ReactNode }, { failed?: true }> {
  override state: { failed?: true } = {};

  static getDerivedStateFromError() {
    return { failed: true };
  }

  override componentDidCatch(error: unknown) {
    announceError(error);
    this.props.onClose();
  }

  override render() {
    return this.state.failed ? null : this.props.children;
  }
}
