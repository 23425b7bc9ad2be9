import { KnurlError } from '../errors/knurl-error.ts';
import { Pending } from '../errors/pending.ts';
import type { KernelState } from '../geometry/kernel.ts';
import { Session } from '../workspace/session.ts';
import type { EngineApi, PageApi } from './protocol.ts';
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

  const session = new Session({ ask: page.ask, kernel: { wasmUrl, onState } });
  session.onChange(() => subscriptions.refresh());

  return {
    async run(commands, options) {
      try {
        return { outcome: await session.run(commands, options) };
      } catch (error) {
        if (error instanceof KnurlError) return { refusal: error.toJSON() };
        throw error;
      }
    },
    async query(name, args) {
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
      subscriptions.add(id, { slow: isSlow(name), answer: () => answerOf(session, name, args) }),
    unsubscribe: (id) => subscriptions.remove(id),
    // The `kernel` view tells of a failure.
    loadKernel: () => session.kernelLoader.load().catch(() => undefined),
  };
}
