import { expect, test } from 'vitest';
import { Desk, ekl, refusal } from '../workspace/fixtures/desk.ts';

test('a backslash after a variable reads and writes its attribute', async () => {
  const desk = await Desk.withSample('hollow-cylinder');
  await desk.check('Bore', ekl`(H\Diameter == 20mm)`, { forAll: 'H: Hole' });
  expect(await desk.status('Bore')).toBe('failed');
  await desk.rule('Drill', ekl`if H\Owner\Name == "PartBody" H\Diameter = 20mm`, { forAll: 'H: Hole' });
  expect(await desk.status('Bore')).toBe('ok');
  await desk.edit(ekl`PartBody\Hole.1`, { name: 'Bore' });
  expect(await desk.body('Bore')).toBe(ekl`(H\Diameter == 20mm)`);
  const error = await refusal(desk.check('Typo', ekl`H\Diam > 0mm`, { forAll: 'H: Hole' }), 'unknown-name', /Diam\b/);
  expect(error.column).toBe(3);
});

test("a path may lead to an optimisation through CATIA's set of optimisations", async () => {
  const desk = await Desk.withPart();
  await desk.parameter('x', 'Real', 1);
  await desk.derived('y', 'Real', '(x - 3) ** 2');
  await desk.run('optimization.create', {
    name: 'Least',
    goal: 'minimize',
    objective: 'y',
    free: [{ parameter: 'x' }],
  });
  await desk.run('action.create', { name: 'Go', body: ekl`Relations\Optimizations.1\Least.Run()` });
  await desk.edit(ekl`Relations\Least`, { name: 'Best' });
  const reopened = await desk.reopened();
  await reopened.run('action.run', { target: ekl`Relations\Go` });
  expect(await reopened.value('x')).toBeCloseTo(3, 5);
});
