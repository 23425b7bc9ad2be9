// With KNURL_TEST_JITTER, files and the worker's answers come up to that many milliseconds late, which brings races out.
import { setTimeout as sleep } from 'node:timers/promises';

export const JITTER = Number(process.env.KNURL_TEST_JITTER ?? 0);

export const pause = () => sleep(Math.random() < 0.3 ? Math.random() * JITTER : 0);

/** Runs in the page. The answers keep their order. */
export function delayAnswers(most) {
  const { Worker } = globalThis;
  globalThis.Worker = class extends Worker {
    #waiting = [];

    constructor(...args) {
      super(...args);
      this.addEventListener('message', (event) => {
        if (!event.isTrusted) return;
        event.stopImmediatePropagation();
        if (this.#waiting.push(event) === 1) this.#passOn();
      });
    }

    #passOn() {
      const deliver = () => {
        const { data, ports } = this.#waiting.shift();
        if (this.#waiting.length > 0) this.#passOn();
        this.dispatchEvent(new MessageEvent('message', { data, ports: [...ports] }));
      };
      if (Math.random() < 0.15) setTimeout(deliver, Math.random() * most);
      else setTimeout(deliver);
    }
  };
}
