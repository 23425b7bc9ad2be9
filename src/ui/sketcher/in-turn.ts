import { announceError } from '../messages/message-log.ts';
import { useSketcher } from './sketcher-state.ts';

let queue: Promise<unknown> = Promise.resolve();

const count = (change: number) => useSketcher.setState(({ waiting }) => ({ waiting: waiting + change }));

/** Hands can be quicker than the engine. Each input waits for those before it, so it meets the sketch that they left. */
export function inTurn<T>(work: () => T | Promise<T>): Promise<T> {
  count(1);
  const finished = queue.then(work);
  queue = finished.catch(() => undefined).then(() => count(-1));
  return finished;
}

export function enqueue(work: () => unknown): void {
  inTurn(work).catch(announceError);
}

let lastMove: { work: () => unknown; after: typeof queue } | undefined;

/** Takes the place of a move that is still last in the queue. */
export function enqueueMove(work: () => unknown): void {
  if (lastMove?.after === queue) return void (lastMove.work = work);
  enqueue(() => {
    if (lastMove === move) lastMove = undefined;
    return move.work();
  });
  const move = (lastMove = { work, after: queue });
}
