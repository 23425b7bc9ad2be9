import { expose, wrap } from 'comlink';
import type { Remote } from 'comlink';
import { create } from 'zustand';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { Change, Commands, EngineApi, Outcome, PageApi, Reply, RunOptions } from '../../worker/protocol.ts';
import type { ViewAnswer, ViewArgs, ViewName } from '../../worker/views/registry.ts';

interface Subscription {
  readonly name: ViewName;
  readonly args: unknown;
  readonly listener: (answer: never) => void;
}

export interface EngineListener {
  readonly ask: PageApi['ask'];
  readonly onOutcome: (outcome: Outcome<Commands>, options: RunOptions) => void;
  /** Something went wrong that is no refusal: a fault in Knurl. */
  readonly onFault: (message: string) => void;
}

interface EngineActivity {
  /** How many commands have been sent and not answered. */
  readonly running: number;
  readonly restoring: boolean;
  /** Why the worker cannot be reached. */
  readonly failure?: string;
}

/** The page's end of the worker. Subscriptions and documents outlive a restart. */
export class EngineClient {
  readonly useActivity = create<EngineActivity>(() => ({ running: 0, restoring: false }));
  private readonly subscriptions = new Map<number, Subscription>();
  private readonly waiting = new Set<(error: Error) => void>();
  private readonly changes: Change[] = [];
  private lastId = 0;
  private connection = this.connect();

  constructor(private readonly listener: EngineListener) {}

  /** Rejects with a `KnurlError`. The views are up to date by the time it resolves. */
  async run<const C extends Commands>(commands: C, options: RunOptions = {}): Promise<Outcome<C>> {
    this.useActivity.setState(({ running }) => ({ running: running + 1 }));
    try {
      const reply = await this.call<Reply>((api) => api.run(commands, options));
      if ('refusal' in reply) throw new KnurlError(reply.refusal.code, reply.refusal.message, reply.refusal);
      if (reply.change) this.changes.push(reply.change);
      this.listener.onOutcome(reply.outcome, options);
      return reply.outcome as Outcome<C>;
    } finally {
      this.useActivity.setState(({ running }) => ({ running: running - 1 }));
    }
  }

  /** One answer of a view. */
  query<N extends ViewName>(name: N, args: ViewArgs<N>): Promise<Awaited<ViewAnswer<N>>> {
    return this.call((api) => api.query(name, args)) as Promise<Awaited<ViewAnswer<N>>>;
  }

  /** Calls `listener` with the view's answer, and again whenever that changes. Gives the function that ends it. */
  subscribe<N extends ViewName>(name: N, args: ViewArgs<N>, listener: (answer: ViewAnswer<N>) => void): () => void {
    const id = ++this.lastId;
    this.subscriptions.set(id, { name, args, listener });
    void this.connection.api.subscribe(id, name, args);
    return () => {
      this.subscriptions.delete(id);
      void this.connection.api.unsubscribe(id);
    };
  }

  /** Tries again after the geometry kernel has failed to load. The `kernel` view tells how that goes. */
  loadKernel(): Promise<void> {
    return this.call((api) => api.loadKernel());
  }

  /** Ends the worker, whatever it is doing, and brings a new one to the last finished command. Unanswered calls reject. */
  async restart(): Promise<void> {
    this.connection.worker.terminate();
    this.abandonCalls('Stopped. Nothing was changed.');
    this.useActivity.setState({ failure: undefined, restoring: true });
    this.connection = this.connect();
    const restored = this.call((api) => api.restore(this.changes));
    for (const [id, { name, args }] of this.subscriptions) void this.connection.api.subscribe(id, name, args);
    await restored.finally(() => this.useActivity.setState({ restoring: false }));
  }

  private connect(): { worker: Worker; api: Remote<EngineApi> } {
    const worker = new Worker(new URL('../../worker/engine.ts', import.meta.url), { type: 'module', name: 'engine' });
    const page: PageApi = {
      ask: (question) => this.listener.ask(question),
      reportFault: (message) => this.listener.onFault(message),
      push: (answers) => answers.forEach(([id, answer]) => this.subscriptions.get(id)?.listener(answer as never)),
    };
    // Both directions share one port, which keeps pushes in order with replies.
    expose(page, worker);
    const api = wrap<EngineApi>(worker);
    worker.addEventListener('error', (event) => {
      if (event instanceof ErrorEvent) return this.listener.onFault(event.message);
      const failure = 'The engine could not be loaded. Check the connection.';
      this.useActivity.setState({ failure });
      this.abandonCalls(failure);
    });
    return { worker, api };
  }

  private call<T>(send: (api: Remote<EngineApi>) => Promise<T>): Promise<T> {
    const { failure } = this.useActivity.getState();
    if (failure) return Promise.reject(new KnurlError('runtime', failure));
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      void send(this.connection.api)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  private abandonCalls(reason: string): void {
    for (const reject of this.waiting) reject(new KnurlError('runtime', reason));
    this.waiting.clear();
  }
}
