import { KnurlError } from '../errors/knurl-error.ts';
import { Pending } from '../errors/pending.ts';
import type { KernelState } from '../geometry/kernel.ts';
import { Session } from '../workspace/session.ts';
import { changeDetector } from './change-detector.ts';
import type { Change, Commands, EngineApi, PageApi, Reply, RunOptions } from './protocol.ts';
import { Subscriptions } from './subscriptions.ts';
import { answerOf, isSlow } from './views/registry.ts';

/** A download reports every chunk, which is more often than the views need to hear of it. */
const BYTES_BETWEEN_REPORTS = 500_000;

const stageOf = (state: KernelState) =>
  state.phase === 'downloading' ? Math.floor(state.loaded / BYTES_BETWEEN_REPORTS) : state.phase;

/** One session, and the views of it that a page follows. */
export function createEngineApi(page: PageApi, wasmUrl?: string): EngineApi {
  const subscriptions = new Subscriptions({
    push: page.push,
    reportFault: (error) => page.reportFault(error instanceof Error ? error.message : String(error)),
  });

  let stage: ReturnType<typeof stageOf> | undefined;
  function onState(state: KernelState) {
    if (stage === stageOf(state)) return;
    stage = stageOf(state);
    // A view may be what started the loading, and views must not nest.
    queueMicrotask(() => subscriptions.refresh());
  }

  let answers: boolean[] = [];
  let rehearsed: boolean[] = [];
  async function ask(question: string) {
    const answer = rehearsed.shift() ?? (await page.ask(question));
    answers.push(answer);
    return answer;
  }

  const session = new Session({ ask, kernel: { wasmUrl, onState } });
  session.onChange(() => subscriptions.refresh());
  const hasChanged = changeDetector(session);

  async function runNow(commands: Commands, options: RunOptions): Promise<Reply> {
    answers = [];
    try {
      const outcome = await session.run(commands, options);
      return { outcome, change: hasChanged() ? { commands, options, answers } : undefined };
    } catch (error) {
      if (error instanceof KnurlError) return { refusal: error.toJSON() };
      throw error;
    }
  }

  async function replay(changes: readonly Change[]) {
    for (const change of changes) {
      rehearsed = [...change.answers];
      const reply = await runNow(change.commands, change.options);
      if ('refusal' in reply) page.reportFault(`A step could not be brought back. ${reply.refusal.message}`);
    }
    rehearsed = [];
  }

  // One at a time, so that answers and changes are credited to the right command.
  let queue: Promise<unknown> = Promise.resolve();
  let restored = queue;
  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const finished = queue.then(work);
    queue = finished.catch(() => undefined);
    return finished;
  }

  return {
    run: (commands, options) => inTurn(() => runNow(commands, options)),
    restore(changes) {
      const finished = inTurn(() => replay(changes));
      restored = queue;
      return finished;
    },
    async query(name, args) {
      await restored;
      for (;;) {
        try {
          return answerOf(session, name, args);
        } catch (error) {
          if (!(error instanceof Pending)) throw error;
          await session.kernelLoader.load();
        }
      }
    },
    subscribe: (id, name, args) =>
      void restored.then(() =>
        subscriptions.add(id, { slow: isSlow(name), answer: () => answerOf(session, name, args) }),
      ),
    unsubscribe: (id) => void restored.then(() => subscriptions.remove(id)),
    // The `kernel` view tells of a failure.
    loadKernel: () => session.kernelLoader.load().catch(() => undefined),
  };
}
