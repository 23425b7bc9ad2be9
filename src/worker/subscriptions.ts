export type Push = readonly [subscription: number, answer: unknown];

export interface Subscription {
  readonly answer: () => unknown;
  /** It may build solids, so it waits until the other answers are on their way. */
  readonly slow?: boolean;
}

interface Outlet {
  push(answers: Push[]): void;
  reportFault(error: unknown): void;
}

/** Keeps the page's views current, and sends an answer only when it differs from the one before. */
export class Subscriptions {
  private readonly all = new Map<number, Subscription & { sent?: string }>();
  private slowPending = false;

  constructor(private readonly outlet: Outlet) {}

  add(id: number, subscription: Subscription): void {
    this.all.set(id, { ...subscription });
    if (subscription.slow) this.refreshSlowSoon();
    else this.send((other) => other === id);
  }

  remove(id: number): void {
    this.all.delete(id);
  }

  refresh(): void {
    this.send((_, { slow }) => !slow);
    this.refreshSlowSoon();
  }

  private refreshSlowSoon(): void {
    if (this.slowPending) return;
    this.slowPending = true;
    setTimeout(() => {
      this.slowPending = false;
      // Building can change a feature's status, which the quick views show.
      if (this.send((_, { slow }) => slow === true)) this.send((_, { slow }) => !slow);
    });
  }

  /** Gives whether anything was sent. */
  private send(wanted: (id: number, subscription: Subscription) => boolean): boolean {
    const changed: Push[] = [];
    for (const [id, subscription] of this.all) {
      if (!wanted(id, subscription)) continue;
      try {
        const answer = subscription.answer();
        const text = JSON.stringify([answer]);
        if (text !== subscription.sent) changed.push([id, answer]);
        subscription.sent = text;
      } catch (error) {
        // One faulty view must not freeze the others.
        this.outlet.reportFault(error);
      }
    }
    if (changed.length > 0) this.outlet.push(changed);
    return changed.length > 0;
  }
}
