export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** Milliseconds that `work` takes. */
export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/**
 * The median of what each contender returns, by name. They take turns, so a busy moment of the machine falls on all alike.
 * The first `warmUp` turns are not counted.
 */
export async function medians(contenders, { turns, warmUp = 0 }) {
  const readings = new Map(Object.keys(contenders).map((name) => [name, []]));
  for (let turn = 0; turn < warmUp + turns; turn++) {
    for (const [name, measure] of Object.entries(contenders)) {
      const reading = await measure(turn);
      if (turn >= warmUp) readings.get(name).push(reading);
    }
  }
  return Object.fromEntries([...readings].map(([name, values]) => [name, median(values)]));
}

/** Megabytes in use after a full collection. Typed arrays lie outside the heap, so they are added. */
export function megabytesInUse() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}
