import { DIAMETER, FIRST_LIMIT, HOLE, RADIUS, SECOND_LIMIT } from './support/hollow-cylinder.ts';
import { expect, test } from './support/test.ts';

test.use({ withKernel: false });

test('Getting Started is done by keyboard alone', async ({
  page,
  workbench,
  keys,
  tree,
  parameters,
  editor,
  checks,
}) => {
  async function findInTree(path: string) {
    await keys.press('ControlOrMeta+Shift+F');
    await expect(tree.search).toBeFocused();
    await page.keyboard.insertText(path);
    await keys.press('Enter');
    await expect(tree.selected).toHaveAttribute('data-path', path);
  }

  async function applyAndClose() {
    await keys.press('ControlOrMeta+Enter');
    await expect(editor.state).toHaveText(/Applied|Passed/);
    await keys.press('Escape', 'Escape');
    await keys.goTo(editor.root.getByRole('button', { name: 'Close', exact: true }), 'Shift+Tab');
    await keys.press('Enter');
    await expect(page.getByRole('tab', { name: 'f(x)' })).toBeFocused();
  }

  await workbench.visit();

  await test.step('add a parameter', async () => {
    await keys.press('Alt+P');
    await keys.type(parameters.form.getByLabel('Name'), 'PadLength');
    await keys.press('Enter');
    await expect(tree.selected).toHaveText('PadLength = 0mm');
  });

  await test.step('add a formula in the editor, with paths from the tree', async () => {
    await keys.press('Alt+M');
    await expect(editor.input).toBeFocused();
    await findInTree(FIRST_LIMIT);
    await keys.press('Enter');
    await keys.type(editor.input, ' + ');
    await findInTree(SECOND_LIMIT);
    await keys.press('Enter');
    await expect(editor.text).toContainText(`${FIRST_LIMIT} + ${SECOND_LIMIT}`);
    await applyAndClose();
  });

  await test.step('add a formula in a value, and look at the help on the way', async () => {
    const value = tree.root.getByRole('textbox', { name: 'New value' });
    await findInTree(RADIUS);
    await keys.press('Enter');
    await keys.type(value, '=abs(2');
    await keys.press('F1');
    await expect(page.getByRole('dialog').getByRole('note')).toContainText(/^abs\(/);
    await keys.press('Escape');
    await keys.type(value, ` * ${DIAMETER})`);
    await keys.press('Enter');
    await expect(tree.row(RADIUS)).toContainText(`abs(2 * ${DIAMETER})`);
    await expect(tree.root).toBeFocused();
  });

  await test.step('add a rule', async () => {
    await keys.press('Alt+R');
    await expect(editor.input).toBeFocused();
    await page.keyboard.insertText(`${HOLE}\\Activity = PadLength > 20mm; if PadLength > 20mm ${DIAMETER} = 20mm`);
    await keys.press('Escape', 'Escape');
    await keys.goTo(editor.field('Name'), 'Shift+Tab');
    await keys.type(editor.field('Name'), 'Cylinder_Rule');
    await keys.goTo(editor.input);
    await applyAndClose();
    await expect(tree.row(RADIUS)).toContainText('Radius = 40mm');
  });

  await test.step('add a check', async () => {
    await keys.command('New check');
    await keys.type(editor.input, 'PadLength > 20mm');
    await keys.press('Escape', 'Escape');
    await keys.goTo(editor.field('Message'), 'Shift+Tab');
    await keys.type(editor.field('Message'), 'Pad too short');
    await keys.goTo(editor.field('Severity'), 'Shift+Tab');
    await keys.press('I');
    await keys.goTo(editor.field('Name'), 'Shift+Tab');
    await keys.type(editor.field('Name'), 'Cylinder_Check');
    await keys.goTo(editor.input);
    await applyAndClose();
    await expect(checks.light).toHaveText('1 check passed');
  });

  await test.step('shorten the pad until the check fails', async () => {
    await findInTree(FIRST_LIMIT);
    await keys.goTo(page.getByRole('region', { name: 'Properties' }), 'F6', 2);
    await keys.goTo(page.getByRole('region', { name: 'Dock' }), 'F6', 1);
    await keys.goTo(tree.root, 'Shift+F6', 3);
    await keys.press('Enter');
    await keys.type(tree.root.getByRole('textbox', { name: 'New value' }), '5');
    await keys.press('Enter');
    await expect(checks.light).toHaveText('1 check failed');
    await expect(page.locator('.toast', { hasText: 'Pad too short' })).toBeVisible();
    await keys.press('ControlOrMeta+Z');
    await expect(checks.light).toHaveText('1 check passed');
  });

  await test.step('Escape in the tree selects nothing', async () => {
    await expect(tree.selected).toHaveCount(1);
    await keys.press('Escape');
    await expect(tree.selected).toHaveCount(0);
  });
});
