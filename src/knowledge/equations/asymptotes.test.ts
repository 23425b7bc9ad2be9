import { expect, test } from 'vitest';
import { Desk, ekl } from '../../workspace/fixtures/desk.ts';

test.each([
  ['x / (x + 1) == 1', ['x']],
  ['sqrt(x * x + 1) == x', ['x']],
  ['x * y == 1; x == 0', ['x', 'y']],
])('%s, which holds only at infinity, is not solved', async (body, unknowns) => {
  const desk = await Desk.withPart();
  await desk.parameters('Real', { x: 1, y: 1 });
  await desk.run('equations.create', { name: 'Set', body, unknowns, maxSeconds: 3600 });
  const { status, problems } = await desk.inspect(ekl`Relations\Set`);
  expect([status, await desk.value('List(x, y)')]).toEqual(['error', [1, 1]]);
  expect(problems[0].message).toMatch(/grow without end/);
});
