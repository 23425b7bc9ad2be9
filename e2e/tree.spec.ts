import { DIAMETER, HOLE, PAD } from './support/hollow-cylinder.ts';
import { expect, test } from './support/test.ts';

test.use({ withKernel: false });

const WIDTH = { op: 'parameter.create', name: 'Width', type: 'Length', value: '20mm' };

test.beforeEach(({ workbench }) => workbench.visit());

test('the keyboard walks, folds and edits the tree', async ({ page, tree }) => {
  await tree.row(DIAMETER).click();
  await page.keyboard.press('Enter');
  await tree.root.getByRole('textbox').fill('1in');
  await page.keyboard.press('Enter');
  await expect(tree.row(DIAMETER)).toHaveText('Diameter = 25.4mm');
  await page.keyboard.press('ArrowLeft');
  await expect(tree.selected).toHaveText('Hole.1');
  await page.keyboard.press('ArrowLeft');
  await expect(tree.row(DIAMETER)).toHaveCount(0);
  await page.keyboard.press('ArrowRight');
  await expect(tree.row(DIAMETER)).toBeVisible();
  await page.keyboard.press('Home');
  await page.keyboard.press('ArrowDown');
  await expect(tree.selected).toHaveText('xy plane');
});

test('renaming rewrites formulas, and deleting what is in use asks first', async ({ page, workbench, tree }) => {
  await workbench.run([WIDTH, { op: 'formula.create', target: DIAMETER, body: 'Width / 2' }]);
  await tree.row('Width').click();
  await page.keyboard.press('F2');
  await tree.root.getByRole('textbox').fill('Span');
  await page.keyboard.press('Enter');
  await expect(tree.row('Relations\\Formula.1')).toContainText('Span / 2');

  await page.keyboard.press('Delete');
  await expect(page.getByRole('dialog')).toContainText('Formula.1');
  await workbench.answer('Delete what is in use?', 'Delete');
  await expect(tree.row('Relations\\Formula.1')).toContainText('Span_clone / 2');
  await workbench.button('Undo').click();
  await expect(tree.row('Relations\\Formula.1')).toContainText('Span / 2');
  await tree.chooseFromMenu('Relations\\Formula.1', 'Delete');
  await expect(tree.row('Relations\\Formula.1')).toHaveCount(0);
  await tree.chooseFromMenu('Span', 'Delete');
  await expect(tree.row('Span')).toHaveCount(0);
});

test('the context menu deactivates a feature and activates it again', async ({ tree }) => {
  await tree.chooseFromMenu(HOLE, 'Deactivate');
  await expect(tree.mark(HOLE, 'Inactive')).toBeVisible();
  await tree.chooseFromMenu(HOLE, 'Activate');
  await expect(tree.mark(HOLE, 'Inactive')).toHaveCount(0);
});

test('search keeps the matches and the way to them', async ({ tree }) => {
  await tree.search.fill('diam');
  await expect(tree.rows).toHaveText([/./, 'PartBody', 'Hole.1', 'Diameter = 25mm']);
  await tree.search.fill('');
  await expect(tree.row(PAD)).toBeVisible();
});

test('a large document puts only the rows on screen in the page', async ({ page, workbench, tree, parameters }) => {
  await workbench.run(
    Array.from({ length: 5000 }, (_, index) => ({ ...WIDTH, name: `P${index}`, value: `${index}mm` })),
  );
  await tree.row('P3').click();
  expect(await tree.rows.count()).toBeLessThan(100);
  expect(await parameters.rows.count()).toBeLessThan(100);
  await page.keyboard.press('End');
  await expect(tree.row(HOLE)).toBeInViewport();
  await tree.search.fill('p4321');
  await tree.row('P4321').click();
  await expect(parameters.value('P4321')).toBeInViewport();
  await expect(parameters.value('P4321')).toHaveValue('4321mm');
  await tree.search.fill('');
  await expect(tree.row('P4322')).toBeAttached();
  await expect(tree.row('P4321')).toBeInViewport();
});
