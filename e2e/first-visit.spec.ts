import { visitOnFirstScripts } from './support/first-scripts.ts';
import { expect, test } from './support/test.ts';

test.use({ withKernel: false, serviceWorkers: 'block' });

test('the tree works on the first scripts alone, and code that cannot be fetched says so', async ({
  page,
  tree,
  workbench,
  messages,
  expectedErrors,
}) => {
  const { kilobytes, held } = await visitOnFirstScripts(page, './?sample=bracket');
  await tree.row('Load').dblclick();
  await page.getByLabel('New value').fill('490N');
  await page.keyboard.press('Enter');
  await expect(tree.row('Load')).toContainText('= 490N');
  expect(kilobytes.page).toBeLessThan(230);
  expect(kilobytes.worker).toBeLessThan(250);

  expectedErrors.push(/ERR_FAILED|could not be fetched/);
  await page.context().route('**/*.js', (route) => route.abort());
  await Promise.all(held.map((route) => route.abort()));
  await expect(messages.errors).toContainText('could not be fetched');
  await page.getByRole('tab', { name: 'Files' }).click();
  await expect(page.getByRole('tabpanel')).toContainText('could not be fetched');
  await workbench.choose('Tools', 'Options…');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(tree.row('Load')).toBeVisible();
});
