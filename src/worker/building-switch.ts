import type { Building } from './protocol.ts';

/** Tells the page while views build solids, so that it can offer Stop, and keeps a stopped build from starting again. */
export class BuildingSwitch {
  resumed = Promise.resolve();
  private endPause: (() => void) | undefined;

  constructor(private readonly report: (building: Building) => void) {}

  pause(): void {
    this.resumed = new Promise((resolve) => (this.endPause = resolve));
    this.report('paused');
  }

  resume(): void {
    if (!this.endPause) return;
    this.endPause();
    this.endPause = undefined;
    this.report('idle');
  }

  /** Gives nothing while it is paused. */
  during<T>(build: () => T): T | undefined {
    if (this.endPause) return undefined;
    this.report('busy');
    try {
      return build();
    } finally {
      this.report('idle');
    }
  }
}
