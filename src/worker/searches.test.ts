import { expect, test } from 'vitest';
import { Committed } from '../ui/engine/committed.ts';
import { createEngineApi } from './engine-api.ts';

const RUN = { op: 'optimization.run', target: 'Relations\\Best' };

function start(onProgress) {
  const committed = new Committed();
  const api = createEngineApi({
    keep: (progress) => committed.add(structuredClone(progress)),
    push() {},
    reportBuilding() {},
    reportProgress: onProgress,
    reportFault: expect.unreachable,
  });
  const run = async (commands, job) => (await api.run(commands, {}, job)).outcome.result;
  return { api, run, committed, value: async (expression) => (await run({ op: 'evaluate', expression })).value };
}

/** Annealing would make 48,000 trials of it. */
function longProblem(constraints) {
  const names = Array.from({ length: 60 }, (_, i) => `x${i}`);
  const free = names.map((parameter) => ({ parameter, min: -5, max: 5 }));
  const problem = { goal: 'minimize', objective: 'Cost', algorithm: 'annealing', maxUpdates: 1e6, free, constraints };
  return [
    { op: 'document.create', kind: 'part', name: 'Part1' },
    ...[...names, 'Cost'].map((name) => ({ op: 'parameter.create', name, type: 'Real', value: 5 })),
    { op: 'formula.create', target: 'Cost', body: names.map((name) => `${name} ** 2`).join(' + ') },
    { op: 'optimization.create', name: 'Best', ...problem },
  ];
}

async function stoppedAtFirstGain(commands, constraints = []) {
  const engine = start((job, { done }) => done > 1 && engine.api.finishEarly(job));
  await engine.run(longProblem(constraints));
  return { ...engine, result: await engine.run(commands, 7) };
}

async function restarted({ committed }) {
  const next = start(expect.unreachable);
  expect(await next.api.restore(structuredClone(committed.history))).toEqual([]);
  return next;
}

test('a stopped optimisation comes back as it ended, without running again, and is one undo step', async () => {
  const first = await stoppedAtFirstGain(RUN);
  expect(first.result.ending).toBe('stopped');
  expect(first.result.objective).toBeLessThan(60 * 25);
  const next = await restarted(first);
  expect(await next.value('Cost')).toBe(first.result.objective);
  await next.run({ op: 'undo' });
  expect(await next.value('Cost')).toBe(60 * 25);
});

test('a batch is kept without a run that found nothing', async () => {
  const set = { op: 'parameter.set', target: 'x0', value: 0 };
  const first = await stoppedAtFirstGain([set, RUN], ['Cost < 0']);
  expect(first.committed.history.changes.at(-1).commands).toEqual([set]);
  expect(await (await restarted(first)).value('Cost')).toBe(59 * 25);
});
