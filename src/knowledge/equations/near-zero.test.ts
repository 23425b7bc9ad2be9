import { expect, test } from 'vitest';
import { Desk } from '../../workspace/fixtures/desk.ts';

test.each(['ramp(x) == c', '2 * x + 1 == List(c).GetItem(1)'])(
  '%s, whose slope must be measured, is solved from a start that is all but 0',
  async (body) => {
    const desk = await Desk.withPart();
    await desk.parameters('Real', { x: 3e-11, c: 1 });
    await desk.run('function.create', { name: 'ramp', inputs: 'u: Real', returns: 'Real', body: '2 * u + 1' });
    await desk.run('equations.create', { name: 'Set', body, unknowns: ['x'] });
    expect([await desk.status('Set'), await desk.value('x')]).toEqual(['ok', expect.closeTo(0, 9)]);
    await desk.set('c', 5);
    expect([await desk.status('Set'), await desk.value('x')]).toEqual(['ok', expect.closeTo(2, 9)]);
  },
);
