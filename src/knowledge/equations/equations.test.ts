import { describe, expect, test } from 'vitest';
import { maths } from '../../dictionary/maths.ts';
import { Desk, ekl, refusal } from '../../workspace/fixtures/desk.ts';
import { broydenBanded, SYSTEMS } from './fixtures/more-garbow-hillstrom.ts';

const TARGET = ekl`Relations\Eq`;

/** The time limit is far off, so that a slow machine gives the same answers. */
async function solved(body, start, constants = {}) {
  const desk = await Desk.withPart();
  await desk.parameters('Real', { ...start, ...constants });
  await desk.run('equations.create', { name: 'Eq', body, unknowns: Object.keys(start), maxSeconds: 3600 });
  return desk;
}

const valuesOf = (desk, start) => desk.value(`List(${Object.keys(start).join(', ')})`);

test.each([
  ...SYSTEMS,
  { name: 'Broyden banded in 200 unknowns', start: Array(200).fill(-1), residuals: broydenBanded(200) },
])('$name is solved from its standard start', async ({ start: numbers, residuals, root }) => {
  const start = Object.fromEntries(numbers.map((value, i) => [`x${i + 1}`, value]));
  const desk = await solved(residuals.map((residual) => `${residual} == 0`).join(';\n'), start);
  expect(await desk.inspect(TARGET)).toMatchObject({ status: 'ok', problems: [] });
  expect(await desk.value(`max(${residuals.map((residual) => `abs(${residual})`).join(', ')})`)).toBeLessThan(1e-10);
  if (root) expect(await valuesOf(desk, start)).toEqual(root.map((value) => expect.closeTo(value, 7)));
});

test.each(maths.functions.filter(({ slope }) => slope))(
  'the slope of $signature is its derivative',
  ({ signature, math, slope }) => {
    const x = signature.startsWith('acosh') ? 1.7 : 0.7;
    expect(slope(x)).toBeCloseTo((math(x + 1e-6) - math(x - 1e-6)) / 2e-6, 7);
  },
);

test.each([
  ['x * x == 4', -0.5, -2],
  ['x * x == 4; x > 0', -3, 2],
  ['x * x == 0', 1, 0],
  ['x ** 3 - 2 * x + 2 == 0', 0, -1.7692923542],
  ['sin(x * 1rad) == 0', 1.5, 0],
  ['sin(x * 1rad) == 0', 1.7, Math.PI],
  ['sin(x * 1rad) == 0.5; x > 7 and x < 9', 0, (17 * Math.PI) / 6],
  ['atan(x) == 0rad', 10, 0],
  ['exp(x) == 1e30', 0, 30 * Math.LN10],
  ['ln(x) == -20', -1, Math.exp(-20)],
  ['1e12 * x == 1', 1e6, 1e-12],
  ['abs(x - 1) + max(x, 3) == 9', 0.9, 5],
])('%s from %d gives %d', async (body, start, root) => {
  const desk = await solved(body, { x: start });
  expect(await desk.status('Eq')).toBe('ok');
  expect(Math.abs((await desk.value('x')) - root)).toBeLessThan(1e-9 * (Math.abs(root) || 1));
});

describe('a system without one solution says why, and leaves the values', () => {
  test.each([
    ['x + y == 1', /Too few equations \(1 equation for 2 unknowns\).*x, y/],
    ['x == 1; y == 2; x + y == 3', /Too many equations \(3 equations for 2 unknowns\)/],
    ['x == 1; 2 * x == 2', /only x to solve for in "x == 1", "2 \* x == 2".*Too few equations settle y/],
    ['x + y == 1; 2 * x + 2 * y == 2', /singular, with endlessly many.*"x \+ y == 1", "2 \* x \+ 2 \* y == 2"/],
    ['x + y == 1; x + y == 2', /singular and has no solution.*contradict/],
    ['y == 1; x * x == -1e-12', /No solution.*does not meet "x \* x == -1e-12"\./],
    ['y == 1; sqrt(x) + 1 == 0', /No solution.*"sqrt\(x\) \+ 1 == 0"/],
    ['y == 1; exp(x) == 0', /No solution.*"exp\(x\) == 0"/],
    ['y == 1; 1 / x == 0', /No solution/],
    ['y == 1; floor(x) == 0.5', /No solution/],
    ['y == 1; (x < 1 ? x - 2 ; x + 1) == 0.5', /No solution/],
    ['y == 1; x * x == 4; x > 5', /No solution was found that meets "x > 5"/],
    ['y == 1; sqrt(-1 - x * x) == 1', /no value for "sqrt/],
  ])('%s', async (body, message) => {
    const desk = await solved(body, { x: 3, y: 5 });
    expect(await desk.inspect(TARGET)).toMatchObject({
      status: 'error',
      problems: [{ message: expect.stringMatching(message), line: 1 }],
    });
    expect(await (await desk.reopened()).value('List(x, y)')).toEqual([3, 5]);
  });
});

test('it follows its root as a constant changes, and can be sent to another', async () => {
  const desk = await solved('x * x == c', { x: -1 }, { c: 4 });
  await desk.set('c', 900);
  expect(await desk.value('x')).toBeCloseTo(-30, 10);
  await desk.run('equations.edit', { target: TARGET, start: { x: 1 } });
  const reopened = await desk.reopened();
  expect([reopened.opening.evaluated, await reopened.value('x')]).toEqual([0, expect.closeTo(30, 10)]);
});

test('unknowns and constants swap, and residuals are shown', async () => {
  const desk = await solved('x == 2 * c;\nx > 0', { x: 1 }, { c: 4 });
  await desk.run('equations.edit', { target: TARGET, unknowns: ['c'] });
  await desk.set('x', 20);
  await refusal(desk.set('c', 1), 'driven');
  expect(await desk.result('equations.read', { target: TARGET, body: 'x == 3 * c;\nx > 0' })).toMatchObject({
    unknowns: ['c'],
    equations: [
      { line: 1, met: false, residual: { value: -10 } },
      { line: 2, met: true },
    ],
  });
});

test('a range chooses the root, laws are differentiated, and units are checked', async () => {
  const desk = await Desk.withPart();
  await desk.parameter('a', 'Length', '-1mm', { min: '-2mm' });
  await desk.run('law.create', { name: 'Square', input: 't', output: 'y', body: 'y = t * t' });
  await desk.run('equations.create', {
    name: 'Eq',
    body: ekl`Relations\Square.Evaluate(a / 1mm) == 9; a < 1`,
    unknowns: ['a'],
  });
  expect([await desk.text('a'), (await desk.inspect(TARGET)).problems[0].message]).toEqual([
    '3mm',
    expect.stringMatching(/no unit/),
  ]);
});

test.each([
  ['x = 1', /cannot change/],
  ['let a = 1; x == a', /only equations/],
  ['x == 1 or x == 2', /not an equation/],
])('%s is refused', (body, message) => expect(solved(body, { x: 1 })).rejects.toThrow(message));

test('a residual of temperatures has no offset', async () => {
  const desk = await Desk.withPart();
  await desk.run('options.set', { units: { Temperature: 'Cdeg' } });
  await desk.parameters('Temperature', { Inside: '25Cdeg', Outside: '20Cdeg' });
  const { equations } = await desk.result('equations.read', { body: 'Inside == Outside' });
  expect(equations[0].residual.text).toBe('5Cdeg');
});
