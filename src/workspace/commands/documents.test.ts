import { expect, test } from 'vitest';
import { Desk, ekl } from '../fixtures/desk.ts';

test('a loaded document stands beside the others, and its scripts cannot write a file meanwhile', async () => {
  const desk = await Desk.withPart();
  await desk.parameter('Width', 'Length');
  await desk.write('sizes.csv', 'Width (mm)\n40\n');
  await desk.run('table.create', { name: 'Sizes', file: 'sizes.csv' });
  await desk.rule('Writer', 'let x(Real)');
  const writing = JSON.stringify(ekl`Relations\Sizes\Sheet.SetCell(2, 1, 9mm)`);
  const data = (await desk.saved()).replace('"let x(Real)"', writing);

  await desk.run('document.load', { data });
  expect(String(await desk.read('sizes.csv'))).toBe('Width (mm)\n40\n');
  expect(await desk.result('document.list')).toMatchObject([
    { file: 'saved.knurl', modified: false },
    { file: undefined, modified: true, active: true },
  ]);

  // Opened as the user's own file, the same script does write.
  await desk.write('own.knurl', data);
  await desk.run('document.open', { file: 'own.knurl' });
  expect(String(await desk.read('sizes.csv'))).toMatch(/\n9/);
});
