import { DIAMETER, HOLE } from './support/hollow-cylinder.ts';
import { expect, test } from './support/test.ts';

test.use({ withKernel: false, permissions: ['clipboard-read', 'clipboard-write'] });

const length = (name, value) => ({ op: 'parameter.create', name, type: 'Length', value });

test.beforeEach(async ({ workbench }) => {
  await workbench.visit();
  await workbench.run([length('A', '10mm'), length('B', '20mm'), length('C', '30mm')]);
});

test('parameters are gathered in a set, reordered, locked and hidden', async ({
  page,
  workbench,
  tree,
  properties,
}) => {
  await workbench.run({ op: 'formula.create', target: DIAMETER, body: 'A + B' });
  const childrenOf = async (target) => (await workbench.run({ op: 'node.inspect', target })).result.children;
  await workbench.chooseBelow('Insert', 'Sets and rule bases', 'New set of parameters');
  await tree.root.getByRole('textbox').fill('Sizes');
  await page.keyboard.press('Enter');
  await tree.row('A').click();
  await tree.row('C').click({ modifiers: ['Shift'] });
  await expect(properties.title).toHaveText('3 selected');
  await tree.row('B').dragTo(tree.row('Sizes'));
  await expect(tree.row('Relations\\Formula.1')).toContainText('Sizes\\A + Sizes\\B');

  await tree.row('Sizes\\C').click();
  await tree.row('Sizes\\C').dragTo(tree.row('Sizes\\A'), { targetPosition: { x: 100, y: 3 } });
  await expect.poll(() => childrenOf('Sizes')).toEqual(['C', 'A', 'B']);
  await tree.root.press('Alt+ArrowDown');
  await expect.poll(() => childrenOf('Sizes')).toEqual(['A', 'C', 'B']);
  await tree.chooseFromMenu('Sizes\\C', 'Move to…');
  await page.getByRole('combobox', { name: 'Destination' }).selectOption({ label: HOLE });
  await workbench.answer('Move to', 'Move');
  await expect(tree.row(`${HOLE}\\C`)).toBeAttached();

  await tree.chooseFromMenu('Sizes', 'Lock');
  await expect(tree.mark('Sizes\\B', 'Locked')).toBeVisible();
  await tree.chooseFromMenu('Sizes\\B', 'Hide in the tree');
  await expect(tree.row('Sizes\\B')).toHaveCount(0);
  await tree.mark('Sizes', 'Holds 1 hidden item').click();
  await expect(tree.mark('Sizes\\B', 'Hidden')).toBeVisible();
  await tree.chooseFromMenu('Sizes', 'Delete');
  await workbench.answer('Delete hidden items too?', 'Keep');
  await tree.chooseFromMenu('Sizes', 'Unhide its items');
  await expect(tree.mark('Sizes\\B', 'Hidden')).toHaveCount(0);
});

test('copies keep their formulas as asked, also in another document', async ({ page, workbench, tree }) => {
  await workbench.run({ op: 'formula.create', target: 'B', body: 'A * 3' });
  await tree.row('A').click();
  await tree.row('B').click({ modifiers: ['ControlOrMeta'] });
  await page.keyboard.press('ControlOrMeta+C');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain('A * 3');
  await workbench.run({ op: 'document.create', kind: 'part', name: 'Other' });
  await expect(tree.row('C')).toHaveCount(0);
  await tree.row('Parameters').click();
  await page.keyboard.press('ControlOrMeta+V');
  await expect(tree.row('B')).toHaveText('B = 30mm = A * 3');
  await workbench.choose('Edit', 'Paste special…');
  await page.getByRole('radio', { name: 'Without their formulas' }).check();
  await workbench.answer('Paste special', 'Paste');
  await expect(tree.row('B.1')).toHaveText('B.1 = 30mm');
});

test('equivalent dimensions wait for the update that their mode asks for', async ({
  page,
  workbench,
  tree,
  properties,
}) => {
  const relation = 'Relations\\Walls';
  await tree.row('A').click();
  await tree.row('B').click({ modifiers: ['ControlOrMeta'] });
  await tree.chooseFromMenu('B', 'Make equivalent');
  const editor = page.getByRole('form', { name: 'Equivalent dimensions' });
  await editor.getByRole('button', { name: 'Add C', exact: true }).click();
  await editor.getByRole('button', { name: 'Remove B' }).click();
  await editor.getByLabel('Name').fill('Walls');
  await editor.getByLabel('Value').fill('4');
  await editor.getByRole('button', { name: 'Create' }).click();
  await expect(tree.row('C')).toHaveText('C = 4mm');
  await expect(tree.row('B')).toHaveText('B = 20mm');

  const mode = properties.root.getByRole('combobox', { name: 'Update mode' });
  await mode.selectOption('global');
  await expect(tree.mark(relation, 'Runs at global update')).toBeVisible();
  await properties.enter('Value', '5');
  await expect(tree.mark(relation, 'Out of date')).toBeVisible();
  await workbench.button('Update').click();
  await expect(tree.row('C')).toHaveText('C = 5mm');

  await mode.selectOption('manual');
  await properties.enter('Value', '6');
  await expect(page.getByRole('status', { name: 'Waiting relations' })).toContainText('1 relation waits');
  await workbench.run({ op: 'update' });
  await expect(tree.row('C')).toHaveText('C = 5mm');
  await tree.chooseFromMenu(relation, 'Local update');
  await expect(tree.row('C')).toHaveText('C = 6mm');
});

test('a comment is a tooltip, and only safe URLs are links', async ({ page, workbench, tree, properties }) => {
  await workbench.run({ op: 'node.edit', target: 'B', urls: [{ name: 'Local', url: 'file:///C:/iso286.pdf' }] });
  await tree.row('A').click();
  await expect(properties.title).toHaveText('A');
  await properties.field('Comment').fill('<b>Wall</b>: \\V');
  await properties.root.getByRole('button', { name: 'Add URL' }).click();
  await properties.field('Address').fill('https://example.org/iso286');
  await properties.enter('Title', 'Fits');
  await expect(tree.row('A')).toHaveAttribute('title', '<b>Wall</b>: 10mm');
  await expect(tree.mark('A', 'Has URLs')).toBeVisible();

  await workbench.choose('Tools', 'Search comments and URLs…');
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('listitem')).toHaveCount(2);
  await expect(dialog.getByRole('link')).toHaveAttribute('href', 'https://example.org/iso286');
  await dialog.getByRole('searchbox').fill('PDF');
  await expect(dialog.getByRole('listitem')).toHaveCount(1);
  await dialog.getByRole('button', { name: 'B', exact: true }).click();
  await expect(properties.title).toHaveText('B');
});
