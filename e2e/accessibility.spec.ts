import { DIAMETER, RADIUS } from './support/hollow-cylinder.ts';
import { expect, test } from './support/test.ts';

test('axe finds no serious violation, in either theme', async ({
  page,
  workbench,
  tree,
  parameters,
  checks,
  messages,
  editor,
  viewportPane,
}) => {
  await workbench.visit();
  await workbench.run([
    { op: 'formula.create', target: RADIUS, body: `2 * ${DIAMETER}` },
    { op: 'check.create', name: 'Small', body: `${RADIUS} < 10mm`, severity: 'warning', message: 'Too large' },
  ]);
  await viewportPane.expectPart();
  await tree.row(DIAMETER).click();
  await workbench.expectAccessible();
  await checks.show();
  await checks.row('Small').click();
  await workbench.expectAccessible();
  await messages.show();
  await workbench.expectAccessible();
  await tree.row('Relations\\Small').dblclick();
  await editor.write('Nowhere > 1mm');
  await expect(editor.problems).toHaveCount(1);
  await workbench.expectAccessible();
  await page.keyboard.press('ControlOrMeta+K');
  await expect(page.getByRole('dialog')).toBeVisible();
  await workbench.expectAccessible();

  await page.keyboard.press('Escape');
  await workbench.choose('View', 'Dark theme');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await workbench.expectAccessible();
  await parameters.show();
  await workbench.expectAccessible();
});
