import { beforeEach, describe, expect, test } from 'vitest';
import { Desk, ekl, refusal } from '../../workspace/fixtures/desk.ts';

const TARGET = ekl`Relations\Opt`;

let desk;
beforeEach(async () => {
  desk = await Desk.withPart();
});

/** `variables` gives each name its start and bounds. */
async function optimize(type, variables, cost, fields = {}) {
  for (const [name, [start]] of Object.entries(variables)) await desk.parameter(name, type, start);
  await desk.derived('Cost', 'Real', cost);
  const free = Object.entries(variables).map(([parameter, [, min, max]]) => ({ parameter, min, max }));
  await desk.run('optimization.create', { name: 'Opt', goal: 'minimize', objective: 'Cost', free, ...fields });
  return desk.result('optimization.run', { target: TARGET });
}

const BOX = { x: [8.3, -10, 10], y: [-6.2, -10, 10] };

test.each([
  ['a pressure that starts at 0', 'Pressure', { p: [0] }, '(p / 1GPa - 200) ** 2', [], 0],
  ['a staircase', 'Real', BOX, 'floor(abs(x - 2) * 3) + floor(abs(y - 1) * 3)', [], 0],
  ['a rounded bowl', 'Real', BOX, 'round(100 * ((x - 2) ** 2 + (y - 1) ** 2)) / 100', [], 0],
  ['a saddle', 'Real', { x: [1, -2, 2], y: [0, -2, 2] }, 'x * x - y * y', [], -4],
  ['an equality from far away', 'Real', { x: [1e5], y: [1e5] }, 'x * x + y * y', ['x * y == 1'], 2],
  ['an inequality from far away', 'Real', { x: [1e5], y: [1e5] }, 'x * x + y * y', ['x * y >= 1'], 2],
  ['a far whole number', 'Integer', { n: [0] }, '(n - 7654321.0) ** 2', [], 0],
  // No item gives more than 8/5 for its weight, and 104 * 8/5 is 166.4.
  [
    'a knapsack',
    'Integer',
    { a: [0, 0, 50], b: [0, 0, 50], c: [0, 0, 50] },
    '-(8 * a + 11 * b + 6 * c)',
    ['5 * a + 7 * b + 4 * c <= 104'],
    -166,
  ],
])('%s is solved', async (_, type, variables, cost, constraints, optimum) => {
  expect(await optimize(type, variables, cost, { constraints })).toMatchObject({ feasible: true, ending: 'converged' });
  expect(await desk.value('Cost')).toBeCloseTo(optimum, 6);
});

test('an impossible equality is not met by starting far from it', async () => {
  const result = await optimize('Real', { x: [1e6] }, 'x', { constraints: ['x * x == -1'] });
  expect([result.feasible, await desk.value('x')]).toEqual([false, 1e6]);
});

test('nor is an impossible target of 0 reached', async () => {
  expect((await optimize('Real', { x: [1e6] }, 'x * x + 1', { goal: 'target', value: 0 })).reached).toBe(false);
});

test('a design that meets an equality with 0 still does on a second run', async () => {
  await optimize('Real', { x: [3] }, 'x * x - 2', { constraints: ['Cost == 0'] });
  expect((await desk.result('optimization.run', { target: TARGET })).feasible).toBe(true);
  expect(Math.abs(await desk.value('x'))).toBeCloseTo(Math.SQRT2, 7);
});

test('a whole number that runs away is refused', () =>
  refusal(optimize('Integer', { n: [1] }, '-n'), 'runtime', /n runs away/));

test('a trial is applied to free parameters only, within their ranges', async () => {
  await optimize('Real', { x: [3] }, 'x * x');
  await desk.run('parameter.edit', { target: 'x', max: 9 });
  await desk.run('optimization.apply', { target: TARGET, values: { x: 4 } });
  await refusal(desk.run('optimization.apply', { target: TARGET, values: { Cost: 4 } }), 'bad-command', /not a free/);
  await refusal(desk.run('optimization.apply', { target: TARGET, values: { x: 10 } }), 'out-of-range');
  expect(await desk.value('Cost')).toBe(16);
});

describe('goal seek', () => {
  async function seek(start, body, value) {
    await desk.parameter('x', 'Real', start);
    await desk.derived('y', 'Real', body);
    return (await desk.result('inspect.goalSeek', { target: 'y', value, vary: 'x' })).value;
  }

  test.each([
    [1000, 'x ** 3 - 8', 0, 2],
    [0, 'x * 1e15 - 3', 0, 3e-15],
    [0, 'x', 1e15, 1e15],
  ])('from %d, %s = %d', async (start, body, goal, root) => {
    expect((await seek(start, body, goal)) / root).toBeCloseTo(1, 7);
  });

  test.each([
    [1e6, 'x * x + 1'],
    [1, '1 / x'],
  ])('from %d, %s is never 0', (start, body) => refusal(seek(start, body, 0), 'runtime', /No value of x/));
});

test.each([
  // Lagrange's multipliers give (4/3, 2/3) on the line, and (1, 2) on the circle.
  ['x ** 2 + 2 * y ** 2 + 0 * sqrt(x + y - 2)', [5, 5], 8 / 3],
  ['-x - 2 * y + 0 * sqrt(5 - x ** 2 - y ** 2)', [1, -1], -5],
])('%s is followed along the edge where it has no value', async (body, [x, y], optimum) => {
  const desk = await Desk.withPart();
  await desk.parameters('Real', { x, y });
  await desk.derived('Cost', 'Real', body);
  const free = ['x', 'y'].map((parameter) => ({ parameter, min: -10, max: 10 }));
  await desk.run('optimization.create', { name: 'Opt', goal: 'minimize', objective: 'Cost', free });
  const { ending } = await desk.result('optimization.run', { target: 'Relations\\Opt' });
  expect([ending, await desk.value('Cost')]).toEqual(['converged', expect.closeTo(optimum, 5)]);
});
