import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Committed } from '../ui/engine/committed.ts';
import { createEngineApi } from './engine-api.ts';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => void vi.useRealTimers());

function start(ask = () => Promise.reject(new Error('Nobody should be asked'))) {
  const [committed, pushes, building] = [new Committed(), [], []];
  const api = createEngineApi({
    ask,
    keep: (progress) => committed.add(structuredClone(progress)),
    push: (answers) => pushes.push(...answers),
    reportBuilding: (state) => building.push(state),
    reportProgress: () => undefined,
    reportFault: expect.unreachable,
  });
  async function run(commands, options = {}) {
    const reply = await api.run(commands, options);
    return reply.outcome?.result ?? reply.refusal;
  }
  const text = async (expression) => (await run({ op: 'evaluate', expression })).text;
  return { api, run, text, committed, pushes, building };
}

/** A new engine on what another has stored. */
async function reloaded({ committed }) {
  const next = start();
  next.committed.startFrom(committed.latest);
  next.problems = await next.api.restore(structuredClone(committed.latest));
  return next;
}

const PART = { op: 'document.create', kind: 'part', name: 'Part1' };
const WIDTH = { op: 'parameter.create', name: 'Width', type: 'Length', value: '20mm' };
const setWidth = (value) => ({ op: 'parameter.set', target: 'Width', value });
const manyParameters = (count) => Array.from({ length: count }, (_, i) => ({ ...WIDTH, name: `P${i}` }));

test('only commands that change something are kept for a restart', async () => {
  const { run, text, committed } = start();
  await run([PART, WIDTH]);
  await text('Width');
  await run({ op: 'redo' });
  expect(await run(setWidth('3kg'))).toMatchObject({ code: 'type' });
  await run({ op: 'document.save' });
  await run({ op: 'options.set', decimals: 1 });
  await run({ op: 'format.create', NDName: 'CM' });
  const ops = committed.history.changes.map(({ commands }) => commands.op);
  expect(ops).toEqual([undefined, 'document.save', 'options.set', 'format.create']);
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
  const restored = second.api.restore(first.committed.history, { replacesStored: true });
  second.api.subscribe(1, 'documents', {});
  expect(await restored).toEqual([]);
  expect(await second.text('Width')).toBe('30mm');
  expect(second.pushes).toEqual([[1, await first.api.query('documents', {})]]);
  await second.run({ op: 'undo' });
  expect(await second.text('Width')).toBe('20mm');
  expect(await (await reloaded(second)).text('Width')).toBe('20mm');
});

test('a checkpoint holds documents with their ids, files and unsaved state, and the files, options and formats', async () => {
  const first = start();
  await first.run([{ ...PART, name: 'Closed' }, { op: 'document.close' }, PART, WIDTH]);
  await first.run({ op: 'document.save', file: 'parts/one.knurl' });
  await first.run([{ ...PART, name: 'Part2' }, WIDTH, { op: 'document.activate', name: 'Part1' }]);
  await first.run({ op: 'file.write', name: 'notes.txt', data: 'abc' });
  await first.run({
    op: 'options.set',
    units: { Length: 'in' },
    decimals: 2,
    tolerances: { Length: { lower: '-1mm', upper: '2mm' } },
  });
  await first.run({ op: 'format.create', NDName: 'CM', NDGlobFact: 0.1 });
  expect(first.committed.latest.changes).toEqual([]);

  const second = await reloaded(first);
  expect(await second.run({ op: 'document.list' })).toMatchObject([
    { id: 2, name: 'Part1', file: 'parts/one.knurl', modified: false, active: true },
    { id: 3, name: 'Part2', file: undefined, modified: true, active: false },
  ]);
  expect(await second.text('Width')).toBe('0.79in');
  expect((await second.run({ op: 'options.set' })).tolerances).toEqual({ Length: { lower: -0.001, upper: 0.002 } });
  expect((await second.run({ op: 'format.apply', format: 'CM', value: '20mm' })).text).toMatch(/^2(\.0+)?$/);
  expect(await second.run({ op: 'file.list' })).toMatchObject([
    { name: 'notes.txt', size: 3 },
    { name: 'parts/one.knurl' },
  ]);
  expect((await second.run({ ...PART, name: 'Part3' })).id).toBe(4);
});

test('a change is stored before any view shows it', async () => {
  const { api, run, committed, pushes } = start();
  api.subscribe(1, 'documents', {});
  await api.query('documents', {});
  const pushesWhenStored = [];
  committed.onChange = async () => void pushesWhenStored.push(await Promise.resolve().then(() => pushes.length));
  await run(PART);
  expect([pushesWhenStored, pushes.length]).toEqual([[1], 2]);
});

test('a drag is kept as commands until a pause, and undoing it after that is kept too', async () => {
  const first = start();
  await first.run([PART, WIDTH]);
  for (const value of ['21mm', '22mm']) await first.run(setWidth(value), { gesture: 'drag' });
  expect(first.committed.latest.changes).toHaveLength(2);
  expect(await (await reloaded(first)).text('Width')).toBe('22mm');
  await vi.runOnlyPendingTimersAsync();
  expect(first.committed.latest.changes).toEqual([]);
  await first.run({ op: 'undo' });
  expect(await (await reloaded(first)).text('Width')).toBe('20mm');
});

test('a large document is kept as commands, but not an undo that reaches behind its checkpoint', async () => {
  const first = start();
  await first.run([PART, WIDTH, ...manyParameters(1000)]);
  await first.run(setWidth('30mm'));
  await vi.runOnlyPendingTimersAsync();
  const expectKept = async (command, changes, width) => {
    await first.run(command);
    expect([first.committed.latest.changes.length, await (await reloaded(first)).text('Width')]).toEqual([
      changes,
      width,
    ]);
  };
  await expectKept(setWidth('40mm'), 1, '40mm');
  await expectKept({ op: 'undo' }, 2, '30mm');
  await expectKept({ op: 'redo' }, 3, '40mm');
  await expectKept({ op: 'undo' }, 4, '30mm');
  await expectKept({ op: 'undo' }, 0, '20mm');
  await expectKept({ op: 'redo' }, 0, '30mm');
});

test('what a volatile parameter gave is kept, though the parameter is not', async () => {
  const first = start();
  await first.run([PART, WIDTH, { ...WIDTH, name: 'Scratch', value: '7mm', volatile: true }, ...manyParameters(1000)]);
  await vi.runOnlyPendingTimersAsync();
  await first.run({ op: 'execute', body: 'Width = Scratch * 2' });
  const second = await reloaded(first);
  expect([second.problems, await second.text('Width')]).toEqual([[], '14mm']);
});

test('a stored document that does not open becomes a file, and the others come back', async () => {
  const first = start();
  await first.run([PART, { ...PART, name: 'Part2' }, WIDTH]);
  first.committed.latest.checkpoint.documents.set(1, new TextEncoder().encode('{"format":99}'));
  const second = await reloaded(first);
  expect(second.problems).toEqual([expect.stringMatching(/Part1 .* recovered\/Part1\.knurl.*newer/)]);
  const third = await reloaded(second);
  expect([third.problems, await third.text('Width')]).toEqual([[], '20mm']);
  expect(await third.run({ op: 'file.list' })).toEqual([{ name: 'recovered/Part1.knurl', size: 13 }]);
});

test('a stopped build stays stopped until the next change', async () => {
  const { api, run, text, building } = start();
  await api.restore({ changes: [{ commands: [PART, WIDTH], options: {}, answers: [] }] }, { pausesBuilding: true });
  const scene = api.query('scene', {});
  await text('Width');
  expect(building).toEqual(['paused']);
  await run(setWidth('21mm'));
  expect(await scene).toMatchObject({ failures: [] });
  expect(building).toEqual(['paused', 'idle', 'busy', 'idle']);
});

test('a short pause is not used to write out a very large document', async () => {
  const { run, committed } = start();
  await run([PART, ...manyParameters(15_000)]);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(committed.latest).toMatchObject({ changes: [{}] });
  expect(committed.latest.checkpoint).toBeUndefined();
});
