import { expect, test } from 'vitest';
import { Desk, refusal } from '../workspace/fixtures/desk.ts';
import { createWorkspace, defineFunction } from '../workspace/index.ts';

const deflection = defineFunction({
  name: 'tipDeflection',
  inputs: { load: 'Force', span: 'Length', modulus: 'Pressure', inertia: 'Inertia' },
  returns: 'Length',
  help: 'Of a cantilever with a load at its tip.',
  run: ({ load, span, modulus, inertia }) => (load * span ** 3) / (3 * modulus * inertia),
});
const giving = (returns, run) => ({
  packages: [{ name: 'Own', functions: [{ name: 'own', inputs: {}, returns, help: '', run }] }],
});
const beams = { packages: [{ name: 'Beams', functions: [deflection] }] };

test('a package function is typed, listed and called with SI numbers', async () => {
  const desk = await Desk.withPart(beams);
  expect(await desk.text('tipDeflection(3kN, 1m, 200GPa, 1e6mm4)')).toBe('5mm');
  await refusal(desk.value('tipDeflection("heavy", 1m, 200GPa, 1e6mm4)'), 'type');
  expect(await desk.result('dictionary.list')).toContainEqual(
    expect.objectContaining({ name: 'tipDeflection', family: 'Beams' }),
  );
});

test('a file that needs a missing package opens with its last values, in error', async () => {
  const desk = await Desk.withPart(beams);
  await desk.derived('Sag', 'Length', 'tipDeflection(3kN, 1m, 200GPa, 1e6mm4)');
  const without = await desk.reopened();
  expect([await without.status('Sag_f'), await without.text('Sag')]).toEqual(['error', '5mm']);
  expect(await (await without.reopened(undefined, beams)).status('Sag_f')).toBe('ok');
});

test.each([
  ['Real', () => NaN],
  ['Real', () => '1'],
  ['List', () => [globalThis]],
  ['String', () => undefined],
])('a wrong result for %s never reaches the script', async (returns, run) => {
  await refusal((await Desk.withPart(giving(returns, run))).value('own()'), 'runtime', /did not give/);
});

test('what a function throws puts the relation in error', async () => {
  const desk = await Desk.withPart(giving('Real', () => JSON.parse('{')));
  await desk.derived('A', 'Real', 'own()');
  expect((await desk.inspect('Relations\\A_f')).problems[0].message).toMatch(/^own failed/);
});

test('a package with an unknown type is refused', async () => {
  await refusal(createWorkspace(giving('Lenght', () => 1)), 'type', /Did you mean Length/);
});
