import { beforeEach, describe, expect, test } from 'vitest';
import { Desk, ekl, refusal } from '../../workspace/fixtures/desk.ts';
import { PROBLEMS } from './fixtures/hock-schittkowski.ts';

const TARGET = ekl`Relations\Opt`;
const RADIUS = ekl`PartBody\Sketch.1\Radius.3\Radius`;
const BORE = ekl`PartBody\Hole.1\Diameter`;

let desk;
beforeEach(async () => {
  desk = await Desk.withSample('hollow-cylinder');
});

const define = (fields) =>
  desk.run('optimization.create', { name: 'Opt', goal: 'minimize', objective: 'Cost', ...fields });
const optimize = async (fields) => (await define(fields)) && desk.run('optimization.run', { target: TARGET });
const free = (bounds) => Object.entries(bounds).map(([parameter, [min, max]]) => ({ parameter, min, max }));

test.each(PROBLEMS)(
  'Hock-Schittkowski $number reaches its published optimum',
  async ({ objective, constraints, start, bounds = [], optimum }) => {
    const names = [...'abcdefg'].slice(0, start.length);
    await desk.parameters('Real', Object.fromEntries(names.map((name, i) => [name, start[i]])));
    await desk.derived('Cost', 'Real', objective);
    const { result } = await optimize({
      constraints,
      free: free(Object.fromEntries(names.map((name, i) => [name, bounds[i] ?? []]))),
    });
    expect(result).toMatchObject({ feasible: true, ending: 'converged' });
    expect(Math.abs((await desk.value('Cost')) - optimum)).toBeLessThan(1e-6 * Math.max(1, Math.abs(optimum)));
    for (const constraint of constraints?.filter((own) => !own.includes('==')) ?? [])
      expect(await desk.value(constraint)).toBe(true);
  },
);

describe('on two reals', () => {
  beforeEach(() => desk.parameters('Real', { x: 4, y: 3 }));
  const box = free({ x: [-5, 5], y: [-5, 5] });

  test.each([1, 2, 3])(
    'annealing with seed %d finds the lowest of many valleys, the same way each time',
    async (seed) => {
      await desk.derived('Cost', 'Real', '20 + x ** 2 + y ** 2 - 10 * cos(x * 1turn) - 10 * cos(y * 1turn)');
      const { result } = await optimize({ free: box, algorithm: 'annealing', seed });
      expect(await desk.value('Cost')).toBeCloseTo(0, 8);
      await desk.run('undo');
      expect((await desk.result('optimization.run', { target: TARGET })).trials).toEqual(result.trials);
    },
  );

  test('checks that it affects are constraints, and end up passed', async () => {
    await desk.derived('Cost', 'Real', 'x + 2 * y');
    await desk.check('Disc', 'x ** 2 + y ** 2 <= 5');
    await desk.check('Unrelated', 'Material == "Gold"');
    await optimize({ free: box, goal: 'maximize' });
    expect([await desk.value('List(x, y)'), await desk.status('Disc')]).toEqual([
      [expect.closeTo(1, 4), expect.closeTo(2, 4)],
      'ok',
    ]);
  });

  test('a target is reached, or said to be out of reach', async () => {
    await desk.derived('Cost', 'Real', 'x ** 2 + y ** 2');
    expect((await optimize({ free: box, goal: 'target', value: 2 })).result.reached).toBe(true);
    expect(await desk.value('Cost')).toBeCloseTo(2, 7);
    await desk.run('optimization.edit', { target: TARGET, value: 99 });
    const { result, messages } = await (await desk.reopened()).run('optimization.run', { target: TARGET });
    expect([result.reached, messages[0].text]).toEqual([false, 'Opt did not reach 99: the nearest is 50.']);
  });

  test('an infeasible problem names its constraints and changes nothing', async () => {
    await desk.derived('Cost', 'Real', 'x');
    await define({ free: box, constraints: ['y < 9', 'x + y >= 11'] });
    const step = desk.session.history.nextUndo;
    const { result, messages } = await desk.run('optimization.run', { target: TARGET });
    expect([result.feasible, result.unmet]).toEqual([false, ['x (5) + y (5) >= 11']]);
    expect([messages[0].kind, desk.session.history.nextUndo === step]).toEqual(['warning', true]);
  });

  test('a start on a summit is left', async () => {
    await desk.derived('Cost', 'Real', '-((x - 4) ** 2)');
    await optimize({ free: free({ x: [2, 6] }) });
    expect(await desk.value('Cost')).toBe(-4);
  });

  test('an unbounded problem is refused', async () => {
    await desk.derived('Cost', 'Real', 'x');
    await refusal(optimize({ free: free({ x: [] }) }), 'runtime', /no optimum.*x runs away/);
  });

  test.each([
    [{ maxUpdates: 7 }, 'maxUpdates'],
    [{ maxUpdatesWithoutImprovement: 20, algorithm: 'annealing' }, 'maxUpdatesWithoutImprovement'],
    [{ maxMinutes: 1e-9, algorithm: 'annealing' }, 'maxMinutes'],
  ])('%j ends it, and it says so', async (criteria, ending) => {
    await desk.derived('Cost', 'Real', 'x ** 4 + y ** 2');
    const { result, messages } = await optimize({ free: box, ...criteria });
    expect([result.ending, messages[0].text]).toEqual([ending, expect.stringMatching(/before it had converged/)]);
  });

  test('it reports, can be stopped, and keeps the best so far, also at the end of a batch', async () => {
    await desk.derived('Cost', 'Real', 'x ** 2 + y ** 2');
    const slow = 'let i = 0\nwhile i < 20000 { i = i + 1 }\nx < 9';
    const stop = new AbortController();
    const reported = [];
    const onProgress = ({ news }) => reported.push(...news) > 3 && stop.abort();
    const create = {
      op: 'optimization.create',
      name: 'Opt',
      goal: 'minimize',
      objective: 'Cost',
      free: box,
      algorithm: 'annealing',
      constraints: slow,
    };
    const { result } = await desk.session.run([create, { op: 'optimization.run', target: TARGET }], {
      onProgress,
      signal: stop.signal,
    });
    expect(result[1]).toMatchObject({ ending: 'stopped', trials: reported });
    expect(await desk.value('Cost')).toBe(Math.min(...reported.map(({ objective }) => objective)));
  });

  test('a driven parameter is not free', async () => {
    await desk.derived('Cost', 'Real', 'x');
    await refusal(optimize({ free: free({ Cost: [0, 1] }) }), 'driven');
  });
});

test.each(['gradient', 'annealing'])('%s mixes whole numbers, lists and reals, through a rule', async (algorithm) => {
  await desk.parameter('Bolts', 'Integer', 30);
  await desk.parameter('Grade', 'String', '4.6', { values: ['4.6', '8.8', '12.9'] });
  await desk.parameters('Real', { Size: 20, Strength: 0, Price: 0 });
  await desk.rule(
    'Grades',
    'if Grade == "4.6" { Strength = 1; Price = 1 } else if Grade == "8.8" { Strength = 4; Price = 2 } else { Strength = 5; Price = 9 }',
  );
  await desk.derived('Cost', 'Real', 'Price * Bolts * Size ** 3 + 20 * Bolts');
  await optimize({
    algorithm,
    free: free({ Bolts: [1, 60], Grade: [], Size: [1, 30] }),
    constraints: ['Bolts * Strength * Size ** 2 >= 400'],
  });
  // With 8.8 the cost is 2000 / sqrt(n) + 20 n, which is least at n = 50 ** (2 / 3) = 13.6.
  expect(await desk.value('List(Bolts, Grade, Size)')).toEqual([14, '8.8', expect.closeTo(10 / Math.sqrt(14), 5)]);
});

test('a trial whose solid cannot be built is infeasible', async () => {
  await desk.derived('Cost', 'Length', RADIUS);
  const { result } = await optimize({ free: free({ [RADIUS]: ['1mm', '60mm'] }), maxUpdates: 60 });
  expect(result.trials.find(({ failure }) => failure)).toMatchObject({
    feasible: false,
    failure: expect.stringMatching(/Hole.1/),
  });
  expect((await desk.inspect('PartBody')).status).toBe('ok');
  expect(await desk.value('Cost')).toBeLessThan(0.014);
});

describe('goal seek', () => {
  const seek = (target, value, vary, more) => desk.result('inspect.goalSeek', { target, value, vary, ...more });

  test('works through the solid, up to where it gives out, and changes nothing', async () => {
    await desk.derived('V', 'Volume', 'smartVolume(PartBody)');
    const before = await desk.saved();
    expect((await seek('V', '1cm3', BORE)).value).toBeCloseTo(2 * Math.sqrt(0.05 ** 2 - 1e-6 / (Math.PI * 0.04)), 9);
    expect(await desk.saved()).toBe(before);
  });

  test.each([
    ['x ** 2', 9, -1, -3],
    ['(x - 2) ** 2', 0, 7, 2],
    ['ln(x)', -10, 5, Math.exp(-10)],
    ['1 / (x - 3)', 0.5, 0, 5],
  ])('%s = %d from %d', async (body, goal, start, root) => {
    await desk.parameter('x', 'Real', start);
    await desk.derived('y', 'Real', body);
    expect((await seek('y', goal, 'x')).value / root).toBeCloseTo(1, 3);
  });

  test('refuses a goal that is jumped over or out of reach, and names the nearest', async () => {
    await desk.parameter('n', 'Integer', 1);
    await desk.derived('y', 'Real', 'n * n');
    expect((await seek('y', 144, 'n', { min: 0 })).value).toBe(12);
    await refusal(seek('y', 150, 'n', { min: 0 }), 'runtime', /nearest is 144, at 12/);
    await refusal(seek('y', 4, BORE), 'runtime', /does not depend/);
  });
});

test('a sweep gives outputs and failing checks on a grid, and nulls where nothing can be computed', async () => {
  await desk.parameters('Real', { a: 1 });
  await desk.parameter('b', 'Real', 1, { values: [10, 1] });
  await desk.derived('q', 'Real', 'b / a');
  await desk.check('Low', 'q < 6');
  const { axes, points } = await desk.result('inspect.sweep', {
    axes: [{ parameter: 'a', min: 0, max: 2, count: 3 }, { parameter: 'b' }],
    outputs: ['q'],
  });
  expect(axes.map(({ values }) => values)).toEqual([
    [0, 1, 2],
    [1, 10],
  ]);
  expect(points.map(({ outputs, failed, unchecked }) => [outputs[0], failed.length, unchecked.length])).toEqual([
    [null, 0, 1],
    [1, 0, 0],
    [0.5, 0, 0],
    [null, 0, 1],
    [10, 1, 0],
    [5, 0, 0],
  ]);
});

test('the lightest box beam is the one that is as tall and thin as its checks allow, and just stiff enough', async () => {
  desk = await Desk.withSample('box-beam');
  const { result, messages } = await desk.run('optimization.run', { target: ekl`Relations\Lightest` });
  // With Height 40 t and Width 16 t, the area is 108 t² and the second moment 21,316 t⁴. The sag is then a quadratic in t².
  const stiffness = (210e9 * 21_316 * 1.2) / 250;
  const [own, load] = [(7860 * 9.81 * 108 * 1.2 ** 4) / 8, (5000 * 1.2 ** 3) / 3];
  const squared = (own + Math.sqrt(own ** 2 + 4 * stiffness * load)) / (2 * stiffness);
  expect([result.feasible, messages]).toEqual([true, []]);
  expect(await desk.value('BeamMass')).toBeCloseTo(7860 * 108 * squared * 1.2, 4);
  expect(await desk.value('LongestSpan')).toBeCloseTo(1.2, 5);
});
