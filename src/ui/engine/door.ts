import type { Commands, Outcome, RunOptions } from '../../worker/protocol.ts';
import { engine } from './engine.ts';

declare global {
  interface Window {
    knurl: { run<const C extends Commands>(commands: C, options?: RunOptions): Promise<Outcome<C>> };
  }
}

/** Commands wait for `ready`, so that a script never races the opening of the first document. */
export function openDoor(ready: Promise<unknown>): void {
  window.knurl = { run: (commands, options) => ready.then(() => engine.run(commands, options)) };
}
