import { expect, test } from 'vitest';
import { Desk, ekl } from '../../workspace/fixtures/desk.ts';

const HOLE = ekl`PartBody\Hole.1`;

test.each([
  ['25mm', '37.5mm'],
  ['8mm', '15mm'],
])('a hole of %s gets a counterbore of %s, and undo takes it away', async (diameter, head) => {
  const desk = await Desk.withSample('hollow-cylinder');
  await desk.run('parameter.set', { target: `${HOLE}\\Diameter`, value: diameter });
  await desk.run('feature.convert', { target: HOLE, type: 'CounterboredHole' });
  const read = (expression) => desk.run('evaluate', { expression });
  expect(await read(`${HOLE}\\CounterboreDiameter`)).toMatchObject({ result: { text: head } });
  await desk.run('undo');
  await expect(read(`${HOLE}\\CounterboreDiameter`)).rejects.toThrow(/CounterboreDiameter/);
});
