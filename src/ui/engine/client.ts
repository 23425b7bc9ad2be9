import { expose, wrap } from 'comlink';
import type { Remote } from 'comlink';
import { create } from 'zustand';
import { KnurlError } from '../../errors/knurl-error.ts';
import type {
  Building,
  Commands,
  EngineApi,
  Outcome,
  PageApi,
  Reply,
  RestoreOptions,
  RunOptions,
} from '../../worker/protocol.ts';
import type { Take } from '../../worker/recording/recording.ts';
import type { Recovery } from '../../worker/storage/records.ts';
import type { ViewAnswer, ViewArgs, ViewName } from '../../worker/views/registry.ts';
import { Committed } from './committed.ts';
import { Searches } from './searches.ts';

interface Subscription {
  readonly name: ViewName;
  readonly args: unknown;
  readonly listener: (answer: never) => void;
}

export interface EngineListener {
  readonly ask: PageApi['ask'];
  readonly onOutcome: (outcome: Outcome<Commands>, options: RunOptions) => void;
  /** What a command adds to the recording, while there is one. */
  readonly onTake: (take: Take) => void;
  /** Something went wrong that is no refusal: a fault in Knurl. */
  readonly onFault: (message: string) => void;
  /** Something that the user should know of a restart. */
  readonly onRecovery: (kind: 'warning' | 'error', text: string) => void;
}

interface EngineActivity {
  /** How many commands have been sent and not answered. */
  readonly running: number;
  readonly restoring: boolean;
  readonly building: Building;
  /** Why the worker cannot be reached. */
  readonly failure?: string;
}

/** The page's end of the worker. Subscriptions and documents outlive a restart. */
export class EngineClient {
  readonly useActivity = create<EngineActivity>(() => ({ running: 0, restoring: true, building: 'idle' }));
  readonly committed = new Committed();
  readonly searches = new Searches();
  private readonly subscriptions = new Map<number, Subscription>();
  private readonly waiting = new Set<(error: Error) => void>();
  /** Calls and subscriptions wait until the worker has been told what to start from. */
  private held: (() => void)[] | undefined = [];
  /** A change has been kept whose command is not answered yet. */
  private isAnswering = false;
  private wantsTheRest = false;
  private lastId = 0;
  private connection = this.connect();

  constructor(private readonly listener: EngineListener) {}

  /** Rejects with a `KnurlError`. The views are up to date by the time it resolves. */
  async run<const C extends Commands>(commands: C, options: RunOptions = {}): Promise<Outcome<C>> {
    this.useActivity.setState(({ running }) => ({ running: running + 1 }));
    const { onProgress, signal, ...plain } = options;
    const search = this.searches.begin(commands, { onProgress, signal });
    try {
      const reply = await this.call<Reply>((api) => {
        const sent = api.run(commands, plain, search?.job);
        search?.onStop(() => void api.finishEarly(search.job));
        return sent;
      });
      if ('refusal' in reply) throw new KnurlError(reply.refusal.code, reply.refusal.message, reply.refusal);
      if (reply.take) this.listener.onTake(reply.take);
      this.listener.onOutcome(reply.outcome, options);
      return reply.outcome as Outcome<C>;
    } finally {
      search?.end();
      this.isAnswering = false;
      this.useActivity.setState(({ running }) => ({ running: running - 1 }));
    }
  }

  /** One answer of a view. A worker that starts meanwhile is asked again. */
  async query<N extends ViewName>(name: N, args: ViewArgs<N>): Promise<Awaited<ViewAnswer<N>>> {
    const { connection } = this;
    try {
      return (await this.call((api) => api.query(name, args))) as Awaited<ViewAnswer<N>>;
    } catch (error) {
      if (connection === this.connection) throw error;
      return this.query(name, args);
    }
  }

  /** Calls `listener` with the view's answer, and again whenever that changes. Gives the function that ends it. */
  subscribe<N extends ViewName>(name: N, args: ViewArgs<N>, listener: (answer: ViewAnswer<N>) => void): () => void {
    const id = ++this.lastId;
    this.subscriptions.set(id, { name, args, listener });
    if (!this.held) void this.connection.api.subscribe(id, name, args);
    return () => {
      this.subscriptions.delete(id);
      void this.connection.api.unsubscribe(id);
    };
  }

  /** Tries again after the geometry kernel has failed to load. The `kernel` view tells how that goes. */
  loadKernel(): Promise<void> {
    return this.call((api) => api.loadKernel());
  }

  /** Called once the first tree is on screen. */
  loadTheRest(): Promise<void> {
    this.wantsTheRest = true;
    return this.call((api) => api.loadTheRest());
  }

  record(on: boolean): Promise<Take> {
    return this.call((api) => api.record(on));
  }

  resumeBuilding(): void {
    void this.connection.api.resumeBuilding();
  }

  /** Called once, with what the browser has stored. Nothing is answered before. */
  async start(stored: Recovery): Promise<void> {
    this.committed.startFrom(stored);
    await this.restoreStored({});
  }

  /** Ends the worker, whatever it is doing, and brings a new one to the last finished command. Unanswered commands reject. */
  async restart(cause = 'Stopped.'): Promise<void> {
    const pausesBuilding = this.useActivity.getState().building !== 'idle';
    this.reconnect(
      `${cause} ${this.isAnswering ? 'The change had just been made, and is kept.' : 'Nothing was changed.'}`,
    );
    const { history } = this.committed;
    if (history) {
      if ((await this.restore(history, { pausesBuilding, replacesStored: true })).length === 0) return;
      this.reconnect(`${cause} Nothing was changed.`);
    }
    this.committed.startFrom(this.committed.latest);
    await this.restoreStored({ pausesBuilding });
    this.listener.onRecovery('warning', 'Your work is back, but its earlier steps can no longer be undone.');
  }

  private async restoreStored(options: RestoreOptions): Promise<void> {
    const problems = await this.restore(this.committed.latest, options);
    for (const problem of problems) this.listener.onRecovery('error', problem);
    if (problems.length > 0) this.committed.startFrom(this.committed.latest);
  }

  private async restore(recovery: Recovery, options: RestoreOptions): Promise<string[]> {
    const { held = [], connection } = this;
    this.held = undefined;
    const restored = this.call((api) => api.restore(recovery, options));
    for (const [id, { name, args }] of this.subscriptions) void connection.api.subscribe(id, name, args);
    for (const send of held) send();
    if (this.wantsTheRest)
      connection.api.loadTheRest().catch((error: Error) => this.listener.onRecovery('error', error.message));
    return restored.finally(() => connection === this.connection && this.useActivity.setState({ restoring: false }));
  }

  private reconnect(reason: string): void {
    this.connection.worker.terminate();
    this.abandonCalls(reason);
    this.useActivity.setState({ failure: undefined, restoring: true, building: 'idle' });
    this.connection = this.connect();
  }

  private onDeath(): void {
    // Starting again by itself could go on for ever.
    if (this.useActivity.getState().restoring) return this.fail('The engine stopped while it brought your work back.');
    this.restart('The engine stopped unexpectedly.').then(
      () => this.listener.onRecovery('warning', 'The engine stopped unexpectedly, and was restarted with your work.'),
      () => undefined,
    );
  }

  private fail(failure: string): void {
    this.useActivity.setState({ failure });
    this.abandonCalls(failure);
  }

  private connect(): { worker: Worker; api: Remote<EngineApi> } {
    const worker = new Worker(new URL('../../worker/engine.ts', import.meta.url), { type: 'module', name: 'engine' });
    const isCurrent = () => this.connection.worker === worker;
    const page: PageApi = {
      keep: async (progress) => {
        if (!isCurrent()) return;
        this.isAnswering ||= progress.change !== undefined;
        await this.committed.add(progress);
      },
      reportBuilding: (building) => isCurrent() && this.useActivity.setState({ building }),
      reportAlive: (lock) => void navigator.locks.request(lock, () => isCurrent() && this.onDeath()),
      reportProgress: (job, progress) => this.searches.report(job, progress),
      ask: (...question) => this.listener.ask(...question),
      reportFault: (message) => this.listener.onFault(message),
      push: (answers) => answers.forEach(([id, answer]) => this.subscriptions.get(id)?.listener(answer as never)),
    };
    // Both directions share one port, which keeps pushes in order with replies.
    expose(page, worker);
    const api = wrap<EngineApi>(worker);
    worker.addEventListener('error', (event) => {
      if (event instanceof ErrorEvent) return this.listener.onFault(event.message);
      this.fail('The engine could not be loaded. Check the connection.');
    });
    return { worker, api };
  }

  private call<T>(send: (api: Remote<EngineApi>) => Promise<T>): Promise<T> {
    const { failure } = this.useActivity.getState();
    if (failure) return Promise.reject(new KnurlError('runtime', failure));
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      const sendNow = () =>
        void send(this.connection.api)
          .then(resolve, reject)
          .finally(() => this.waiting.delete(reject));
      if (this.held) this.held.push(sendNow);
      else sendNow();
    });
  }

  private abandonCalls(reason: string): void {
    for (const reject of this.waiting) reject(new KnurlError('runtime', reason));
    this.waiting.clear();
    this.held &&= [];
  }
}
