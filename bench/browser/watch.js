// Watches a page while it is worked: its tasks from a trace, the worker's messages, and the time from input to picture.
import { median } from '../support/measure.js';
import { figure, ms, target } from '../support/report.js';

/** Runs in the page. */
function probe() {
  const { document, Worker, MutationObserver, requestAnimationFrame } = globalThis;
  const seen = (globalThis.seen = { input: 0, messages: [] });
  for (const type of ['keydown', 'pointerdown', 'pointermove', 'wheel', 'input'])
    globalThis.addEventListener(type, ({ timeStamp }) => (seen.input = timeStamp), { capture: true, passive: true });
  globalThis.Worker = class extends Worker {
    constructor(address, options) {
      super(address, options);
      if (options?.name === 'engine') this.addEventListener('message', ({ data }) => seen.messages.push(data));
    }
  };
  const afterPaint = (then) => requestAnimationFrame(() => setTimeout(then));
  seen.expect = (selector, text) => {
    const texts = () => Array.from(document.querySelectorAll(selector), ({ textContent }) => textContent);
    const [before] = texts();
    const isShown = () => texts().some((own) => (text === undefined ? own !== before : own.includes(text)));
    if (isShown()) throw new Error(`${selector} shows '${text}' already.`);
    seen.latency = new Promise((resolve, reject) => {
      const observer = new MutationObserver(() => {
        if (!isShown()) return;
        observer.disconnect();
        afterPaint(() => resolve(performance.now() - seen.input));
      });
      observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
      setTimeout(() => reject(new Error(`${selector} never showed '${text}'.`)), 60_000);
    });
  };
}

export const prepare = (page) => page.addInitScript(probe);

/** Milliseconds from the last input of `act` to the frame in which an element shows the text, or else changes. */
export async function until(page, selector, text, act) {
  await page.evaluate((wanted) => globalThis.seen.expect(...wanted), [selector, text]);
  await act();
  return page.evaluate(() => globalThis.seen.latency);
}

function tasksByThread(trace) {
  const { traceEvents } = JSON.parse(trace);
  const { pid } = traceEvents.find(({ name }) => name === 'watched');
  const own = traceEvents.filter((event) => event.pid === pid);
  return (thread) => {
    const ids = own.filter(({ name, args }) => name === 'thread_name' && args.name === thread).map(({ tid }) => tid);
    return own.filter(({ name, tid, dur }) => name === 'RunTask' && dur && ids.includes(tid));
  };
}

/** `work` gives the latency of each of its steps. */
export async function watch(page, measure, work) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline', 'blink.user_timing'] });
  await page.evaluate(() => void (performance.mark('watched'), (globalThis.seen.messages = [])));
  const latencies = await work();
  const tasksOf = tasksByThread(await browser.stopTracing());
  const largest = await page.evaluate(() => {
    const sizeOf = (message) => {
      let bytes = 0;
      const text = JSON.stringify(message, (_, own) =>
        ArrayBuffer.isView(own) ? void (bytes += own.byteLength) : own,
      );
      return bytes + text.length;
    };
    return Math.max(0, ...globalThis.seen.messages.map(sizeOf));
  });
  const main = tasksOf('CrRendererMain');
  const longest = (field) => main.reduce((most, task) => Math.max(most, task[field] ?? 0), 0) / 1000;
  const inWorker = tasksOf('DedicatedWorker thread').reduce((sum, { tdur = 0 }) => sum + tdur, 0) / 1000;
  target(`${measure}, longest task`, longest('dur'), { atMost: 50, unit: 'ms', from: `${ms(longest('tdur'))} of CPU` });
  figure(
    '  input to picture',
    `${ms(median(latencies))}, worst of ${latencies.length} ${ms(Math.max(...latencies))}; ` +
      `worker ${ms(inWorker / latencies.length)} of CPU each; largest message ${(largest / 1000).toFixed(1)} kB`,
  );
}
