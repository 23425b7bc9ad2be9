import { expect, test, vi } from 'vitest';
import { createEngineApi } from './engine-api.ts';

function start(ask = () => Promise.reject(new Error('Nobody should be asked'))) {
  const [changes, pushes] = [[], []];
  const api = createEngineApi({ ask, push: (answers) => pushes.push(...answers), reportFault: expect.unreachable });
  async function run(commands) {
    const reply = await api.run(commands, {});
    if (reply.change) changes.push(reply.change);
    return reply.outcome?.result ?? reply.refusal;
  }
  const text = async (expression) => (await run({ op: 'evaluate', expression })).text;
  return { api, run, text, changes, pushes };
}

const PART = { op: 'document.create', kind: 'part', name: 'Part1' };
const WIDTH = { op: 'parameter.create', name: 'Width', type: 'Length', value: '20mm' };

test('only commands that change something are kept for a restart', async () => {
  const { run, text, changes } = start();
  await run([PART, WIDTH]);
  await text('Width');
  await run({ op: 'redo' });
  expect(await run({ op: 'parameter.set', target: 'Width', value: '3kg' })).toMatchObject({ code: 'type' });
  await run({ op: 'document.save' });
  await run({ op: 'options.set', decimals: 1 });
  await run({ op: 'format.create', NDName: 'CM' });
  expect(changes.map(({ commands }) => commands.op)).toEqual([
    undefined,
    'document.save',
    'options.set',
    'format.create',
  ]);
});

test('a restart brings back ids, answers and the undo history, and views see only the end', async () => {
  const first = start(() => Promise.resolve(true));
  await first.run([PART, { op: 'parameter.set', target: 'Nowhere', value: 1 }]);
  const { id } = await first.run(PART);
  await first.run(WIDTH);
  await first.run({ op: 'execute', body: 'if Question("Wider?") { Width = 30mm }' });
  await first.run({ ...PART, name: 'Part2' });
  await first.run({ op: 'document.activate', id });

  const second = start();
  const restored = second.api.restore(first.changes);
  second.api.subscribe(1, 'documents', {});
  await restored;
  await vi.waitUntil(() => second.pushes.length > 0);
  expect(second.pushes).toEqual([[1, await first.api.query('documents', {})]]);
  expect(await second.text('Width')).toBe('30mm');
  await second.run({ op: 'undo' });
  expect(await second.text('Width')).toBe('20mm');
});
