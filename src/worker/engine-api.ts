import { KnurlError } from '../errors/knurl-error.ts';
import { Pending } from '../errors/pending.ts';
import type { KernelState } from '../geometry/kernel.ts';
import type { Supervision } from '../workspace/slices.ts';
import { BuildingSwitch } from './building-switch.ts';
import { changeDetector } from './change-detector.ts';
import type { EngineApi, PageApi } from './protocol.ts';
import { reasonOf } from './storage/load-checkpoint.ts';
import { RecordedSession } from './storage/recorded-session.ts';
import { PAUSE_MILLISECONDS } from './storage/recorder.ts';
import { Subscriptions } from './subscriptions.ts';
import { answerOf, isFirst, isSlow, laterViews } from './views/registry.ts';
import type { ViewName } from './views/registry.ts';

/** A download reports every chunk, which is more often than the views need to hear of it. */
const BYTES_BETWEEN_REPORTS = 500_000;

const stageOf = (state: KernelState) =>
  state.phase === 'downloading' ? Math.floor(state.loaded / BYTES_BETWEEN_REPORTS) : state.phase;

/** One session, and the views of it that a page follows. */
export function createEngineApi(page: Omit<PageApi, 'reportAlive'>, wasmUrl?: string, solverUrl?: string): EngineApi {
  const subscriptions = new Subscriptions({
    push: page.push,
    reportFault: (error) => page.reportFault(reasonOf(error)),
  });

  let stage: ReturnType<typeof stageOf> | undefined;
  function onState(state: KernelState) {
    if (stage === stageOf(state)) return;
    stage = stageOf(state);
    // A view may be what started the loading, and views must not nest.
    queueMicrotask(() => subscriptions.refresh());
  }

  const recorded = new RecordedSession(page, {
    kernel: { wasmUrl, onState },
    sketchSolver: { wasmUrl: solverUrl, onLoaded: () => subscriptions.refresh() },
  });
  const { session } = recorded;
  const building = new BuildingSwitch(page.reportBuilding);
  const hasChanged = changeDetector(session);

  // One at a time, so that answers and changes are credited to the right command.
  let queue: Promise<unknown> = Promise.resolve();
  let restored = queue;
  let pauses: ReturnType<typeof setTimeout>[] = [];
  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const finished = queue.then(work);
    const last = (queue = finished.catch(() => undefined));
    pauses.forEach(clearTimeout);
    void last.then(() => {
      if (queue !== last) return;
      pauses = (['short', 'long'] as const).map((pause) =>
        setTimeout(() => recorded.usePause(pause), PAUSE_MILLISECONDS[pause]),
      );
    });
    return finished;
  }

  const answer = (name: ViewName, args: unknown) =>
    isSlow(name) ? building.during(() => answerOf(session, name, args)) : answerOf(session, name, args);

  const waitingForCode = new Map<number, () => void>();
  async function loadTheRest() {
    await laterViews.load();
    for (const add of waitingForCode.values()) add();
    waitingForCode.clear();
  }

  const jobs = new Map<number | undefined, AbortController>();
  function supervise(job: number): Supervision {
    const controller = new AbortController();
    jobs.set(job, controller);
    return { signal: controller.signal, onProgress: (progress) => page.reportProgress(job, progress) };
  }

  return {
    run(commands, options, job) {
      const supervision = job === undefined ? {} : supervise(job);
      return inTurn(async () => {
        const reply = await recorded.run(commands, options, supervision).finally(() => jobs.delete(job));
        if ('refusal' in reply) return reply;
        if (hasChanged()) building.resume();
        // Only now, so that what the user has seen is already stored.
        subscriptions.refresh();
        return reply;
      });
    },
    finishEarly: (job) => jobs.get(job)?.abort(),
    restore(recovery, { replacesStored, pausesBuilding } = {}) {
      if (pausesBuilding) building.pause();
      const finished = inTurn(async () => {
        const problems = await recorded.restore(recovery);
        // A history that did not run again as it did must not take the place of what is stored.
        if (replacesStored ? problems.length === 0 : problems.length > 0) await recorded.keepEverything();
        hasChanged();
        return problems;
      });
      restored = queue;
      return finished;
    },
    record: (on) => inTurn(() => Promise.resolve(recorded.record(on))),
    resumeBuilding() {
      building.resume();
      subscriptions.refresh();
    },
    async query(name, args) {
      await restored;
      if (!isFirst(name) && !laterViews.isLoaded) await loadTheRest();
      if (isSlow(name)) await building.resumed;
      for (;;) {
        try {
          return answer(name, args);
        } catch (error) {
          if (!(error instanceof Pending)) throw error;
          await error.wait();
          const { state } = session.kernelLoader;
          if (state.phase === 'failed') throw new KnurlError('geometry', state.message);
        }
      }
    },
    subscribe(id, name, args) {
      const add = () => subscriptions.add(id, { slow: isSlow(name), answer: () => answer(name, args) });
      void restored.then(() => (isFirst(name) || laterViews.isLoaded ? add() : waitingForCode.set(id, add)));
    },
    unsubscribe: (id) => void restored.then(() => waitingForCode.delete(id) || subscriptions.remove(id)),
    loadTheRest,
    // The `kernel` view tells of a failure.
    loadKernel: async () =>
      void (await Promise.allSettled([session.kernelLoader.load(), session.sketchSolverLoader.load()])),
  };
}
