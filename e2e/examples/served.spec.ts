import { expect, test } from '@playwright/test';

// Knurl would otherwise store all of itself for offline use, in every test.
test.use({ serviceWorkers: 'block' });

test('a script drives a served Knurl', async ({ page }) => {
  const run = (commands) => page.evaluate((sent) => window.knurl.run(sent), commands);

  await page.goto('./?sample=hollow-cylinder');
  await run([
    { op: 'parameter.create', name: 'Bore', type: 'Length', value: '30mm' },
    { op: 'formula.create', target: 'PartBody\\Hole.1\\Diameter', body: 'Bore' },
  ]);
  await expect(page.getByRole('treeitem', { name: 'Diameter = 30mm' })).toBeVisible();

  const { result } = await run({ op: 'evaluate', expression: 'smartVolume(PartBody) / 1mm3' });
  expect(result.value).toBeCloseTo(Math.PI * (50 ** 2 - 15 ** 2) * 40, 3);
});
